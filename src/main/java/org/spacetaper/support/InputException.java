package org.spacetaper.support;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The user's input cannot be used. The message names the file, line or key, the cause and the
 * remedy. Commands end with exit status 2.
 */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final @Nullable String key;
  private final String reason;

  public InputException(String message) {
    super(message);
    key = null;
    reason = message;
  }

  /** A fault that wraps another keeps that one's key and reason. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
    key = cause instanceof InputException inner ? inner.key : null;
    reason = cause instanceof InputException inner && key != null ? inner.reason : message;
  }

  private InputException(String key, String reason) {
    super(key + ": " + reason);
    this.key = key;
    this.reason = reason;
  }

  /** A fault in the value of a project key such as {@code array.count}. */
  public static InputException atKey(String key, String causeAndRemedy) {
    return new InputException(key, causeAndRemedy);
  }

  /** The key at fault, if the fault lies in one. */
  public Optional<String> key() {
    return Optional.ofNullable(key);
  }

  /** The cause and remedy without the {@link #key}; the whole message if there is no key. */
  public String reason() {
    return reason;
  }

  /** The same reason, as a fault of this key. */
  public InputException at(String otherKey) {
    InputException fault = atKey(otherKey, reason);
    fault.initCause(this);
    return fault;
  }

  /** The same fault, with the file that it was found in named first. */
  public InputException in(Path file) {
    return new InputException(file + ": " + getMessage(), this);
  }
}
