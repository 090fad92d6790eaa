package org.spacetaper.formats.model;

import java.util.List;
import org.spacetaper.array.AngleGrid;
import org.spacetaper.array.Element;
import org.spacetaper.array.Layout;
import org.spacetaper.array.Wavelength;
import org.spacetaper.support.Numbers;

/**
 * The dipole array as a NEC-2 input deck, in metres: wires along y with their centres on the x
 * axis, wire n tagged n, and every port loaded with the port impedance.
 *
 * @param segments per dipole; odd, so that the port is at the centre
 */
public record NecDeck(Element.Dipole dipole, Layout layout, double frequencyHz, int segments) {
  /** The segment count that the NEC-2 set-up starts with. */
  public static final int DEFAULT_SEGMENTS = 21;

  /**
   * A deck that drives the given ports one after the other with 1 V, and prints for each the
   * currents and the cut phi = 0 with theta on the grid.
   *
   * @param ports indices from 0
   */
  public String text(List<Integer> ports, AngleGrid grid) {
    StringBuilder deck = structure();
    for (int port : ports) {
      card(deck, "EX", 0, port + 1, feedSegment(), 0, 1, 0);
      appendCut(deck, grid);
    }
    return deck.append("EN\n").toString();
  }

  /**
   * A deck that forms one beam after the other, with 1 V at each port's phase, and prints its cut.
   */
  public String steered(List<double[]> phasesDeg, AngleGrid grid) {
    StringBuilder deck = structure();
    for (double[] beam : phasesDeg) {
      for (int port = 0; port < beam.length; port++) {
        double phase = Math.toRadians(beam[port]);
        card(deck, "EX", 0, port + 1, feedSegment(), 0, Math.cos(phase), Math.sin(phase));
      }
      appendCut(deck, grid);
    }
    return deck.append("EN\n").toString();
  }

  /** The number, from 1, of the segment of each wire that holds its port. */
  public int feedSegment() {
    return (segments + 1) / 2;
  }

  private StringBuilder structure() {
    StringBuilder deck = new StringBuilder();
    deck.append("CM ").append(layout.count()).append(" dipoles, written by Spacetaper\nCE\n");
    appendWires(deck);
    for (int tag = 1; tag <= layout.count(); tag++) {
      card(deck, "LD", 4, tag, feedSegment(), feedSegment(), dipole.portOhm(), 0);
    }
    card(deck, "FR", 0, 1, 0, 0, frequencyHz / 1e6, 0);
    return deck;
  }

  private static void appendCut(StringBuilder deck, AngleGrid grid) {
    card(deck, "RP", 0, grid.size(), 1, 1000, -90, 0, grid.stepDeg(), 0);
  }

  private void appendWires(StringBuilder deck) {
    double metres = Wavelength.millimetres(frequencyHz) / 1e3;
    double tip = dipole.lengthWl() / 2 * metres;
    double z = dipole.heightWl().orElse(0) * metres;
    for (int n = 0; n < layout.count(); n++) {
      double x = layout.position(n) * metres;
      card(deck, "GW", n + 1, segments, x, -tip, z, x, tip, z, dipole.radiusWl() * metres);
    }
    if (dipole.heightWl().isPresent()) {
      card(deck, "GE", 1);
      card(deck, "GN", 1);
    } else {
      card(deck, "GE", 0);
    }
  }

  private static void card(StringBuilder deck, String name, double... values) {
    deck.append(name);
    for (double value : values) {
      deck.append(' ').append(Numbers.significant(Math.abs(value) < 1e-12 ? 0 : value, 9));
    }
    deck.append('\n');
  }
}
