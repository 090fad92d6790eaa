package org.spacetaper.formats.folder;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.spacetaper.formats.farfield.ColumnMapping;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Key;
import org.spacetaper.support.Key.Unit;

/** How pattern files are to be understood. What is left on auto is detected from the files. */
public record ImportOptions(
    @Key(
            label = "Array axis",
            fallback = "\"auto\"",
            help = "The direction, in the files' coordinates, in which the positions grow.")
        Direction axis,
    @Key(
            label = "Broadside",
            fallback = "\"auto\"",
            help = "The direction, in the files' coordinates, of the unscanned beam.")
        Direction broadside,
    @Key(
            label = "Co-polar component",
            fallback = "\"auto\"",
            help = "The field in the scan plane, across it, slanted by 45 degrees, or circular.")
        Polarisation component,
    @Key(
            label = "Phase origin",
            fallback = "\"auto\"",
            help =
                "Whether each file's phase refers to its own element, or all to one global point.")
        PhaseOrigin phaseOrigin,
    @Key(
            label = "Time convention",
            fallback = "\"auto\"",
            help = "Positive is exp(+jωt), as in engineering solvers; negative is exp(-iωt).")
        TimeConvention timeConvention,
    @Key(
            label = "Frequency in the files",
            unit = Unit.HERTZ,
            min = 1,
            max = 1e15,
            help =
                "Takes the patterns at this frequency in place of the project's. Leave empty for the project's.")
        OptionalDouble frequencyHz,
    @Key(
            label = "Block",
            min = 0,
            max = 100_000,
            help =
                "Which of the patterns in each file to take, counted from 0. Leave empty to choose by frequency.")
        OptionalInt block,
    @Key(
            label = "Incident power (W)",
            min = 1e-30,
            max = 1e9,
            help =
                "The power that drove each port. It turns fields in volts into realised gain where the files do not state it.")
        OptionalDouble incidentPowerW,
    @Key(
            label = "Column mapping",
            help = "What the columns hold, for a table whose headings are not recognised.")
        Optional<ColumnMapping> columns) {

  /** Everything is detected. */
  public static final ImportOptions DEFAULT =
      new ImportOptions(
          Direction.AUTO,
          Direction.AUTO,
          Polarisation.AUTO,
          PhaseOrigin.AUTO,
          TimeConvention.AUTO,
          OptionalDouble.empty(),
          OptionalInt.empty(),
          OptionalDouble.empty(),
          Optional.empty());

  /** The point that the phases in the files refer to. */
  public enum PhaseOrigin {
    AUTO,
    /** Each port's own element. */
    ELEMENT,
    /** One point for all ports, so that the patterns hold the phase of their positions. */
    GLOBAL
  }

  /** The sign of the time factor's exponent. */
  public enum TimeConvention {
    AUTO,
    POSITIVE,
    NEGATIVE
  }

  public ImportOptions {
    if (axis != Direction.AUTO && axis.isParallelTo(broadside)) {
      throw InputException.atKey(
          "broadside", "it lies along the array axis. Choose a direction at right angles to it.");
    }
  }

  /**
   * For a model that the product wrote: along +x, facing +z, with a global phase origin and
   * exp(+jωt).
   */
  public static ImportOptions ofOwnModel(Polarisation component) {
    return new ImportOptions(
        Direction.X,
        Direction.Z,
        component,
        PhaseOrigin.GLOBAL,
        TimeConvention.POSITIVE,
        OptionalDouble.empty(),
        OptionalInt.empty(),
        OptionalDouble.empty(),
        Optional.empty());
  }
}
