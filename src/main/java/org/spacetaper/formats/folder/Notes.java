package org.spacetaper.formats.folder;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers what an import has to tell the user. */
final class Notes {
  private final Map<Finding.Topic, Finding> findings = new EnumMap<>(Finding.Topic.class);
  private final Set<String> warnings = new LinkedHashSet<>();

  private boolean conjugated;

  void markConjugated() {
    conjugated = true;
  }

  /** Whether the patterns came in the other time convention. */
  boolean isConjugated() {
    return conjugated;
  }

  /** Replaces an earlier finding on the topic. */
  void find(Finding.Topic topic, String value, Finding.Source source) {
    findings.put(topic, new Finding(topic, value, source));
  }

  void warn(String text) {
    warnings.add(text);
  }

  List<Finding> findings() {
    return List.copyOf(findings.values());
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }
}
