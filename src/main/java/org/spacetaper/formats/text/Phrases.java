package org.spacetaper.formats.text;

import java.util.List;
import java.util.stream.Collectors;
import org.spacetaper.support.Numbers;

/** Pieces of messages. */
public final class Phrases {
  private static final int MOST_LISTED = 10;

  private Phrases() {}

  /** The first few items, and how many more there are. */
  public static String listed(List<String> items) {
    return items.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
        + (items.size() > MOST_LISTED ? " and " + (items.size() - MOST_LISTED) + " more" : "");
  }

  /** A share as a percentage with one decimal. */
  public static String percent(double share) {
    return Numbers.fixed(100 * share, 1) + " %";
  }
}
