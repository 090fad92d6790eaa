package org.spacetaper.array;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spacetaper.support.Numbers;

/**
 * The figures of one beam. With a published mask, {@code peak}, {@code sll} and {@code
 * worstLobeDeg} are read on the angle grid; all else is found between its angles.
 *
 * @param peak the largest field magnitude inside the main-lobe region
 * @param halfPowerWidthDeg absent where the lobe does not fall by 3 dB on both sides
 * @param scanLossDb how far the peak lies below the strongest beam's; never negative
 * @param realisedGainDbi absent where the patterns' scale is unknown
 * @param activeReflection the magnitude at each port; empty without this layout's own S matrix
 * @param peakSideLobeDb the highest side lobe against this beam's own peak, whatever the mask;
 *     {@link #NO_SIDE_LOBE_DB} where the beam has none
 * @param peakSideLobeDeg where that lobe stands; absent where there is none
 * @param plane present for a planar array; the angles above are then from broadside at any bearing,
 *     and the width is the larger of its two
 */
public record BeamFigures(
    double scanDeg,
    double peak,
    double peakDeg,
    SideLobeLevel sll,
    double worstLobeDeg,
    OptionalDouble halfPowerWidthDeg,
    double scanLossDb,
    OptionalDouble realisedGainDbi,
    List<Double> activeReflection,
    double peakSideLobeDb,
    OptionalDouble peakSideLobeDeg,
    Optional<PlanarFigures> plane) {
  /** The level of a side lobe that is not there. */
  public static final double NO_SIDE_LOBE_DB = Numbers.decibels(0);

  public BeamFigures {
    activeReflection = List.copyOf(activeReflection);
  }

  /** Figures whose peak side lobe is the one that the mask found. */
  public BeamFigures(
      double scanDeg,
      double peak,
      double peakDeg,
      SideLobeLevel sll,
      double worstLobeDeg,
      OptionalDouble halfPowerWidthDeg,
      double scanLossDb,
      OptionalDouble realisedGainDbi,
      List<Double> activeReflection) {
    this(
        scanDeg,
        peak,
        peakDeg,
        sll,
        worstLobeDeg,
        halfPowerWidthDeg,
        scanLossDb,
        realisedGainDbi,
        activeReflection,
        sll.ownDb(),
        OptionalDouble.of(worstLobeDeg),
        Optional.empty());
  }

  /** The half-power widths that compare with another array's: one for a line, two for a plane. */
  public List<OptionalDouble> widthsDeg() {
    return plane
        .map(both -> List.of(both.widthUDeg(), both.widthVDeg()))
        .orElseGet(() -> List.of(halfPowerWidthDeg));
  }

  /** The active reflection of the worst port, in dB. */
  public OptionalDouble worstActiveReflectionDb() {
    return activeReflection.stream().mapToDouble(Numbers::decibels).max();
  }
}
