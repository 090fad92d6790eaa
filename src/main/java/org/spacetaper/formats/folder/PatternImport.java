package org.spacetaper.formats.folder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.spacetaper.array.AngleGrid;
import org.spacetaper.array.Basis;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Layout;
import org.spacetaper.array.OperatingPoint;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.PointPatterns;
import org.spacetaper.array.Wavelength;
import org.spacetaper.formats.farfield.Components;
import org.spacetaper.formats.farfield.FieldPair;
import org.spacetaper.formats.farfield.Level;
import org.spacetaper.formats.folder.Finding.Source;
import org.spacetaper.formats.folder.Finding.Topic;
import org.spacetaper.formats.text.FrequencyUnit;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.support.InputException;

/**
 * Turns the files of known ports into co-polar patterns on the beams' grid, and for a planar array
 * also into patterns over the half space.
 */
final class PatternImport {
  /** A slanted or circular component must be this much stronger to displace a plain linear one. */
  private static final double STRONGER = 1.1;

  private static final double LOWEST_CO_POLAR_SHARE = 0.8;
  private static final int MAIN_SECTOR_DEG = 45;

  /** What was settled at the design frequency, and holds at all. */
  private record Reading(
      PhaseReference.Result phases, Polarisation component, AngleGrid grid, String solver) {}

  private final Ports ports;
  private final ImportOptions options;
  private final WantedBand band;
  private final double frequencyHz;
  private final Notes notes;

  PatternImport(Ports ports, ImportOptions options, WantedBand band, Notes notes) {
    this.ports = ports;
    this.options = options;
    this.band = band.under(options);
    frequencyHz = band.designHz();
    this.notes = notes;
  }

  ImportedPatterns read(Beams beams) {
    PortReader.Read read =
        new PortReader(options, band, ports.layout().isPlanar())
            .read(ports.files(), ports.layout().count());
    List<PortPattern> patterns = byElement(read.design());
    noteFrequency(patterns);
    PhaseReference.Result referred =
        ports.layout().isPlanar()
            ? inPlane(patterns, beams.grid())
            : inLine(patterns, beams.grid());
    List<Cut> cuts = referred.cuts(patterns, 1);
    Polarisation component = component(patterns.get(0), cuts);
    String format =
        patterns.stream()
            .map(pattern -> pattern.format().description())
            .distinct()
            .collect(Collectors.joining(", "));
    notes.find(Topic.FORMAT, format, Source.DETECTED);
    Reading reading = new Reading(referred, component, beams.grid(), "imported " + format);
    List<PointPatterns> others = new ArrayList<>();
    read.others()
        .forEach(
            (otherHz, found) ->
                other(found, band.design().at(otherHz), reading).ifPresent(others::add));
    band.note(others.stream().map(other -> other.point().frequencyHz()).toList(), notes);
    PatternSet design =
        set(patterns, cuts, options.frequencyHz().orElse(frequencyHz), band.design(), reading);
    design.plane().ifPresent(plane -> new PlanarPorts(patterns).checkSampling(plane, notes));
    return new ImportedPatterns(
        design,
        patterns.stream().map(PortPattern::file).toList(),
        notes.findings(),
        notes.warnings(),
        referred.phaseCentresWl(),
        others,
        Map.of(),
        referred.phaseCentresYWl());
  }

  private PhaseReference.Result inLine(List<PortPattern> patterns, AngleGrid grid) {
    Orientation assumed = Orientation.of(patterns, options, ports.axis(), notes);
    new PortChecks(patterns, assumed, notes).check(ports, grid);
    PhaseReference.Result referred =
        new PhaseReference(patterns, ports, options, notes).apply(assumed);
    Orientation orientation = referred.orientation();
    notes.find(
        Topic.AXIS,
        patterns.get(0).oneCut()
            ? "angle " + (orientation.axis() == Direction.X ? "+90" : "-90") + " of the cut"
            : orientation.axis().symbol(),
        orientation.axisSource());
    return referred;
  }

  private PhaseReference.Result inPlane(List<PortPattern> patterns, AngleGrid grid) {
    PlanarAxes frame = PlanarAxes.of(options);
    new PlanarPorts(patterns).requireFacing(options, notes);
    new PortChecks(patterns, frame.cutAlong(frame.x()), notes).check(ports, grid);
    return new PlanarReference(patterns, ports, options, notes).apply();
  }

  /** The patterns at another frequency; a set that is not whole is left out with a warning. */
  private Optional<PointPatterns> other(
      List<PortPattern> found, OperatingPoint point, Reading reading) {
    String leftOut =
        "The patterns at " + FrequencyUnit.describe(point.frequencyHz()) + " are left out";
    if (found.size() != ports.layout().count()) {
      notes.warn(
          leftOut
              + ", because the files do not hold exactly one for each port. Export them again.");
      return Optional.empty();
    }
    List<PortPattern> patterns = byElement(found);
    try {
      new PortChecks(patterns, reading.phases().orientation(), new Notes())
          .check(ports, reading.grid());
    } catch (InputException e) {
      notes.warn(leftOut + ". " + e.getMessage());
      return Optional.empty();
    }
    List<Cut> cuts = reading.phases().cuts(patterns, point.ratio());
    return Optional.of(
        new PointPatterns(point, set(patterns, cuts, point.frequencyHz(), point, reading)));
  }

