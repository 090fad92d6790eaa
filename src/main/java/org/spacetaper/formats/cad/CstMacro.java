package org.spacetaper.formats.cad;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Element;
import org.spacetaper.array.PhaseTrim;
import org.spacetaper.array.Uv;
import org.spacetaper.support.Numbers;

/** Writes a VBA macro that rebuilds an array in CST Studio Suite. */
public final class CstMacro {
  /** Keeps lines far below the length that VBA allows. */
  private static final int PHASES_PER_LINE = 16;

  private final PhysicalArray array;
  private final StringBuilder code = new StringBuilder();

  private CstMacro(PhysicalArray array) {
    this.array = array;
  }

  public static String text(PhysicalArray array, Beams beams, PhaseTrim trim) {
    CstMacro macro = new CstMacro(array);
    macro
        .code
        .append("' Project ")
        .append(ScriptTemplate.quotedTitle(array))
        .append(array.sharing().map(text -> "\n' " + text).orElse(""))
        .append("\nSub BuildArray()\n");
    ElementShape.act(array.element(), macro::build, macro::build, macro::storePositions);
    macro.code.append("End Sub\n\nSub CombineBeams()\n");
    for (int beam = 0; beam < beams.count(); beam++) {
      macro.combine(
          "beam " + (beam + 1) + " at " + direction(beams, beam),
          ScriptTemplate.phases(array, beams, trim, beam));
    }
    macro.code.append("End Sub\n");
    return ScriptTemplate.fill("cst.bas", array, macro.code.toString()).replace("\n", "\r\n");
  }

  /** CST makes a file name of a label, so it has no brackets or commas. */
  private static String direction(Beams beams, int beam) {
    Uv at = beams.direction(beam);
    return beams.scanUv().isEmpty()
        ? Numbers.brief(beams.scanDeg().get(beam)) + " deg"
        : "u " + Numbers.brief(at.u()) + " v " + Numbers.brief(at.v());
  }

  private void build(Element.Patch patch) {
    double height = patch.substrateHeightMm();
    setUp("expanded open");
    call(
        "AddSubstrateMaterial",
        List.of(),
        patch.permittivity(),
        patch.lossTangent(),
        array.frequencyHz() / 1e9);
    brick("substrate", "substrate", array.board(patch), 0, height);
    brick("ground", "PEC", array.board(patch), 0, 0);
    for (int n = 0; n < array.count(); n++) {
      Outline.Circle probe = array.probe(patch, n);
      brick("patch " + (n + 1), "PEC", array.copper(patch, n), height, height);
      call(
          "AddPort",
          List.of(Integer.toString(n + 1)),
          patch.portOhm(),
          probe.radius(),
          probe.x(),
          probe.y(),
          0,
          probe.y(),
          height);
    }
  }

  private void build(Element.Dipole dipole) {
    double radius = dipole.radiusWl() * array.wavelengthMm();
    double tip = dipole.lengthWl() * array.wavelengthMm() / 2;
    double root = ScriptTemplate.feedGapMm(array, dipole) / 2;
    double z = dipole.heightWl().orElse(0) * array.wavelengthMm();
    setUp(dipole.heightWl().isPresent() ? "electric" : "expanded open");
    if (dipole.heightWl().isPresent()) {
      code.append("    ' This sheet puts the electric boundary, the infinite ground, at z = 0.\n");
      brick("ground", "PEC", array.centres(tip, tip), 0, 0);
    }
    for (int n = 0; n < array.count(); n++) {
      double x = array.xMm(n);
      double y = array.yMm(n);
      call("AddWire", List.of("arm " + (n + 1) + "a"), radius, x, z, y - tip, y - root);
      call("AddWire", List.of("arm " + (n + 1) + "b"), radius, x, z, y + root, y + tip);
      call(
          "AddPort",
          List.of(Integer.toString(n + 1)),
          dipole.portOhm(),
          radius,
          x,
          y - root,
          z,
          y + root,
          z);
    }
  }

  private void storePositions() {
    code.append(
        "    ' The element has no geometry: its positions become parameters, in millimetres.\n");
    for (int n = 0; n < array.count(); n++) {
      call("StoreParameter", List.of("x_" + (n + 1)), array.xMm(n));
      if (array.layout().isPlanar()) {
        call("StoreParameter", List.of("y_" + (n + 1)), array.yMm(n));
      }
    }
  }

  private void setUp(String bottomBoundary) {
    double gigahertz = array.frequencyHz() / 1e9;
    call(
        "SetUp",
        List.of(
            number(gigahertz), number(0.9 * gigahertz), number(1.1 * gigahertz), bottomBoundary));
  }

  private void brick(String name, String material, Outline.Rectangle r, double bottom, double top) {
    call("AddBrick", List.of(name, material), r.minX(), r.maxX(), r.minY(), r.maxY(), bottom, top);
  }

  private void combine(String label, List<String> phases) {
    call("BeginBeam", List.of(label));
    for (int first = 0; first < phases.size(); first += PHASES_PER_LINE) {
      code.append("    SetPhases ")
          .append(first + 1)
          .append(", \"")
          .append(
              String.join(
                  " ", phases.subList(first, Math.min(phases.size(), first + PHASES_PER_LINE))))
          .append("\"\n");
    }
    code.append("    CombineResults.Run\n");
  }

  private void call(String subroutine, List<String> words, double... numbers) {
    code.append("    ")
        .append(subroutine)
        .append(
            Stream.concat(words.stream(), Arrays.stream(numbers).mapToObj(CstMacro::number))
                .collect(Collectors.joining("\", \"", " \"", "\"\n")));
  }

  private static String number(double value) {
    return Numbers.significant(value, 10);
  }
}
