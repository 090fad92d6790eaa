package org.spacetaper.analysis;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.spacetaper.array.BeamFigures;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.OverallFigures;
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

  /** {@link #KEY}, and what the figures are where there is a band. */
  public static String key(Evaluation evaluation) {
    return KEY
        + Figure.scope(evaluation)
            .map(scope -> " " + scope + " The peak's direction is that at the design frequency.")
            .orElse("");
  }

  public static List<List<String>> of(Evaluation evaluation, AngleAxis angles) {
    return IntStream.range(0, evaluation.beams().count())
        .mapToObj(beam -> row(evaluation, beam, angles))
        .toList();
  }

  private static List<String> row(Evaluation evaluation, int beam, AngleAxis angles) {
    BeamFigures design = evaluation.figures().get(beam);
    List<BeamFigures> band = OverallFigures.overBand(evaluation, beam);
    BeamFigures lobe =
        Collections.max(band, Comparator.comparingDouble(BeamFigures::peakSideLobeDb));
    BeamFigures mask =
        Collections.max(
            band,
            Comparator.comparingDouble(each -> each.sll().by(evaluation.beams().reference())));
    OverallFigures worst = OverallFigures.of(evaluation, beam);
    return List.of(
        Numbers.brief(angles.of(design.scanDeg())),
        Numbers.fixed(angles.of(design.peakDeg()), 2),
        Levels.number(lobe.peakSideLobeDb(), 2),
        Figure.cell(lobe.peakSideLobeDeg().stream().map(angles::of).findAny(), Figure.UNKNOWN),
        Levels.number(evaluation.sll(beam).ownDb(), 2),
        Levels.number(evaluation.sll(beam).strongestDb(), 2),
        Levels.exists(mask.sll().ownDb())
            ? Numbers.fixed(angles.of(mask.worstLobeDeg()), 2)
            : Figure.UNKNOWN,
        Figure.cell(worst.widestBeamDeg(), Figure.NO_WIDTH),
        Numbers.fixed(worst.scanLossDb(), 2),
        Figure.cell(worst.lowestGainDbi(), Figure.UNKNOWN),
        Figure.cell(worst.worstReflectionDb(), Figure.UNKNOWN));
  }
}
