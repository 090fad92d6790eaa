package org.spacetaper.testing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.spacetaper.project.Design;
import org.spacetaper.project.DesignKeys;
import org.spacetaper.project.Samples;
import org.spacetaper.project.keys.Field;

/** Every project key, whichever kind of element, method or solver it belongs to. */
public final class AllKeys {
  private AllKeys() {}

  /** The fields of each kind, with all optional groups on, under names like "solver.type=nec2". */
  public static Map<String, List<Field>> byKind() {
    Design design = Samples.published().design();
    Map<String, List<Field>> kinds = new TreeMap<>();
    List<Field> common = opened(design, new HashMap<>());
    for (Field selector : common) {
      if (selector.key().matches("(element|solver)\\.type")) {
        String section = selector.key().replace("type", "");
        for (Field.Option kind : selector.choices()) {
          kinds.put(
              selector.key() + "=" + kind.value(),
              opened(design, new HashMap<>(Map.of(selector.key(), kind.value()))).stream()
                  .filter(
                      field ->
                          field.key().startsWith(section) && !field.key().equals(selector.key()))
                  .toList());
        }
      }
    }
    kinds.put(
        "project",
        common.stream()
            .filter(field -> !field.key().matches("(element|solver)\\.(?!type$).*"))
            .toList());
    return kinds;
  }

  private static List<Field> opened(Design design, Map<String, String> typed) {
    List<Field> fields = DesignKeys.fields(design, typed);
    int before = typed.size();
    fields.stream()
        .filter(field -> field.input() == Field.Input.GROUP)
        .forEach(group -> typed.put(group.key(), "true"));
    return typed.size() == before ? fields : opened(design, typed);
  }
}
