package org.examwright.ui.tables.sheet;

import java.util.List;
import java.util.function.Predicate;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.ui.text.Texts;

/** What one table lists, and how its items are changed. {@link SheetViewModel} does the rest. */
public interface SheetContent<T> {

  /** What every table says in its own words. */
  enum Phrase {
    TITLE,
    COUNT,
    ADD,
    ADD_FIRST,

    NO_MATCH,
    EMPTY,
    ADVICE
  }

  /** The key under which the bundle has each {@link Phrase}. */
  String phrases();

  default String say(Phrase phrase, Object... arguments) {
    return Texts.of(phrases(), phrase, arguments);
  }

  List<T> items(Project project);

  List<SheetColumn<T>> columns();

  /** What stays the same when the item is edited or moves, as far as anything does. */
  Object key(T item);

  /** How the name of an undo step refers to the item. */
  String name(T item);

  /** An item to add after these, which are the problem's own and any just added. */
  T fresh(List<T> items, Problem problem);

  /** Replaces the items with some of them. */
  Problem keeping(Problem problem, List<T> items);

  /**
   * Replaces each item with the one at its position, and adds those that come after.
   *
   * @throws InvalidValueException if they are not valid together
   */
  default Project changing(Project project, List<T> items) {
    return project.withProblem(keeping(project.problem(), items));
  }

  /** The columns by which a pasted row under a header finds the item that it updates. */
  default List<SheetColumn<T>> identity() {
    return List.of();
  }

  /** Whether the timetable is at fault over this item. */
  default boolean isAlarming(T item) {
    return false;
  }

  /** Whether a search finds the item by something that its cells do not show. */
  default boolean isFoundBy(T item, String word) {
    return false;
  }

  /** A stand-in code such as ROOM4, for the item that comes after {@code count} others. */
  static String freeCode(String stem, int count, Predicate<String> taken) {
    int number = count + 1;
    while (taken.test(stem + number)) {
      number++;
    }
    return stem + number;
  }
}
