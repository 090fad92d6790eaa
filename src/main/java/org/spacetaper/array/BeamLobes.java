package org.spacetaper.array;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Numbers;

/**
 * What a lobe finder has found of one beam, on a line or in a plane; angles as in {@link
 * BeamFigures}.
 */
record BeamLobes(
    double scanDeg,
    MaskLevel level,
    double peakDeg,
    OptionalDouble widthDeg,
    double peakSideLobeDb,
    OptionalDouble peakSideLobeDeg,
    Optional<PlanarFigures> plane) {
  /**
   * The lobes of a line's beam.
   *
   * @param onGrid the fields that the published level is read on; absent for the exact level
   */
  static BeamLobes of(
      BeamCut cut, Optional<ComplexMatrix> onGrid, Beams beams, int beam, int elements) {
    Optional<BeamCut.Spot> lobe = cut.highestSideLobe();
    return new BeamLobes(
        beams.scanDeg().get(beam),
        onGrid
            .map(fields -> MaskLevel.onGrid(fields, beams, beam, elements))
            .orElseGet(() -> MaskLevel.exact(cut, lobe, beams, beam, elements)),
        cut.grid().angleAt(cut.peak().index()),
        cut.halfPowerWidthDeg(),
        Numbers.decibels(lobe.map(BeamCut.Spot::magnitude).orElse(0.0) / cut.peak().magnitude()),
        lobe.stream().mapToDouble(spot -> cut.grid().angleAt(spot.index())).findAny(),
        Optional.empty());
  }

  static BeamLobes of(BeamMap map, Beams beams, int beam, int elements) {
    BeamMap.Spot peak = map.peak();
    if (!(peak.magnitude() > 1e-100)) {
      throw InputException.atKey(
          beams.scanUv().isEmpty() ? "beams.scanDeg" : "beams.scanUv",
          "the array radiates nothing in the "
              + beams.name(beam)
              + ". Check the beams and the element's patterns.");
    }
    Optional<BeamMap.Spot> lobe = map.highestSideLobe();
    BeamMap.Spot worst =
        map.highestOutside(beams.maskUv(beam, elements), lobe)
            .orElse(new BeamMap.Spot(peak.at(), 0));
    PlanarFigures plane =
        new PlanarFigures(
            beams.direction(beam),
            peak.at(),
            worst.at(),
            lobe.map(BeamMap.Spot::at),
            map.widthDeg(1, 0),
            map.widthDeg(0, 1));
    return new BeamLobes(
        beams.scanUv().isEmpty() ? beams.scanDeg().get(beam) : plane.scan().thetaDeg(),
        new MaskLevel(peak.magnitude(), worst.magnitude(), worst.at().thetaDeg()),
        peak.at().thetaDeg(),
        DoubleStream.of(
                Math.max(
                    plane.widthUDeg().orElse(Double.NaN), plane.widthVDeg().orElse(Double.NaN)))
            .filter(Double::isFinite)
            .findAny(),
        Numbers.decibels(lobe.map(BeamMap.Spot::magnitude).orElse(0.0) / peak.magnitude()),
        lobe.stream().mapToDouble(spot -> spot.at().thetaDeg()).findAny(),
        Optional.of(plane));
  }
}
