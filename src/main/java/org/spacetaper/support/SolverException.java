package org.spacetaper.support;

/**
 * A solver or job failed on valid input. The message gives the cause, the remedy and, for an
 * external program, the end of its log. Commands end with exit status 1.
 */
public class SolverException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public SolverException(String message) {
    super(message);
  }

  public SolverException(String message, Throwable cause) {
    super(message, cause);
  }
}
