package org.spacetaper.support;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names a record of a sealed interface: the value of {@code type} that selects it in a project. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Kind {
  /** The value in the file. */
  String value();

  /** The name in a form. */
  String label();
}
