package org.spacetaper.analysis;

import java.util.List;
import org.spacetaper.array.BeamFigures;
import org.spacetaper.array.Evaluation;
import org.spacetaper.plot.AngleAxis;
import org.spacetaper.plot.Levels;
import org.spacetaper.support.Numbers;

/** The table of each beam's figures. */
public final class BeamRows {
  public static final List<String> HEADINGS =
      List.of(
          "Scan (°)",
          "Peak (°)",
          Figure.PEAK_SIDE_LOBE.heading(),
          "Lobe at (°)",
          "Mask, own (dB)",
          "Mask, strongest (dB)",
          "Mask at (°)",
          "Width (°)",
          "Scan loss (dB)",
          "Gain (dBi)",
          "Refl. (dB)");

  /** What the short headings stand for. */
  public static final String KEY =
      "The mask level is given against the beam's own peak and the strongest one's. Half-power width, realised gain, and the worst port's active reflection.";

  private BeamRows() {}

  public static List<List<String>> of(Evaluation evaluation, AngleAxis angles) {
    return evaluation.figures().stream().map(beam -> row(beam, angles)).toList();
  }

  private static List<String> row(BeamFigures beam, AngleAxis angles) {
    return List.of(
        Numbers.brief(angles.of(beam.scanDeg())),
        Numbers.fixed(angles.of(beam.peakDeg()), 2),
        Levels.number(beam.peakSideLobeDb(), 2),
        Figure.cell(beam.peakSideLobeDeg().stream().map(angles::of).findAny(), Figure.UNKNOWN),
        Levels.number(beam.sll().ownDb(), 2),
        Levels.number(beam.sll().strongestDb(), 2),
        Levels.exists(beam.sll().ownDb())
            ? Numbers.fixed(angles.of(beam.worstLobeDeg()), 2)
            : Figure.UNKNOWN,
        Figure.cell(beam.halfPowerWidthDeg(), Figure.NO_WIDTH),
        Numbers.fixed(beam.scanLossDb(), 2),
        Figure.cell(beam.realisedGainDbi(), Figure.UNKNOWN),
        Figure.cell(beam.worstActiveReflectionDb(), Figure.UNKNOWN));
  }
}
