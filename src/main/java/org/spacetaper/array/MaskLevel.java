package org.spacetaper.array;

import java.util.List;
import java.util.Optional;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Numbers;

/**
 * One beam's peak and its highest field outside the mask.
 *
 * @param lobe zero where the mask leaves nothing
 */
record MaskLevel(double peak, double lobe, double lobeDeg) {
  /** As published: on the grid's angles alone. */
  static MaskLevel onGrid(ComplexMatrix fields, Beams beams, int beam, int elements) {
    GridLevel found = GridLevel.of(fields, beam, beams.mask(beam, elements));
    int lobe = found.lobe().orElse(found.peak());
    return checked(
        beams.scanDeg().get(beam),
        fields.get(beam, found.peak()).abs(),
        found.lobe().isPresent() ? fields.get(beam, lobe).abs() : 0,
        new AngleGrid(fields.columns()).angleDeg(lobe));
  }

  /** Between the grid's angles too, and with every side lobe wherever it stands. */
  static MaskLevel exact(
      BeamCut cut, Optional<BeamCut.Spot> sideLobe, Beams beams, int beam, int elements) {
    BeamCut.Spot lobe =
        cut.highestOutside(beams.mask(beam, elements), sideLobe)
            .orElse(new BeamCut.Spot(cut.peak().index(), 0));
    return checked(
        beams.scanDeg().get(beam),
        cut.peak().magnitude(),
        lobe.magnitude(),
        cut.grid().angleAt(lobe.index()));
  }

  private static MaskLevel checked(double scanDeg, double peak, double lobe, double lobeDeg) {
    if (!(peak > 0)) {
      throw InputException.atKey(
          "beams.scanDeg",
          "the array radiates nothing toward "
              + Numbers.brief(scanDeg)
              + " degrees. Check the scan angles and the element's co-polar component.");
    }
    return new MaskLevel(peak, lobe, lobeDeg);
  }

  static double strongestPeak(List<MaskLevel> beams) {
    return beams.stream().mapToDouble(MaskLevel::peak).max().orElseThrow();
  }

  static SideLobeLevel worst(List<MaskLevel> beams) {
    double strongest = strongestPeak(beams);
    return beams.stream()
        .map(beam -> beam.against(strongest))
        .reduce(SideLobeLevel::worse)
        .orElseThrow();
  }

  SideLobeLevel against(double strongestPeak) {
    return new SideLobeLevel(Numbers.decibels(lobe / peak), Numbers.decibels(lobe / strongestPeak));
  }
}