  private PatternSet set(
      List<PortPattern> patterns,
      List<Cut> cuts,
      double filesHz,
      OperatingPoint point,
      Reading reading) {
    Layout layout = point.layout(ports.layout());
    List<Double> gains = gainFactors(patterns, ports.incidentW(filesHz));
    return new PatternSet(
        layout,
        resample(cuts, reading.component(), gains, reading.grid()),
        !gains.isEmpty(),
        Optional.empty(),
        Basis.FULL_WAVE,
        reading.solver(),
        Optional.empty(),
        layout.isPlanar()
            ? Optional.of(
                new PlanarPorts(patterns).sampled(layout, reading.phases(), point.ratio(), gains))
            : Optional.empty());
  }

  /** The component that holds most of the power around broadside. */
  static Polarisation strongestComponent(List<Cut> cuts) {
    List<FieldPair> fields = mainSector(cuts);
    return Arrays.stream(Polarisation.values())
        .filter(component -> component != Polarisation.AUTO)
        .max(
            Comparator.comparingDouble(
                component ->
                    share(fields, component)
                        * (component == Polarisation.IN_PLANE || component == Polarisation.ACROSS
                            ? STRONGER
                            : 1)))
        .orElseThrow();
  }

  private static List<FieldPair> mainSector(List<Cut> cuts) {
    return cuts.stream()
        .flatMap(
            cut ->
                IntStream.rangeClosed(-MAIN_SECTOR_DEG / 5, MAIN_SECTOR_DEG / 5)
                    .mapToObj(step -> cut.at(5 * step)))
        .toList();
  }

  private static double share(List<FieldPair> fields, Polarisation component) {
    return fields.stream().mapToDouble(field -> Math.pow(component.of(field).abs(), 2)).sum()
        / fields.stream().mapToDouble(FieldPair::power).sum();
  }

  private List<PortPattern> byElement(List<PortPattern> read) {
    return ports.files().size() < read.size()
        ? ports.numbers().stream().map(read::get).toList()
        : read;
  }

  private void noteFrequency(List<PortPattern> patterns) {
    double wanted = options.frequencyHz().orElse(frequencyHz);
    boolean stated =
        patterns.stream()
            .allMatch(
                pattern ->
                    pattern.frequencyHz().isPresent()
                        || !PortName.of(pattern.file()).frequenciesHz().isEmpty());
    notes.find(
        Topic.FREQUENCY,
        FrequencyUnit.describe(wanted),
        options.frequencyHz().isPresent() ? Source.SET : stated ? Source.STATED : Source.ASSUMED);
    if (!FrequencyUnit.same(wanted, frequencyHz)) {
      notes.warn(
          "The patterns are for "
              + FrequencyUnit.describe(wanted)
              + " and the project for "
              + FrequencyUnit.describe(frequencyHz)
              + ". The figures, and the positions in wavelengths, hold for "
              + FrequencyUnit.describe(wanted)
              + ".");
    }
  }

  private Polarisation component(PortPattern first, List<Cut> cuts) {
    if (first.components() == Components.CO_POLAR) {
      notes.find(Topic.COMPONENT, "the only one", Source.STATED);
      return Polarisation.IN_PLANE;
    }
    boolean set = options.component() != Polarisation.AUTO;
    Polarisation component = set ? options.component() : strongestComponent(cuts);
    notes.find(Topic.COMPONENT, component.description(), set ? Source.SET : Source.DETECTED);
    double share = share(mainSector(cuts), component);
    if (!(share > 1e-12)) {
      throw first.fault(
          "the component "
              + component.description()
              + " is zero. Choose another with the import option component.");
    }
    if (share < LOWEST_CO_POLAR_SHARE) {
      notes.warn(
          "The co-polar component, "
              + component.description()
              + ", holds only "
              + Math.round(100 * share)
              + " % of the power around broadside. Check the import option component.");
    }
    return component;
  }

  /** What turns each port's field into the root of realised gain; empty unless known for all. */
  private List<Double> gainFactors(List<PortPattern> patterns, List<Double> indexedW) {
    List<Double> factors = new ArrayList<>();
    for (int n = 0; n < patterns.size(); n++) {
      Level level = patterns.get(n).level();
      OptionalDouble stated =
          indexedW.isEmpty() || level.scale() != Level.Scale.VOLTS
              ? level.incidentW()
              : OptionalDouble.of(indexedW.get(n));
      OptionalDouble incidentW = stated.isPresent() ? stated : options.incidentPowerW();
      if (level.scale() == Level.Scale.REALISED_GAIN) {
        factors.add(1.0);
      } else if (level.scale() != Level.Scale.OWN_GAIN && incidentW.isPresent()) {
        factors.add(Math.sqrt(4 * Math.PI / (2 * Wavelength.ETA * incidentW.getAsDouble())));
      }
    }
    return factors.size() == patterns.size() ? factors : List.of();
  }

  private static ComplexMatrix resample(
      List<Cut> cuts, Polarisation component, List<Double> factors, AngleGrid grid) {
    ComplexMatrix field = new ComplexMatrix(cuts.size(), grid.size());
    for (int n = 0; n < cuts.size(); n++) {
      for (int i = 0; i < grid.size(); i++) {
        Complex value =
            component
                .of(cuts.get(n).at(grid.angleDeg(i)))
                .multiply(factors.isEmpty() ? 1 : factors.get(n));
        field.set(n, i, value.getReal(), value.getImaginary());
      }
    }
    return field;
  }
}
