package org.examwright.io.sheet;

import java.util.List;
import java.util.function.Predicate;
import org.examwright.io.sheet.values.Text;

/** Recognises the tables that an office keeps beside those that we want, to leave them out. */
final class OtherTable {
  private static final int WORDS_OF_A_SENTENCE = 5;
  private final Sheet sheet;
  private final Known known;
  private final Heading name;
  private final List<Column> filled;
  private final List<Column> exams;
  private final List<Column> students;

  OtherTable(Table table, Known known) {
    this.known = known;
    sheet = table.blank.sheet();
    name = SheetEvidence.name(sheet);
    filled = table.filled().stream().filter(column -> !column.isCounter()).toList();
    exams =
        filled.stream()
            .filter(column -> !column.is(Kind.COUNT) && column.mostly(known.exams::has))
            .toList();
    students =
        filled.stream()
            .filter(
                column ->
                    column.is(Kind.COUNT)
                        ? column.heading.fit(Field.STUDENT) == Heading.Fit.SURE
                        : column.mostly(known.students::has))
            .toList();
  }

  /**
   * Why it is left out, or empty if it is not one of them.
   *
   * @param accepted whether the best reading would be used with no question
   */
  String reason(Reading best, boolean accepted) {
    Role role = best.plan().role();
    boolean nobody =
        students.isEmpty()
            && !any(column -> column.is(Kind.STUDENT_ID) || column.heading.names(Field.STUDENT));
    boolean open = nobody && (!accepted || role == Role.ENROLMENTS);
    if (sheet.hidden()) {
      return "It is a hidden sheet.";
    } else if (!accepted && isNotes()) {
      return "It seems to hold notes.";
    } else if ((open || (nobody && role == Role.EXAMS)) && countsClashes()) {
      return "It seems to count clashes, which are worked out from the enrolments.";
    } else if ((open || (nobody && role == Role.EXAMS)) && pairsExams()) {
      return "It seems to pair exams with each other. To hold exams together, give them a same-time rule.";
    } else if (open && exams.isEmpty() && isStaff()) {
      return "It seems to list staff, who sit no exams. If they invigilate, import it as the invigilators; if they must attend exams, as the exams.";
    } else if (accepted) {
      return "";
    } else if (nobody && !exams.isEmpty() && any(OtherTable::isOfStaff)) {
      return "It seems to say who teaches what. If they must attend, import it as the exams, with their column as the staff.";
    } else if (exams.isEmpty() && differ(students)) {
      return "It seems to be a seating plan.";
    }
    boolean more =
        best.plan().shape().repeats(Field.EXAM)
            || best.values(Field.EXAM).is(Kind.EXAM_CODE)
            || best.findings().has(Evidence.BARE_PERCENTAGES);
    return exams.isEmpty() && students.size() == 1 && students.get(0).isUnique() && !more
        ? "It seems to list the students, without their exams."
        : "";
  }

  private boolean any(Predicate<Column> test) {
    return filled.stream().anyMatch(test);
  }

  private static boolean differ(List<Column> columns) {
    return columns.size() > 1 && !columns.get(0).cells.equals(columns.get(1).cells);
  }

  private static boolean isOfStaff(Column column) {
    return column.heading.says(Topic.TEACHER, Topic.STAFF);
  }

  private boolean isNotes() {
    Predicate<String> sentence =
        cell ->
            Text.words(cell).size() >= WORDS_OF_A_SENTENCE
                && !Kind.CODE.has(Text.words(cell).get(0));
    return name.saysOnly(Topic.NOTES, Topic.READ_ME)
        || (filled.size() < 2 && filled.stream().allMatch(column -> column.mostly(sentence)));
  }

  private boolean countsClashes() {
    boolean square = !exams.isEmpty() && sheet.row(0).stream().filter(known.exams::has).count() > 2;
    return name.says(Topic.CLASH)
        || any(column -> column.heading.says(Topic.CLASH) && column.is(Kind.COUNT))
        || (square && filled.stream().skip(1).allMatch(column -> column.is(Kind.COUNT)));
  }

  private boolean pairsExams() {
    Predicate<Column> joint =
        column -> column.heading.says(Topic.JOINT) || column.heading.names(Field.CROSS_LISTED);
    return name.says(Topic.JOINT)
        || any(joint.and(column -> column.isFull() && column.is(Kind.EXAM_CODE)))
        || (exams.size() == 2 && differ(exams) && exams.stream().allMatch(Column::isFull));
  }

  private boolean isStaff() {
    boolean headed =
        filled.stream().limit(2).anyMatch(OtherTable::isOfStaff)
            && !any(column -> column.heading.names(Field.EXAM));
    return name.saysOnly(Topic.TEACHER, Topic.STAFF)
        || ((headed || name.says(Topic.TEACHER, Topic.STAFF))
            && !any(column -> column.is(Kind.TIME, Kind.EXAM_CODE)));
  }
}
