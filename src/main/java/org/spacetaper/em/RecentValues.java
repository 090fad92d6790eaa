package org.spacetaper.em;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps the few values that were used last. Safe to share among threads. */
final class RecentValues<K, V> {
  private final int capacity;
  private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);

  RecentValues(int capacity) {
    this.capacity = capacity;
  }

  /**
   * The kept value, or else a new one. It is made outside the lock, so work that is paused or
   * cancelled holds up nobody else.
   */
  V get(K key, Supplier<V> maker) {
    synchronized (values) {
      V kept = values.get(key);
      if (kept != null) {
        return kept;
      }
    }
    V made = maker.get();
    synchronized (values) {
      values.put(key, made);
      if (values.size() > capacity) {
        values.remove(values.keySet().iterator().next());
      }
    }
    return made;
  }
}
