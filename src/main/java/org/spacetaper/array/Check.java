package org.spacetaper.array;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.spacetaper.support.Numbers;

/**
 * How an array stands against one limit of its specification.
 *
 * @param zone which of the specification's zones, from 0, for that kind
 * @param worst the worst value that is known; absent where none is
 * @param doubt why the limit could not be checked everywhere
 */
public record Check(
    Kind kind, OptionalInt zone, double limit, Optional<Reading> worst, Optional<String> doubt) {
  /** What is limited. */
  public enum Kind {
    /** Listed only where the patterns do not reach an edge of the band; the limit is that edge. */
    BAND("bandHz", "Band", "Hz"),
    REFLECTION("maxActiveReflectionDb", "Active reflection", "dB"),
    GAIN("minGainDbi", "Realised gain", "dBi"),
    ZONE("zones", "Quiet zone", "dB");

    private final String key;
    private final String label;
    private final String unit;

    Kind(String key, String label, String unit) {
      this.key = key;
      this.label = label;
      this.unit = unit;
    }

    public String label() {
      return label;
    }

    public String unit() {
      return unit;
    }

    /** Whether values must be at least the limit, and not at most. */
    public boolean isFloor() {
      return this == GAIN;
    }
  }

  /** What became of a limit. */
  public enum Verdict {
    MET,
    MISSED,
    NOT_CHECKED
  }

  /**
   * A value, and where it occurs.
   *
   * @param scanDeg the beam, by its scan angle at the design frequency
   * @param port from 0, for a reflection
   * @param angleDeg the direction, for a zone
   * @param scanUv the beam of a planar array
   * @param towardUv the direction, for a zone of a planar array
   */
  public record Reading(
      double value,
      double frequencyHz,
      double scanDeg,
      OptionalInt port,
      OptionalDouble angleDeg,
      Optional<Uv> scanUv,
      Optional<Uv> towardUv) {
    /** Where it occurs, in words. */
    public String place() {
      return Numbers.brief(frequencyHz / 1e9)
          + " GHz, beam for "
          + scanUv.map(Uv::text).orElse(Numbers.brief(scanDeg) + " degrees")
          + towardUv.map(at -> ", toward " + at.text()).orElse("")
          + (port.isPresent() ? ", port " + (port.getAsInt() + 1) : "")
          + (angleDeg.isPresent()
              ? ", toward " + Numbers.fixed(angleDeg.getAsDouble(), 1) + " degrees"
              : "");
    }
  }

  /** Its key inside {@code spec}; a zone's has its index, as in {@code zones[0]}. */
  public String key() {
    return kind.key + (zone.isPresent() ? "[" + zone.getAsInt() + "]" : "");
  }

  /** How far the worst known value is beyond the limit; negative where it keeps it. */
  public OptionalDouble excess() {
    return worst.stream()
        .mapToDouble(reading -> (reading.value() - limit) * (kind.isFloor() ? -1 : 1))
        .findAny();
  }

  /** One known miss is a miss; a limit is met only where it was checked everywhere. */
  public Verdict verdict() {
    if (excess().orElse(0) > 0) {
      return Verdict.MISSED;
    }
    return doubt.isPresent() ? Verdict.NOT_CHECKED : Verdict.MET;
  }
}
