package org.examwright.io.sheet;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.SessionWords;
import org.examwright.io.sheet.values.Text;
import org.examwright.model.IdOrder;
import org.examwright.model.Words;

/** The times of sessions that a table only names, as "Morning", "PM" or "2". */
final class Sessions {
  static final String WHOLE_DAY = "day";
  private static final int FIRST_HOUR = 9;
  private static final int LAST_HOUR = 17;

  private final Plan plan;
  private final List<String> names;

  /**
   * @param cells those that say when a period starts
   */
  Sessions(Plan plan, List<String> cells) {
    this.plan = plan;
    List<String> distinct =
        cells.stream().filter(cell -> !Ids.tidy(cell).isEmpty()).distinct().toList();
    List<String> untimed =
        distinct.stream().filter(cell -> Times.findSpan(unlabelled(cell)).isEmpty()).toList();
    boolean allNamed =
        untimed.size() == distinct.size() && distinct.size() <= SessionWords.MOST_A_DAY;
    names =
        isNumbered(distinct) || allNamed
            ? distinct.stream()
                .sorted(
                    Comparator.comparing(
                            (String name) -> SessionWords.usualStart(name).orElse("12:00"))
                        .thenComparing(IdOrder.NATURAL))
                .toList()
            : untimed.stream().filter(SessionWords::isKnown).toList();
  }

  /** 1, 2, 3 are not hours of the day, though 9, 1 may be. */
  private boolean isNumbered(List<String> cells) {
    int[] numbers =
        cells.stream()
            .mapToInt(cell -> cell.matches("\\d\\d?") ? Integer.parseInt(cell) : 99)
            .sorted()
            .toArray();
    if (numbers.length == 0 || numbers[numbers.length - 1] > SessionWords.MOST_A_DAY) {
      return false;
    }
    int last = numbers[numbers.length - 1];
    return (numbers[0] <= 1 && last - numbers[0] < numbers.length)
        || (last < 7 && Heading.of(plan.heading(plan.column(Field.START))).says(Topic.PERIOD));
  }

  /** "Morning 9:00-12:00" gives its own time. */
  private static String unlabelled(String cell) {
    String[] parts = cell.split("[:,]? (- )?", 2);
    return parts.length == 2 && SessionWords.isKnown(parts[0]) && Text.hasDigit(parts[1])
        ? parts[1]
        : cell;
  }

  /** Whether every session has a time; if not, it asks. */
  boolean settle(Rows rows) {
    List<Question.Blank> open = new ArrayList<>();
    for (String name : names) {
      Optional<String> time =
          plan.answers().meaningOf(name).filter(given -> Times.findSpan(given).isPresent());
      time.ifPresentOrElse(
          given -> rows.notes().add("Sessions were given these times", name + " " + given),
          () -> open.add(new Question.Blank(name, suggestion(name))));
    }
    if (!open.isEmpty()) {
      rows.askMeanings(
          "When "
              + (open.size() == 1 ? "does the session " : "do the sessions ")
              + Words.list(open.stream().map(blank -> Text.quote(blank.wording())).toList())
              + " start? Give a time such as 09:00, or 09:00-12:00.",
          "--session",
          open);
    }
    return open.isEmpty();
  }

  private String suggestion(String name) {
    int step =
        names.size() <= 2 ? 300 : 60 * (LAST_HOUR - FIRST_HOUR) / (names.size() - 1) / 15 * 15;
    // Two sessions must not be offered one time, which would merge them.
    boolean allUsual =
        names.stream().flatMap(other -> SessionWords.usualStart(other).stream()).distinct().count()
            == names.size();
    return SessionWords.usualStart(name)
        .filter(start -> allUsual)
        .orElse(
            LocalTime.of(FIRST_HOUR, 0).plusMinutes((long) step * names.indexOf(name)).toString());
  }

  /** The time that the cell gives or names. */
  String time(String cell) {
    return names.contains(cell) ? plan.answers().meaningOf(cell).orElse(cell) : unlabelled(cell);
  }
}
