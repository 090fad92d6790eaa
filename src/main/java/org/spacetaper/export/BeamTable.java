package org.spacetaper.export;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.spacetaper.analysis.Subject;
import org.spacetaper.array.BeamFormer;
import org.spacetaper.array.PhaseShifter;
import org.spacetaper.formats.text.CsvText;
import org.spacetaper.support.Numbers;

/** Each port's phase for every beam, from 0 up to 360 degrees. */
final class BeamTable {
  private BeamTable() {}

  /** With bits, the subject's phases are quantised already, and each one's state is added. */
  static String csv(Subject subject, OptionalInt bits) {
    List<String> headings = new ArrayList<>(List.of("beam", "scan_deg", "port", "phase_deg"));
    bits.ifPresent(count -> headings.add("state"));
    CsvText table = new CsvText(headings);
    for (int beam = 0; beam < subject.beams().count(); beam++) {
      double[] phases = phasesDeg(subject, beam);
      for (int port = 0; port < phases.length; port++) {
        double phase = phases[port];
        List<Object> row =
            new ArrayList<>(
                List.of(
                    beam + 1,
                    subject.beams().scanDeg().get(beam),
                    port + 1,
                    Numbers.fixed(phase, 6)));
        bits.ifPresent(count -> row.add(new PhaseShifter(count).state(phase)));
        table.row(row);
      }
    }
    return table.toString();
  }

  /** Rounded to a millionth of a degree first, so that a phase just below zero is not 360. */
  static double[] phasesDeg(Subject subject, int beam) {
    return IntStream.range(0, subject.layout().count())
        .mapToDouble(
            port ->
                BeamFormer.phaseDeg(subject.layout(), subject.beams(), subject.trim(), beam, port))
        .map(phase -> Math.floorMod(Math.round(phase * 1e6), 360_000_000) / 1e6)
        .toArray();
  }
}
