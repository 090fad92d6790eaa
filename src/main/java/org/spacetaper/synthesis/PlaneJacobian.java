package org.spacetaper.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spacetaper.array.PlanarBeams;
import org.spacetaper.array.PolarisedField;
import org.spacetaper.array.Readings;
import org.spacetaper.array.Uv;
import org.spacetaper.array.Wavelength;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.Loops;
import org.spacetaper.numeric.Products;

/**
 * The derivatives of a planar array's beams, in the directions that can matter in a step. Each
 * field is read in its own polarisation and phase, so it is real where nothing moves.
 *
 * <p>A beam's row holds its lobes at the odd places and zeros between them, so that the cone solver
 * takes each for a peak of its own.
 */
final class PlaneJacobian extends FieldJacobian {
  /** One beam's directions, its lobes first, with their readings and slopes. */
  private record Read(int lobes, List<Uv> directions, Readings readings, ComplexMatrix values) {}

  private final PlaneFields beams;
  private final List<Read> reads;
  private final List<PlanarBeams.Slopes> slopes;
  private final List<ComplexMatrix> reflections;

  PlaneJacobian(PlaneFields beams, Optional<CouplingJacobian> coupling, double level, int budget) {
    this.beams = beams;
    int most = Math.max(beams.ports(), budget / (3 * beams.ports() * beams.count()));
    List<List<Uv>> lobes =
        Loops.map(
            IntStream.range(0, beams.count()).boxed().toList(),
            beam -> beams.lobes(beam, level).stream().limit(most).toList());
    reads =
        IntStream.range(0, beams.count()).mapToObj(beam -> read(beam, lobes.get(beam))).toList();
    PlanarBeams fields =
        coupling
            .flatMap(model -> model.planarBeams(beams.weights()))
            .orElseGet(() -> frozen(beams.weights()));
    slopes = fields.slopes(reads.stream().map(Read::readings).toList());
    reflections =
        beams.objective().limitsReflection()
            ? coupling.flatMap(model -> model.unscaled().planarBeams(beams.weights())).stream()
                .flatMap(own -> own.reflectionSlopes().stream())
                .map(each -> each.byX().above(each.byY()))
                .toList()
            : List.of();
  }

  private Read read(int beam, List<Uv> lobes) {
    List<Uv> directions = new ArrayList<>(lobes);
    directions.add(beams.map(beam).peak().at());
    for (int zone = 0;
        zone < beams.objective().spec().map(spec -> spec.zones().size()).orElse(0);
        zone++) {
      directions.addAll(beams.inZone(beam, zone));
    }
    for (int side = -1; side <= 1 && beams.objective().widths().isPresent(); side += 2) {
      beams.halfPower(beam, side, 0).ifPresent(directions::add);
      beams.halfPower(beam, 0, side).ifPresent(directions::add);
    }
    PolarisedField field = beams.map(beam).field(directions);
    Readings readings = Readings.magnitudes(Uv.all(directions), field);
    return new Read(lobes.size(), directions, readings, readings.of(field));
  }

  private PlanarBeams frozen(ComplexMatrix weights) {
    return beams.patterns().plane().orElseThrow().beams(beams.layout(), weights);
  }

  @Override
  PlaneFields beams() {
    return beams;
  }

  @Override
  int sharedQuantities() {
    return 2 * beams.ports();
  }

  @Override
  int samples() {
    return 1 + 2 * reads.stream().mapToInt(Read::lobes).max().orElseThrow();
  }

  @Override
  boolean counts(int beam, int sample) {
    return sample % 2 == 1 && sample / 2 < reads.get(beam).lobes();
  }

  @Override
  IntStream telling(int beam) {
    return IntStream.range(0, reads.get(beam).lobes()).map(lobe -> 2 * lobe + 1);
  }

  @Override
  Complex value(int beam, int sample) {
    return reads.get(beam).values().get(0, sample / 2);
  }

  @Override
  FieldGradient gradient(int beam, int sample) {
    return gradient(slopes.get(beam), beam, sample / 2);
  }

