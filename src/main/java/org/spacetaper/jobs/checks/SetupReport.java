package org.spacetaper.jobs.checks;

import java.util.Comparator;
import java.util.List;

/** What a trial of a set-up on a small array showed, in the order in which it was found. */
public record SetupReport(List<Remark> remarks) {
  /** How a remark bears on the set-up. */
  public enum Verdict {
    PASSED,
    /** It runs, but the user should look at this before trusting its figures. */
    WARNING,
    FAILED
  }

  /** One finding. Lines after the first are a solver's log. */
  public record Remark(Verdict verdict, String text) {}

  public SetupReport {
    remarks = List.copyOf(remarks);
  }

  /** The gravest verdict. */
  public Verdict verdict() {
    return remarks.stream()
        .map(Remark::verdict)
        .max(Comparator.naturalOrder())
        .orElse(Verdict.PASSED);
  }

  public String summary() {
    return switch (verdict()) {
      case PASSED -> "The set-up works.";
      case WARNING -> "The set-up runs. Read the warnings before you trust its figures.";
      case FAILED -> "The set-up does not work yet.";
    };
  }
}
