package org.examwright.io.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Gives the fields that are not a reading's keys to the columns with the best evidence for them.
 */
final class FurtherColumns {
  /** What a column needs where there are headings, and where there are none. */
  private static final int WORTH_USING = 3;

  private static final int WORTH_USING_UNHEADED = 1;
  private static final Set<Field> KEYS_ONLY =
      EnumSet.of(Field.EXAM, Field.EXAM_NUMBER, Field.STUDENT, Field.GROUP);
  private static final Set<Field> OF_AN_EXAM =
      EnumSet.of(Field.TITLE, Field.DEPARTMENT, Field.DURATION);

  private record Use(Field field, Column column, int weight) {}

  private final Layouts layouts;
  private final Plan keyed;
  private final Map<Field, Column> keys;
  private final List<Use> uses = new ArrayList<>();

  /**
   * @param settled the fields that are keys, whether or not a column has them
   */
  FurtherColumns(Layouts layouts, Plan keyed, Map<Field, Column> keys, Set<Field> settled) {
    this.layouts = layouts;
    this.keyed = keyed;
    this.keys = keys;
    int needed = layouts.table.isHeaded() ? WORTH_USING : WORTH_USING_UNHEADED;
    for (Field field : keyed.role().fields()) {
      for (Column column :
          settled.contains(field) || !isWanted(field) ? List.<Column>of() : layouts.columns()) {
        int weight = weight(field, column);
        if (weight >= needed) {
          uses.add(new Use(field, column, column.isEmpty() ? 0 : weight));
        }
      }
    }
    uses.sort(Comparator.comparingInt(use -> -use.weight()));
  }

  private boolean isWanted(Field field) {
    Shape shape = keyed.shape();
    if (keyed.role() == Role.TIMETABLE && (field == Field.STUDENT || field == Field.HEAD_COUNT)) {
      // It has a row for each candidate, or else it counts them.
      return (field == Field.STUDENT)
          == layouts.columns().stream()
              .map(column -> column.heading)
              .anyMatch(heading -> heading.names(Field.STUDENT) && !heading.says(Topic.STUDENTS));
    } else if (keyed.role() != Role.ENROLMENTS || KEYS_ONLY.contains(field)) {
      return !KEYS_ONLY.contains(field) && (field != Field.EXAMS || keyed.role() == Role.RULES);
    } else if (OF_AN_EXAM.contains(field)) {
      return shape != Shape.NAMES && !shape.repeats(Field.EXAM);
    }
    // Beside students' ids, a count is of something else, or only repeats what they show.
    return field == Field.STATUS
        || (field != Field.HEAD_COUNT
            && shape != Shape.HEAD_COUNTS
            && !shape.repeats(Field.STUDENT));
  }

  private int weight(Field field, Column column) {
    Findings found = layouts.weigh(field, column);
    Column owner =
        field == Field.STUDENT_NAME
            ? keys.get(Field.STUDENT)
            : OF_AN_EXAM.contains(field) ? keys.get(Field.EXAM) : null;
    if (keyed.role() == Role.ENROLMENTS
        && found.weight() > 0
        && owner != null
        && owner.cells.size() == column.cells.size()) {
      found.add(column.follows(owner) ? Evidence.FOLLOWS_ITS_KEY : Evidence.VARIES_FOR_ONE_KEY);
    }
    // Beside a column of first names, "Name" heads the surnames.
    boolean surnames =
        field == Field.SURNAME
            && column.heading.saysOnly(Topic.NAME)
            && column.share(cell -> cell.contains(" ")) < 0.5
            && layouts.columns().stream().anyMatch(other -> other.heading.says(Topic.GIVEN));
    return surnames ? Evidence.NAMED.weight : found.weight();
  }

  /** The best plan, and one for each other column that would do as well for the lengths. */
  Stream<Plan> plans() {
    List<Field> fields = new ArrayList<>(keyed.columns());
    for (Use use : uses) {
      int at = use.column().index();
      if (fields.get(at) == Field.IGNORED
          && (!fields.contains(use.field()) || repeats(use, fields))) {
        fields.set(at, use.field());
      }
    }
    Plan best = withHours(keyed.laidOut(keyed.shape(), fields));
    int lengths =
        best.has(Field.DURATION)
            ? weight(Field.DURATION, layouts.table.columns.get(fields.indexOf(Field.DURATION)))
            : 0;
    return Stream.concat(
        Stream.of(best),
        uses.stream()
            .filter(
                use ->
                    use.field() == Field.DURATION
                        && use.weight() >= Math.max(1, lengths - Evidence.CLOSE)
                        && best.columns().get(use.column().index()) == Field.IGNORED)
            .map(use -> best.withColumns(use.column().places, Field.DURATION)));
  }

  /** A timetable's rooms may be under "Room 1" and "Room 2". */
  private boolean repeats(Use use, List<Field> fields) {
    return switch (use.field()) {
      case ROOM ->
          keyed.role() == Role.TIMETABLE
              && layouts.table.columns.get(fields.indexOf(Field.ROOM)).isNumberedLike(use.column());
      case UNAVAILABLE -> true;
      case START -> false;
      default -> Shape.PAIRS.repeats(use.field());
    };
  }

  /** A length may be in two columns, "Hours" and "Minutes". */
  private Plan withHours(Plan plan) {
    int minutes = plan.column(Field.DURATION);
    Heading before = Heading.of(plan.heading(minutes - 1));
    boolean split =
        before.says(Topic.HOURS)
            && before.mayName(Field.DURATION)
            && layouts.table.columns.get(minutes).numbers().getMax() < 60;
    return split ? plan.withColumns(List.of(minutes - 1, minutes), Field.DURATION) : plan;
  }
}
