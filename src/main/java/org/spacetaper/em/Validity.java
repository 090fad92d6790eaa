package org.spacetaper.em;

import java.util.ArrayList;
import java.util.List;
import org.spacetaper.array.Element;
import org.spacetaper.array.Footprint;
import org.spacetaper.array.Layout;
import org.spacetaper.array.Wavelength;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Numbers;

/** What the full-wave models refuse, and where their answers deserve less trust. */
final class Validity {
  static final String EDGES_IN_A_PLANE =
      "These figures are for an infinite ground. The edges of a real board change the patterns of patches, most of all toward the E-plane and the horizon, and the side lobes change with them. Verify the layout with a solver that has the real board, such as solver.type openems.";

  /** What a plane's slopes work in, whatever its size: a few groups of beams. */
  private static final double PLANAR_WORK_BYTES = 200e6;

  private Validity() {}

  /** Refuses a patch that is out of all proportion to the wavelength. */
  static void check(Element.Patch patch, double frequencyHz) {
    double inner = dielectricWavelengthMm(patch, frequencyHz);
    checkSide("element.widthMm", patch.widthMm(), inner);
    checkSide("element.lengthMm", patch.lengthMm(), inner);
    checkSubstrate(patch.substrateHeightMm(), inner);
  }

  /** Refuses a substrate that is too thick or too thin for a wavelength in the dielectric. */
  static void checkSubstrate(double heightMm, double innerMm) {
    checkRange(
        "element.substrateHeightMm",
        heightMm,
        innerMm / 5000,
        0.3 * innerMm,
        "substrates from 0.0002 to 0.3");
  }

  private static void checkSide(String key, double sideMm, double innerMm) {
    checkRange(key, sideMm, innerMm / 50, 2 * innerMm, "sides from 0.02 to 2");
  }

  private static void checkRange(
      String key, double mm, double leastMm, double mostMm, String range) {
    if (!(mm >= leastMm && mm <= mostMm)) {
      throw InputException.atKey(
          key,
          "the built-in solver takes "
              + range
              + " wavelengths in the dielectric, which here is "
              + rough(leastMm)
              + " to "
              + rough(mostMm)
              + " mm, not "
              + Numbers.brief(mm)
              + ". Check this value and frequencyHz, or choose another solver.type.");
    }
  }

  static List<String> warnings(Element.Patch patch, double frequencyHz, Layout layout) {
    double inner = dielectricWavelengthMm(patch, frequencyHz);
    double height = patch.substrateHeightMm();
    double longer = Math.max(patch.widthMm(), patch.lengthMm());
    List<String> warnings = new ArrayList<>();
    if (layout.isPlanar()) {
      warnings.add(EDGES_IN_A_PLANE);
    } else if (patch.plane() == Element.Plane.E) {
      warnings.add(
          "These E-plane figures are for an infinite ground. On a board of the exported size, the edges changed the patterns of three sample patches by 13 %, and the side lobes change with them. Verify the layout with a solver that has the real board, such as solver.type openems.");
    }
    if (height > 0.12 * inner) {
      warnings.add(
          "The substrate is "
              + rough(height / inner)
              + " wavelengths thick in the dielectric. Above 0.12 the probe current is no longer uniform, as the built-in solver takes it, and strong surface waves make the board's edges matter.");
    }
    if (height < longer / 200) {
      warnings.add(
          "The substrate is thinner than 1/200 of the patch. The resonance is then so sharp that the built-in solver may misplace it, and the copper loss that it leaves out matters.");
    }
    if (patch.probeRadiusMm() > 0.025 * inner) {
      warnings.add(
          "The probe's radius is above 0.025 wavelengths in the dielectric. The built-in solver takes its current as equal all round, so the match is uncertain.");
    }
    double toEdge = patch.lengthMm() / 2 - patch.feedOffsetMm();
    if (toEdge < Math.max(longer / 25, 2 * patch.probeRadiusMm())) {
      warnings.add(
          "The probe is only "
              + rough(toEdge)
              + " mm from the patch's edge. The built-in solver does not resolve the current there, so the input reactance is uncertain.");
    }
    if (longer > inner) {
      warnings.add(
          "The patch is more than a wavelength across in the dielectric. The built-in solver has not been checked on the higher modes that it then carries.");
    }
    double gapMm =
        Footprint.of(patch, frequencyHz).narrowestGap(layout) * Wavelength.millimetres(frequencyHz);
    if (gapMm < longer / 50) {
      warnings.add(
          "Two patches are only "
              + rough(Math.max(gapMm, 0))
              + " mm apart, less than 1/50 of their size. The built-in solver is less accurate there, and the copper's thickness, which it leaves out, matters.");
    }
    return warnings;
  }

  static List<String> warnings(Element.Dipole dipole, Layout layout) {
    double radius = dipole.radiusWl();
    List<String> warnings = new ArrayList<>();
    if (radius > Math.min(0.004, dipole.lengthWl() / 80)) {
      warnings.add(
          "The wire's radius is above 0.004 wavelengths or 1/80 of its length. The shape of the feed gap and of the ends then matters, which the built-in solver does not know.");
    }
    if (Math.abs(Math.sin(Math.PI * dipole.lengthWl())) < 0.5 && dipole.lengthWl() > 0.5) {
      warnings.add(
          "The dipole is fed near a current null. Its match then depends on the feed gap, which the built-in solver takes as 1/21 of the length.");
    }
    if (new Footprint(0, dipole.lengthWl()).narrowestGap(layout) < 8 * radius) {
      warnings.add(
          "Two wires are less than 8 radii apart. The built-in solver takes the current as equal all round each wire, which no longer holds.");
    }
    if (dipole.heightWl().orElse(Double.POSITIVE_INFINITY) < 4 * radius) {
      warnings.add(
          "The wire is less than 4 radii above the ground. The built-in solver takes the current as equal all round it, which no longer holds.");
    }
    return warnings;
  }

  /** Refuses an array whose matrices would not fit in so many bytes. */
  static void checkMemory(int count, int functions, long availableBytes) {
    double unknowns = (double) count * functions;
    // One triangle of the matrix, and per port the currents, their transpose and a few spectra.
    checkBytes(count, 8 * unknowns * unknowns + 16 * unknowns * 5 * count, "", availableBytes);
  }

  /** The same in a plane, where the slopes of two beams take five matrices of twice the width. */
  static void checkPlanarMemory(int count, int functions, String hint, long availableBytes) {
    double unknowns = (double) count * functions;
    double perPort = 16 * unknowns * count;
    double slopes = Math.max(20 * perPort, Math.min(160 * perPort, PLANAR_WORK_BYTES));
    checkBytes(count, 8 * unknowns * unknowns + 2 * perPort + slopes, hint, availableBytes);
  }

  private static void checkBytes(int count, double bytes, String hint, long availableBytes) {
    if (bytes > 0.8 * availableBytes) {
      throw InputException.atKey(
          "array.count",
          count
              + " coupled elements need about "
              + Numbers.fixed(bytes / 0.8e6, 0)
              + " MB, but Java may use only "
              + Numbers.fixed(availableBytes / 1e6, 0)
              + " MB. Use fewer elements, or raise Java's limit with -Xmx in the variable JAVA_TOOL_OPTIONS."
              + hint);
    }
  }

  private static double dielectricWavelengthMm(Element.Patch patch, double frequencyHz) {
    return Wavelength.millimetres(frequencyHz) / Math.sqrt(patch.permittivity());
  }

  private static String rough(double value) {
    return Numbers.significant(value, 3);
  }
}
