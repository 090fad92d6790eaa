package org.spacetaper.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spacetaper.array.BeamCut;
import org.spacetaper.array.FieldSampling;
import org.spacetaper.array.Mask;
import org.spacetaper.array.Zone;
import org.spacetaper.numeric.Complex;

/**
 * Keeps each beam below a level in the quiet zones, outside its main lobe.
 *
 * @param room a field, against the peak, to stay clear by; at most half of a zone's own
 */
record ZoneLimits(List<Zone> zones, double room) implements Requirement {
  /** A step can raise a lobe where there was a null, so limits stand this share of a lobe apart. */
  private static final double SPACING = 0.25;

  /** A lobe's top moves with each step, so a zone needs more room than a smooth limit. */
  static final double ZONE_MARGIN = 2e-3;

  @Override
  public List<Limit> limits(Candidate candidate) {
    return candidate.limits(
        fields -> true,
        (inCase, beam) ->
            candidate.cases().get(inCase) instanceof PlaneFields plane
                ? limits(plane, inCase, beam)
                : limits((LineFields) candidate.cases().get(inCase), inCase, beam));
  }

  private double most(Zone zone) {
    double given = Math.pow(10, zone.maxDb() / 20);
    return Math.max(given / 2, given - room);
  }

  private Stream<Limit> limits(PlaneFields fields, int inCase, int beam) {
    return IntStream.range(0, zones.size())
        .boxed()
        .flatMap(
            zone ->
                fields.inZone(beam, zone).stream()
                    .map(at -> new PlaneLimits.Level(inCase, beam, at, most(zones.get(zone)))));
  }

  private Stream<Limit> limits(LineFields fields, int inCase, int beam) {
    BeamCut cut = fields.cut(beam);
    Mask mainLobe =
        new Mask(
            cut.grid().angleAt(cut.flankEnd(-1, LobeSamples.SHOULDER)),
            cut.grid().angleAt(cut.flankEnd(1, LobeSamples.SHOULDER)));
    List<Limit> limits = new ArrayList<>();
    for (Zone zone : zones) {
      double most = most(zone);
      for (Mask part : zone.outside(mainLobe)) {
        cut.summits(part)
            .forEach(summit -> limits.add(new Level(inCase, beam, summit.index(), most)));
        int previous = part.firstOutside(cut.grid(), -1) + 1;
        for (int angle = previous + 1; angle < part.firstOutside(cut.grid(), 1); angle++) {
          if (fields.sampling().lobesBetween(previous, angle) >= SPACING) {
            limits.add(new Level(inCase, beam, angle, most));
            previous = angle;
          }
        }
      }
    }
    return limits.stream();
  }

  /** The value is the field over the beam's own peak, in units of the limit. */
  private record Level(int inCase, int beam, double index, double most)
      implements Limit.OnMagnitude {
    @Override
    public Complex value(Candidate candidate) {
      LineFields fields = (LineFields) candidate.cases().get(inCase);
      return fields
          .sampling()
          .probe(index)
          .read(fields.fields(), beam)
          .times(1 / (most * fields.peak(beam)));
    }

    @Override
    public FieldGradient valueGradient(Linearisation at) {
      LineJacobian slopes = (LineJacobian) at.cases().get(inCase);
      FieldSampling.Probe probe = slopes.beams().sampling().probe(index);
      return slopes.overPeak(
          beam, probe.read(slopes.beams().fields(), beam), slopes.field(beam, probe), 1 / most);
    }

    @Override
    public double margin() {
      return ZONE_MARGIN;
    }
  }
}