  /**
   * The derivatives of the field in any direction; coupling is left out unless a limit was known to
   * need it.
   */
  FieldGradient field(int beam, Uv at) {
    int known = reads.get(beam).directions().indexOf(at);
    return known >= 0 ? gradient(slopes.get(beam), beam, known) : frozenField(beams, beam, at);
  }

  private FieldGradient frozenField(PlaneFields steered, int beam, Uv at) {
    Readings reading =
        Readings.magnitudes(Uv.all(List.of(at)), steered.map(beam).field(List.of(at)));
    return gradient(
        frozen(steered.weights().rowRange(beam, beam + 1)).slopes(List.of(reading)).get(0),
        beam,
        0);
  }

  private FieldGradient gradient(PlanarBeams.Slopes of, int beam, int column) {
    FieldGradient gradient = new FieldGradient(zero(), zero());
    Complex perWavelength = Complex.of(beams.point().ratio());
    for (int n = 0; n < beams.ports(); n++) {
      gradient.addByShared(n, perWavelength, of.byX().re(n)[column], of.byX().im(n)[column]);
      gradient.addByShared(
          beams.ports() + n, perWavelength, of.byY().re(n)[column], of.byY().im(n)[column]);
      addSteering(gradient, beam, n, Complex.J, of.byPort().get(n, column));
    }
    return gradient;
  }

  @Override
  void read(BeamFields from, int beam, ComplexMatrix rows, int row) {
    Read own = reads.get(beam);
    PolarisedField field = ((PlaneFields) from).map(beam).field(own.directions());
    ComplexMatrix values = own.readings().of(field);
    Arrays.fill(rows.re(row), 0);
    Arrays.fill(rows.im(row), 0);
    for (int lobe = 0; lobe < own.lobes(); lobe++) {
      // What has turned into the other polarisation counts too.
      Complex value = values.get(0, lobe);
      rows.set(
          row,
          2 * lobe + 1,
          value.times(Math.sqrt(field.power(0, lobe)) / Math.max(value.abs(), Double.MIN_NORMAL)));
    }
  }

  @Override
  void change(
      Increment step,
      IntToDoubleFunction scale,
      IntToDoubleFunction growth,
      ComplexMatrix rows,
      int firstRow) {
    int ports = beams.ports();
    for (int beam = 0; beam < beams.count(); beam++) {
      Uv scan = beams.objective().beams().direction(beam);
      ComplexMatrix inX = new ComplexMatrix(1, ports);
      ComplexMatrix inY = new ComplexMatrix(1, ports);
      ComplexMatrix turns = new ComplexMatrix(1, ports);
      for (int n = 0; n < ports; n++) {
        inX.set(0, n, unit(n) * step.shared(n), 0);
        inY.set(0, n, unit(n) * step.shared(ports + n), 0);
        turns.set(
            0,
            n,
            0,
            beams.point().phaseFactor()
                * (step.phase(beam, n)
                    - Wavelength.K
                        * (scan.u() * step.shared(n) + scan.v() * step.shared(ports + n))));
      }
      ComplexMatrix change = Products.of(inX, slopes.get(beam).byX());
      Products.add(change, inY, slopes.get(beam).byY());
      Products.add(change, turns, slopes.get(beam).byPort());
      double factor = scale.applyAsDouble(beam);
      change.combine(0, factor, reads.get(beam).values(), 0, -growth.applyAsDouble(beam) * factor);
      for (int lobe = 0; lobe < reads.get(beam).lobes(); lobe++) {
        rows.set(firstRow + beam, 2 * lobe + 1, change.get(0, lobe));
      }
    }
  }

  @Override
  Gradient peakSlopes(int beam) {
    return gradient(slopes.get(beam), beam, reads.get(beam).lobes()).re();
  }

  @Override
  Gradient frozenPeakSlopes(BeamFields steered, int beam) {
    PlaneFields plane = (PlaneFields) steered;
    return frozenField(plane, beam, plane.map(beam).peak().at()).re();
  }

  @Override
  List<ComplexMatrix> reflections() {
    return reflections;
  }
}
