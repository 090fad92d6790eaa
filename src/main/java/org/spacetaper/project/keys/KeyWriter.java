package org.spacetaper.project.keys;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.spacetaper.project.keys.ValueType.Choice;
import org.spacetaper.project.keys.ValueType.Group;
import org.spacetaper.support.Key;
import org.spacetaper.support.Kind;

/** Turns a record of keys into the JSON that {@link KeyReader} reads back. */
public final class KeyWriter {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private KeyWriter() {}

  public static ObjectNode write(Record record) {
    return write(record, UnaryOperator.identity());
  }

  /** Writes the record with every path of a file or folder passed through {@code paths}. */
  public static ObjectNode write(Record record, UnaryOperator<String> paths) {
    ObjectNode object = NODES.objectNode();
    if (record.getClass().isAnnotationPresent(Kind.class)) {
      object.put(Group.SELECTOR, Group.kindOf(record.getClass()).value());
    }
    for (Slot slot : Slot.of(record.getClass())) {
      boolean isPath = slot.key().unit() == Key.Unit.FILE || slot.key().unit() == Key.Unit.FOLDER;
      slot.get(record).ifPresent(value -> object.set(slot.name(), node(value, isPath, paths)));
    }
    return object;
  }

  private static JsonNode node(Object value, boolean isPath, UnaryOperator<String> paths) {
    if (value instanceof Record record) {
      return write(record, paths);
    }
    if (value instanceof List<?> list) {
      return NODES
          .arrayNode()
          .addAll(list.stream().map(item -> node(item, isPath, paths)).toList());
    }
    if (value instanceof Map<?, ?> map) {
      ObjectNode object = NODES.objectNode();
      map.forEach((name, text) -> object.put(name.toString(), text.toString()));
      return object;
    }
    if (value instanceof Enum<?> constant) {
      return NODES.textNode(Choice.spelling(constant));
    }
    if (value instanceof Boolean flag) {
      return NODES.booleanNode(flag);
    }
    if (value instanceof Number number) {
      boolean whole =
          !(number instanceof Double real)
              || (real == Math.rint(real) && Math.abs(real) < 1e15 && !real.equals(-0.0));
      return whole ? NODES.numberNode(number.longValue()) : NODES.numberNode(number.doubleValue());
    }
    return NODES.textNode(isPath ? paths.apply(value.toString()) : value.toString());
  }
}
