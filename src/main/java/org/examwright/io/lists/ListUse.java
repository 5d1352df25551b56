package org.examwright.io.lists;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.examwright.model.Arrangements;
import org.examwright.model.ExtraTime;
import org.examwright.model.When;

/** What a list is meant to do to the project's own list of that kind. */
public enum ListUse {
  REPLACE,
  ADD,
  REMOVE;

  /** The project's list afterwards. An added item takes the place of one with the same key. */
  public <T> List<T> apply(List<T> own, Collection<T> listed, Function<T, ?> key) {
    Map<Object, T> items = new LinkedHashMap<>();
    if (this != REPLACE) {
      own.forEach(item -> items.put(key.apply(item), item));
    }
    for (T item : listed) {
      if (this == REMOVE) {
        items.remove(key.apply(item));
      } else {
        items.put(key.apply(item), item);
      }
    }
    return List.copyOf(items.values());
  }

  /**
   * One student's arrangements afterwards. What the row does not mention stays, unless it replaces.
   */
  public Arrangements apply(Arrangements own, Arrangements listed) {
    return new Arrangements(
        amount(own.extraTime(), listed.extraTime(), ExtraTime.NONE),
        amount(own.restBreaks(), listed.restBreaks(), ExtraTime.NONE),
        apply(own.needs(), listed.needs(), need -> need),
        amount(own.roomLimit(), listed.roomLimit(), 0),
        new When(apply(own.unavailable().options(), listed.unavailable().options(), time -> time)));
  }

  private <T> T amount(T own, T listed, T none) {
    if (this != REPLACE && listed.equals(none)) {
      return own;
    }
    return this == REMOVE ? none : listed;
  }
}
