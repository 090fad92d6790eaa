package org.spacetaper.array;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.Loops;

/**
 * The beams that some weights form, each with its lobe finder: cuts for a line, maps for a plane.
 *
 * @param fields for a line, one row per beam on the patterns' grid; no columns for a plane
 */
record FormedBeams(
    ComplexMatrix fields, List<BeamCut> cuts, List<BeamMap> maps, List<BeamLobes> lobes) {
  static FormedBeams of(
      Layout layout, PatternSet patterns, Beams beams, ComplexMatrix weights, boolean exact) {
    if (layout.isPlanar() != beams.isPlanar()
        || (layout.isPlanar() && patterns.plane().isEmpty())) {
      throw new IllegalArgumentException(
          "Layout, patterns and beams are not all of a line or all of a plane");
    }
    List<Integer> all = IntStream.range(0, beams.count()).boxed().toList();
    if (layout.isPlanar()) {
      List<BeamMap> maps = BeamMap.of(patterns.plane().orElseThrow(), layout, weights, beams);
      return new FormedBeams(
          new ComplexMatrix(beams.count(), 0),
          List.of(),
          maps,
          Loops.map(all, beam -> BeamLobes.of(maps.get(beam), beams, beam, layout.count())));
    }
    ComplexMatrix fields = BeamFormer.fields(weights, BeamFormer.placed(layout, patterns));
    // On a grid too coarse for the lobes, the patterns, which are smoother, are interpolated first.
    AngleGrid grid = FieldSampling.fineEnough(patterns.grid(), layout.length());
    ComplexMatrix fine =
        grid.equals(patterns.grid())
            ? fields
            : BeamFormer.fields(weights, BeamFormer.placed(layout, patterns.on(grid)));
    FieldSampling sampling = new FieldSampling(grid, layout);
    List<BeamCut> cuts =
        all.stream()
            .map(beam -> new BeamCut(sampling, fine, beam, beams.scanDeg().get(beam)))
            .toList();
    Optional<ComplexMatrix> published = exact ? Optional.empty() : Optional.of(fields);
    return new FormedBeams(
        fields,
        cuts,
        List.of(),
        all.stream()
            .map(beam -> BeamLobes.of(cuts.get(beam), published, beams, beam, layout.count()))
            .toList());
  }

  List<MaskLevel> levels() {
    return lobes.stream().map(BeamLobes::level).toList();
  }
}
