package org.spacetaper.synthesis;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.BeamMap;
import org.spacetaper.array.PointPatterns;
import org.spacetaper.array.Uv;
import org.spacetaper.array.UvMask;
import org.spacetaper.array.Zone;
import org.spacetaper.numeric.Loops;
import org.spacetaper.support.RunControl;

/** The beams of a planar array over the half space. */
final class PlaneFields extends BeamFields {
  /** Lobes below this share of the level cannot decide a step. */
  private static final double HIGH_LOBE = 0.6;

  /** A top can slide along a ridge, so the grid's samples above this share count too. */
  private static final double HIGH_SAMPLE = 0.8;

  /** A sample within this share of a lobe's width from a top adds nothing to it. */
  private static final double BESIDE_TOP = 0.15;

  private final List<BeamMap> maps;
  private final List<Double> highest;
  private final Map<List<Integer>, Optional<Uv>> halfPower = new HashMap<>();
  private final Map<List<Integer>, List<Uv>> inZones = new HashMap<>();

  PlaneFields(Objective objective, ArrayState state, PointPatterns solved) {
    super(objective, state, solved);
    maps = BeamMap.of(patterns().plane().orElseThrow(), layout(), weights(), beams());
    highest =
        Loops.map(
            IntStream.range(0, count()).boxed().toList(),
            beam ->
                map(beam)
                    .highestOutside(mask(beam), map(beam).highestSideLobe())
                    .map(BeamMap.Spot::magnitude)
                    .orElse(0.0));
  }

  @Override
  PlaneFields steered(ArrayState state) {
    return new PlaneFields(objective(), state, solved());
  }

  @Override
  double peak(int beam) {
    return map(beam).peak().magnitude();
  }

  @Override
  double highest(int beam) {
    return highest.get(beam);
  }

  @Override
  PlaneJacobian jacobian(
      Optional<CouplingJacobian> coupling, double level, int budget, RunControl control) {
    control.checkpoint();
    return new PlaneJacobian(this, coupling, level, budget);
  }

  BeamMap map(int beam) {
    return maps.get(beam);
  }

  UvMask mask(int beam) {
    return beams().maskUv(beam, ports());
  }

  /** The directions that can set a level after one step, highest first. */
  List<Uv> lobes(int beam, double level) {
    BeamMap map = map(beam);
    double field = level * reference(beam);
    List<BeamMap.Spot> tops =
        Stream.concat(
                map.sideLobes(HIGH_LOBE, at -> true).stream(), map.rimSummits(mask(beam)).stream())
            .filter(top -> top.magnitude() >= HIGH_LOBE * field)
            .toList();
    Stream<BeamMap.Spot> samples =
        map.samplesAbove(HIGH_SAMPLE * field).stream()
            .filter(sample -> mask(beam).distance(sample.at()) >= 1 && isApart(map, sample, tops));
    return Stream.concat(tops.stream(), samples)
        .sorted(Comparator.comparingDouble(spot -> -spot.magnitude()))
        .map(BeamMap.Spot::at)
        .toList();
  }

  /** The directions in which a beam can break the limit of a zone, by the zone's index. */
  List<Uv> inZone(int beam, int index) {
    return inZones.computeIfAbsent(
        List.of(beam, index),
        key -> {
          Zone zone = objective().spec().orElseThrow().zones().get(index);
          BeamMap map = map(beam);
          double most = Math.pow(10, zone.maxDb() / 20) * peak(beam);
          List<BeamMap.Spot> tops = map.summits(zone.fromU(), zone.toU(), HIGH_LOBE / 2);
          Predicate<Uv> mainLobe = map.mainLobeRegion();
          double highestTop = tops.stream().mapToDouble(BeamMap.Spot::magnitude).max().orElse(0);
          Stream<BeamMap.Spot> samples =
              map.samplesAbove(HIGH_SAMPLE * Math.max(most, highestTop)).stream()
                  .filter(
                      sample ->
                          zone.contains(sample.at())
                              && !mainLobe.test(sample.at())
                              && isApart(map, sample, tops));
          return Stream.concat(tops.stream(), samples)
              .filter(spot -> spot.magnitude() >= most / 4)
              .map(BeamMap.Spot::at)
              .toList();
        });
  }

  /** See {@link BeamMap#halfPower}. */
  Optional<Uv> halfPower(int beam, int alongU, int alongV) {
    return halfPower.computeIfAbsent(
        List.of(beam, alongU, alongV), key -> map(beam).halfPower(alongU, alongV));
  }

  double magnitude(int beam, Uv at) {
    return map(beam).magnitudes(List.of(at))[0];
  }

  private static boolean isApart(BeamMap map, BeamMap.Spot sample, List<BeamMap.Spot> tops) {
    return tops.stream().allMatch(top -> map.lobesBetween(top.at(), sample.at()) > BESIDE_TOP);
  }
}
