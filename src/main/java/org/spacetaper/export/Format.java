package org.spacetaper.export;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.spacetaper.support.InputException;

/** What a layout can be exported as. */
public enum Format {
  DXF("DXF drawing", "dxf", "Dimensioned top view in millimetres."),
  STEP("STEP solids", "step", "Substrate, ground, patches and probes, or dipole wires, as solids."),
  GERBER("Gerber and Excellon", "zip", "Top copper, ground, outline and drills for a board shop."),
  CSV("Positions (CSV)", "csv", "Each centre in wavelengths and millimetres."),
  TSV(
      "Array table (TSV)",
      "tsv",
      "Positions and one beam's phases for CST's array tool and Antenna Magus."),
  BEAMS("Beam table (CSV)", "csv", "Each port's phase for every beam."),
  CODEBOOK(
      "Codebook (CSV)",
      "csv",
      "Phases and shifter states for any list of angles, found for each beam, with its figures."),
  OPENEMS("openEMS model", "xml", "The patches on their finite board, steered to one beam."),
  NEC("NEC-2 deck", "nec", "The dipoles, steered to each beam in turn."),
  PYAEDT("PyAEDT script", "py", "Rebuilds the array in Ansys HFSS."),
  CST("CST macro", "bas", "Rebuilds the array in CST Studio Suite."),
  REPORT(
      "Design report (HTML)",
      "html",
      "Inputs, geometry, patterns and figures on a page that prints well.");

  private final String label;
  private final String extension;
  private final String description;

  Format(String label, String extension, String description) {
    this.label = label;
    this.extension = extension;
    this.description = description;
  }

  /** The format of this name, in any letter case. */
  public static Format named(String name) {
    return Arrays.stream(values())
        .filter(format -> format.key().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "There is no export format \""
                        + name
                        + "\". Use one of "
                        + Arrays.stream(values()).map(Format::key).collect(Collectors.joining(", "))
                        + "."));
  }

  /** The name on the command line. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return label;
  }

  /** The usual ending of the file's name, without the dot. */
  public String extension() {
    return extension;
  }

  public String description() {
    return description;
  }

  /** Whether the format holds port phases. */
  public boolean hasPhases() {
    return switch (this) {
      case DXF, STEP, GERBER, CSV -> false;
      case TSV, BEAMS, CODEBOOK, OPENEMS, NEC, PYAEDT, CST, REPORT -> true;
    };
  }

  /** Whether the format has room for the phases of one beam only. */
  public boolean hasOneBeam() {
    return this == TSV || this == OPENEMS;
  }

  /** Whether the format shows the copper, pads and openings of a real board. */
  public boolean hasBoard() {
    return this == STEP || this == GERBER;
  }
}
