package org.spacetaper.project.keys;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.spacetaper.support.Key;

/** One key of a record. */
record Slot(RecordComponent component, Key key, ValueType type) {
  private static final ObjectMapper JSON = new ObjectMapper();

  static List<Slot> of(Class<?> record) {
    return Arrays.stream(record.getRecordComponents())
        .map(
            c ->
                new Slot(
                    c,
                    Objects.requireNonNull(c.getAnnotation(Key.class), c::toString),
                    ValueType.of(c.getGenericType())))
        .toList();
  }

  /** The full name of a key inside the group at {@code parent}, which is empty at the top. */
  static String path(String parent, String name) {
    return parent.isEmpty() ? name : parent + "." + name;
  }

  String name() {
    return key.name().isEmpty() ? component.getName() : key.name();
  }

  boolean isOptional() {
    Class<?> declared = component.getType();
    return declared == Optional.class
        || declared == OptionalDouble.class
        || declared == OptionalInt.class;
  }

  /** The given value, or else the key's default. */
  Optional<JsonNode> valueIn(JsonNode parent) {
    if (parent.hasNonNull(name())) {
      return Optional.of(parent.get(name()));
    }
    try {
      return key.fallback().isEmpty()
          ? Optional.empty()
          : Optional.of(JSON.readTree(key.fallback()));
    } catch (JsonProcessingException e) {
      throw new IllegalStateException("The default of " + component + " is not JSON", e);
    }
  }

  /** The component's value in a record, out of its optional wrapper. */
  Optional<?> get(Record record) {
    Object value;
    try {
      value = component.getAccessor().invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot read " + component, e);
    }
    if (value instanceof OptionalDouble number) {
      return number.stream().boxed().findFirst();
    }
    if (value instanceof OptionalInt number) {
      return number.stream().boxed().findFirst();
    }
    return value instanceof Optional<?> optional ? optional : Optional.of(value);
  }

  /** The constructor argument for a value, which is absent only for an optional key. */
  Object argument(Optional<Object> value) {
    if (component.getType() == OptionalDouble.class) {
      return value.stream().mapToDouble(Double.class::cast).findFirst();
    }
    if (component.getType() == OptionalInt.class) {
      return value.stream().mapToInt(Integer.class::cast).findFirst();
    }
    return isOptional() ? value : value.orElseThrow();
  }
}
