package org.examwright.io.file;

import java.util.List;
import java.util.function.Function;

/** What a file held, and what the officer should know about it. */
public record Loaded<T>(T value, List<String> warnings) {
  public Loaded {
    warnings = List.copyOf(warnings);
  }

  public static <T> Loaded<T> of(T value) {
    return new Loaded<>(value, List.of());
  }

  public <U> Loaded<U> map(Function<? super T, U> change) {
    return new Loaded<>(change.apply(value), warnings);
  }
}
