package org.spacetaper.support;

import java.nio.file.Path;

/**
 * The user's input cannot be used. The message names the file, line or key, the cause and the
 * remedy. Commands end with exit status 2.
 */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** A fault in the value of a project key such as {@code array.count}. */
  public static InputException atKey(String key, String causeAndRemedy) {
    return new InputException(key + ": " + causeAndRemedy);
  }

  /** The same fault, with the file that it was found in named first. */
  public InputException in(Path file) {
    return new InputException(file + ": " + getMessage(), this);
  }
}
