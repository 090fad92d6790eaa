package org.spacetaper.project;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.Stream;
import org.spacetaper.support.Reporter;
import org.spacetaper.support.Warning;

/** Passes on what the work for one run reports, and keeps its warnings for that run. */
final class HeardWarnings implements Reporter {
  private final Reporter next;
  private final Set<String> texts = new CopyOnWriteArraySet<>();

  HeardWarnings(Reporter next) {
    this.next = next;
  }

  @Override
  public void status(String text) {
    next.status(text);
  }

  @Override
  public void warn(String text) {
    texts.add(text);
    next.warn(text);
  }

  @Override
  public void log(String line) {
    next.log(line);
  }

  /** The findings, and then what was heard besides them. */
  List<Warning> after(List<Warning> findings) {
    return Stream.concat(
            findings.stream(),
            texts.stream()
                .filter(text -> findings.stream().noneMatch(found -> found.text().equals(text)))
                .map(text -> new Warning(Warning.Topic.OTHER, text)))
        .toList();
  }
}
