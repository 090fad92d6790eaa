package org.spacetaper.ui.session;

import java.util.List;
import java.util.Set;
import org.spacetaper.project.Design;
import org.spacetaper.project.DesignKeys;
import org.spacetaper.project.Run;
import org.spacetaper.project.TradeOff;
import org.spacetaper.project.keys.Field;

/** How a result's inputs relate to the present design. */
public enum Standing {
  CURRENT,
  /** It has other values by intent, and its name says which, as with the runs of a study. */
  VARIANT,
  OUTDATED;

  /** A study may also have to move the start, to keep it inside the limit that it varies. */
  private static final Set<String> START = Set.of("array.positionsWl", "array.initialSpacingWl");

  public static Standing of(Run run, Design present) {
    List<String> keys = run.changedKeys(present);
    if (keys.isEmpty()) {
      return CURRENT;
    }
    List<String> named =
        DesignKeys.fields(run.inputs()).stream()
            .filter(field -> keys.contains(field.key()) && run.name().contains(wording(field)))
            .map(Field::key)
            .toList();
    boolean explained = keys.stream().allMatch(key -> named.contains(key) || START.contains(key));
    return explained && !named.isEmpty() ? VARIANT : OUTDATED;
  }

  static Standing of(Design inputs, Design present) {
    return inputs.equals(present) ? CURRENT : OUTDATED;
  }

  private static String wording(Field field) {
    return field.key().equals("beams.scanDeg")
        ? TradeOff.SCAN_RANGE.label()
        : field.declaration().label() + " ";
  }
}
