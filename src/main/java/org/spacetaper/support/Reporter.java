package org.spacetaper.support;

/** Receives what long work has to tell the user. Calls may come from any thread. */
public interface Reporter {
  /** Discards everything. */
  Reporter SILENT = new Reporter() {};

  /** One short line on what is happening now; it replaces the previous one. */
  default void status(String text) {}

  /** Something the user should know before trusting the result. */
  default void warn(String text) {}

  /** One line of an external program's output. */
  default void log(String line) {}
}
