package org.examwright.ui.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Something that happens, as opposed to a value that lasts. */
public final class Signal<T> {
  private final List<Consumer<T>> listeners = new ArrayList<>();

  public void listen(Consumer<T> listener) {
    listeners.add(listener);
  }

  public void send(T value) {
    List.copyOf(listeners).forEach(listener -> listener.accept(value));
  }
}
