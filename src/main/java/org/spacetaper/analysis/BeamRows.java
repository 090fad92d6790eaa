package org.spacetaper.analysis;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.spacetaper.array.BeamFigures;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.OverallFigures;
import org.spacetaper.array.PlanarFigures;
import org.spacetaper.array.Uv;
import org.spacetaper.plot.AngleAxis;
import org.spacetaper.plot.Levels;
import org.spacetaper.support.Numbers;

/** The table of each beam's figures. */
public final class BeamRows {
  /** Those of a line; see {@link #headings}. */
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

  private static final List<String> PLANAR_HEADINGS =
      List.of(
          "Scan (u, v)",
          "Peak (u, v)",
          Figure.PEAK_SIDE_LOBE.heading(),
          "Lobe at (u, v)",
          "Mask, own (dB)",
          "Mask, strongest (dB)",
          "Mask at (u, v)",
          "Width u (°)",
          "Width v (°)",
          "Scan loss (dB)",
          "Gain (dBi)",
          "Refl. (dB)");

  private BeamRows() {}

  /** The headings of this array's rows. */
  public static List<String> headings(Evaluation evaluation) {
    return evaluation.layout().isPlanar() ? PLANAR_HEADINGS : HEADINGS;
  }

  /** {@link #KEY}, and what the figures are where there is a band. */
  public static String key(Evaluation evaluation) {
    return KEY
        + (evaluation.layout().isPlanar()
            ? " Levels are of the total power over the half space; the widths are along u and v through the peak."
            : "")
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
    if (design.plane().isPresent()) {
      return List.of(
          design.plane().get().scan().text(),
          cell(design.plane().map(PlanarFigures::peak)),
          Levels.number(lobe.peakSideLobeDb(), 2),
          cell(lobe.plane().flatMap(PlanarFigures::peakSideLobe)),
          Levels.number(evaluation.sll(beam).ownDb(), 2),
          Levels.number(evaluation.sll(beam).strongestDb(), 2),
          cell(
              mask.plane()
                  .map(PlanarFigures::worstLobe)
                  .filter(any -> Levels.exists(mask.sll().ownDb()))),
          widest(band, 0),
          widest(band, 1),
          Numbers.fixed(worst.scanLossDb(), 2),
          Figure.cell(worst.lowestGainDbi(), Figure.UNKNOWN),
          Figure.cell(worst.worstReflectionDb(), Figure.UNKNOWN));
    }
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

  private static String cell(Optional<Uv> direction) {
    return direction
        .map(at -> "(" + Numbers.fixed(at.u(), 3) + ", " + Numbers.fixed(at.v(), 3) + ")")
        .orElse(Figure.UNKNOWN);
  }

  private static String widest(List<BeamFigures> band, int axis) {
    List<OptionalDouble> widths = band.stream().map(each -> each.widthsDeg().get(axis)).toList();
    return widths.stream().allMatch(OptionalDouble::isPresent)
        ? Figure.cell(
            widths.stream().flatMapToDouble(OptionalDouble::stream).max(), Figure.NO_WIDTH)
        : Figure.NO_WIDTH;
  }
}
