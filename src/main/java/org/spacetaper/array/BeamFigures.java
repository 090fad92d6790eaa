package org.spacetaper.array;

import java.util.List;
import java.util.OptionalDouble;
import org.spacetaper.support.Numbers;

/**
 * The figures of one beam. Levels are read on the angle grid; the peak direction and the width are
 * interpolated between its angles.
 *
 * @param peak the largest field magnitude inside the main-lobe region
 * @param halfPowerWidthDeg absent where the lobe does not fall by 3 dB on both sides
 * @param scanLossDb how far the peak lies below the strongest beam's; never negative
 * @param realisedGainDbi absent where the patterns' scale is unknown
 * @param activeReflection the magnitude at each port; empty without this layout's own S matrix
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
    List<Double> activeReflection) {
  public BeamFigures {
    activeReflection = List.copyOf(activeReflection);
  }

  /** The active reflection of the worst port, in dB. */
  public OptionalDouble worstActiveReflectionDb() {
    return activeReflection.stream().mapToDouble(Numbers::decibels).max();
  }
}
