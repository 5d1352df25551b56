package org.examwright.ui.tables.sheet;

import java.util.List;
import org.examwright.model.Problem;
import org.examwright.model.Project;

/** What one table lists, and how its items are changed. {@link SheetViewModel} does the rest. */
public interface SheetContent<T> {

  /** "exam". */
  String noun();

  List<T> items(Problem problem);

  /** Pasted rows without a header fill these in order, from the first that can be edited. */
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
  default boolean hides(T item, String word) {
    return false;
  }
}
