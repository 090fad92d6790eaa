package org.spacetaper.jobs.simulators;

import org.apache.commons.math3.complex.Complex;

/**
 * What a {@link PortRecord} holds at one frequency.
 *
 * @param spectrum one-sided like the program's own field dumps
 * @param remainder the largest value in the last two periods, as a share of the largest of all
 * @param lateSpectrum the part of the spectrum that came in the last tenth of the time. A narrow
 *     resonance rings weakly but for long, and shows here rather than in the remainder.
 */
record PortSignal(Complex spectrum, double remainder, Complex lateSpectrum) {

  /**
   * How far this voltage is from having rung down, as a share of its peak or of the incident wave's
   * spectrum.
   */
  double ringing(double incidentVolts) {
    return Math.max(remainder, lateSpectrum.abs() / incidentVolts);
  }
}
