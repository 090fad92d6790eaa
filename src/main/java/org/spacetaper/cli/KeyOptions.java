package org.spacetaper.cli;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.spacetaper.project.keys.Draft;
import org.spacetaper.support.InputException;

/** Options that stand for the keys of a record, and so share their bounds and their parsing. */
final class KeyOptions<T extends Record> {
  private final Draft<T> draft;
  private final Map<String, String> optionsByKey = new HashMap<>();

  KeyOptions(Class<T> type, T defaults) {
    draft = new Draft<>(type, defaults);
  }

  /** Takes an option's text, if it was given. */
  KeyOptions<T> take(String option, String key, @Nullable String text) {
    optionsByKey.put(key, option);
    if (text != null) {
      try {
        draft.set(key, text);
      } catch (InputException e) {
        throw byOption(e);
      }
    }
    return this;
  }

  T build() {
    return naming(draft::build);
  }

  /** Does work whose refusal of one of these keys is to name its option. */
  <R> R naming(Supplier<R> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw byOption(e);
    }
  }

  private InputException byOption(InputException fault) {
    return fault.key().map(optionsByKey::get).map(fault::at).orElse(fault);
  }
}
