package org.examwright.model;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value worked out once, by whichever thread first needs it. */
final class Lazy<T> {
  private @Nullable T value;

  synchronized T get(Supplier<T> source) {
    if (value == null) {
      value = source.get();
    }
    return value;
  }
}
