package org.spacetaper.formats.folder;

/** One setting of an import: the value that was used, as users read it, and how it came about. */
public record Finding(Topic topic, String value, Source source) {
  /** What a finding is about. */
  public enum Topic {
    FORMAT("Format"),
    POSITIONS("Positions"),
    FREQUENCY("Frequency"),
    BAND("Band"),
    AXIS("Array axis"),
    BROADSIDE("Broadside"),
    COMPONENT("Co-polar component"),
    PHASE_ORIGIN("Phase origin"),
    TIME_CONVENTION("Time convention");

    private final String label;

    Topic(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /** Where a value comes from. */
  public enum Source {
    SET("as set"),
    STATED("stated by the files"),
    DETECTED("detected"),
    ASSUMED("assumed");

    private final String description;

    Source(String description) {
      this.description = description;
    }
  }

  /** The value with its source, such as "+y (detected)". */
  public String summary() {
    return value + " (" + source.description + ")";
  }

  /** One line for a log. */
  public String describe() {
    return topic.label() + ": " + summary();
  }
}
