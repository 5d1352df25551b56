package org.examwright.io.sheet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.examwright.io.sheet.values.CalendarWords;
import org.examwright.io.sheet.values.SessionWords;
import org.examwright.io.sheet.values.Spellings;
import org.examwright.io.sheet.values.Text;
import org.examwright.model.Words;

/** Tests a plan for enrolments against common sense. */
final class Oddities {
  private static final int SAMPLE_ROWS = 5_000;
  private static final int MOST_EXAMS_EACH = 40;
  private static final int FEWEST_ROWS = 5;
  static final int FEWEST_EXAMS = 8;
  private static final Set<String> NOBODY =
      Set.copyOf(
          Text.words(
              "left right middle centre center front back male female m f yes no y n true false present absent pass fail tba tbd"));

  private final Plan plan;
  private final ColumnSample students;
  private final ColumnSample exams;

  private Oddities(Plan plan) {
    this.plan = plan;
    students = sample(Codes.of(plan, Field.STUDENT, SAMPLE_ROWS));
    exams = sample(Codes.of(plan, Field.EXAM, SAMPLE_ROWS));
  }

  private static ColumnSample sample(List<String> cells) {
    return new ColumnSample(0, "", Heading.of(""), cells, cells.size());
  }

  /** What would be absurd if the table were read so, as a sentence with a few of its values. */
  static Optional<String> of(Plan plan, Spellings listedExams) {
    Oddities test = new Oddities(plan);
    String heading = plan.heading(plan.column(Field.STUDENT));
    if (!TimeLabel.of(heading).isEmpty() && !Heading.of(heading).says(Topic.STUDENT)) {
      return Optional.of(
          "Its students would be those under "
              + Text.quote(heading)
              + ", which heads a column of a timetable.");
    }
    return test.ofExams(listedExams).or(() -> test.ofStudents(listedExams));
  }

  /**
   * Whether these are lists of one exam's candidates each, whose classes were taken for exams:
   * every student is once on a list, and has the same "exam" on all of them.
   */
  static boolean areClassLists(List<Plan> plans, Spellings listedExams) {
    if (plans.size() < 2
        || !plans.stream()
            .allMatch(plan -> plan.shape() == Shape.PAIRS && !plan.answers().confirmed())) {
      return false;
    }
    Map<String, String> examOf = new HashMap<>();
    int again = 0;
    int changed = 0;
    for (Plan plan : plans) {
      Oddities list = new Oddities(plan);
      if (list.students.isEmpty()
          || list.students.pairsWith(list.exams) != list.students.distinct()
          || list.exams.mostly(listedExams::knows)
          || list.exams.cells().contains(ClassLists.exam(plan))) {
        return false;
      }
      for (int row = 0; row < list.students.cells().size(); row++) {
        String exam = list.exams.cells().get(row);
        String before = examOf.put(list.students.cells().get(row), exam);
        again += exam.equals(before) ? 1 : 0;
        changed += before == null || exam.equals(before) ? 0 : 1;
      }
    }
    return changed == 0 && 20 * again > examOf.size();
  }

  private Optional<String> ofExams(Spellings listed) {
    if (exams.isEmpty() || exams.mostly(listed::knows)) {
      return Optional.empty();
    }
    if (exams.mostly(Oddities::isDayOrTime)) {
      return called("exams", exams, "like days or times");
    }
    if (exams.mostly(
        cell ->
            ClassLists.UNNAMED.matcher(Text.fold(cell)).matches()
                || NOBODY.contains(Text.fold(cell)))) {
      return called("exams", exams, "unlike the names of exams");
    }
    if (plan.headerRow() == Plan.NO_HEADER
        && plan.shape() == Shape.PAIRS
        && students.distinct() == students.cells().size()
        && exams.isCounts()
        && !exams.isNumberedInTurn()
        && !exams.isDense()) {
      return called("exams", exams, "like head counts");
    }
    return Optional.empty();
  }

  private Optional<String> ofStudents(Spellings listed) {
    if (students.isEmpty()) {
      return Optional.empty();
    }
    if (students.mostly(Oddities::isDayOrTime)) {
      return called("students", students, "like days or times");
    }
    if (students.share(cell -> NOBODY.contains(Text.fold(cell))) > 0.9) {
      return called("students", students, "unlike ids or names");
    }
    Set<String> codes = new HashSet<>(exams.cells());
    if (students.mostly(
        cell -> Text.hasLetter(cell) && (codes.contains(cell) || listed.knows(cell)))) {
      return called("students", students, "like the codes of exams");
    }
    if (students.mostly(cell -> Heading.of(cell).says(Topic.ROOM) && Heading.of(cell).isKnown())) {
      return called("students", students, "like rooms");
    }
    if (plan.shape() == Shape.CLASS_LIST
        && students.cells().size() > FEWEST_EXAMS
        && !students.isUnique()
        && hasSeveralHeaders()) {
      return Optional.of(
          "It would be one list, of those who sit "
              + ClassLists.exam(plan)
              + ", though it begins again and names some students several times.");
    }
    if (exams.distinct() > 2 * students.distinct()
        && exams.distinct() >= FEWEST_EXAMS
        && exams.mostly(cell -> cell.matches("\\D?\\d{6,}"))
        && students.mostly(cell -> cell.matches("\\p{L}{2,}\\W?\\d{3,4}"))) {
      return called("students", students, "like the codes of exams");
    }
    if (plan.shape() == Shape.EXAM_COLUMNS
        && students.isCounts()
        && !students.isNumberedInTurn()
        && exams.distinct() >= FEWEST_EXAMS
        && students.cells().size() <= 3 * exams.distinct()) {
      return called("students", students, "like head counts");
    }
    return plan.shape() == Shape.PAIRS && !exams.isEmpty() ? ofPairs() : Optional.empty();
  }

  private boolean hasSeveralHeaders() {
    return plan.sheet()
        .rowsFrom(plan.firstRow())
        .mapToObj(plan.sheet()::row)
        .anyMatch(plan.sheet().row(plan.headerRow())::equals);
  }

  private Optional<String> ofPairs() {
    long pairs = students.pairsWith(exams);
    if (pairs > (long) MOST_EXAMS_EACH * students.distinct()) {
      return Optional.of(
          "It would give students such as "
              + examples(students)
              + " about "
              + pairs / students.distinct()
              + " exams each.");
    }
    Heading heading = Heading.of(plan.heading(plan.column(Field.STUDENT)));
    // A heading is no excuse for a single student, nor "Students" for small numbers.
    boolean headed =
        heading.fit(Field.STUDENT) > 8
            && students.distinct() > 1
            && !(heading.plural() && students.isCounts());
    boolean numbers = students.isCounts() && !students.isNumberedInTurn();
    if (!headed
        && exams.distinct() >= (numbers ? 1 : 3) * FEWEST_EXAMS
        && pairs >= 0
        && pairs <= (numbers ? 3 : 1.2) * exams.distinct()) {
      return Optional.of(
          "It would give "
              + Words.count(exams.distinct(), "exam")
              + " only "
              + Words.count(pairs, "enrolment")
              + ", by students called "
              + examples(students)
              + ".");
    }
    if (!headed
        && pairs > 2
        && pairs == exams.distinct()
        && ColumnSample.of(plan).stream()
            .anyMatch(
                column ->
                    plan.columns().get(column.index()) == Field.IGNORED
                        && column.isCounts()
                        && !column.isCounter())) {
      return Optional.of(
          "It would give each exam only one student, such as "
              + examples(students)
              + ", though it has a column that may be head counts.");
    }
    if (!headed
        && pairs >= FEWEST_ROWS
        && students.distinct() == pairs
        && exams.distinct() == pairs) {
      return Optional.of(
          "It would give each exam one student, and each student one exam: "
              + Text.quote(students.cells().get(0))
              + " would sit "
              + Text.quote(exams.cells().get(0))
              + ".");
    }
    return Optional.empty();
  }

  private static boolean isDayOrTime(String cell) {
    // Codes such as 1030H, MON1 and 10-11-12 are left alone.
    return (cell.contains(":")
            && (Times.isPlainlyTime(cell) || !DateAndTime.of(cell).time().isEmpty()))
        || (!Text.isDigits(cell) && (cell.length() > 8 || cell.contains("/")) && Dates.isDate(cell))
        || (cell.length() > 5 && CalendarWords.weekday(cell).isPresent())
        || (cell.length() > 2 && SessionWords.isKnown(cell));
  }

  private static Optional<String> called(String what, ColumnSample cells, String like) {
    return Optional.of(
        "Its " + what + " would be called " + examples(cells) + ", which is " + like + ".");
  }

  static String examples(ColumnSample cells) {
    return Words.list(cells.cells().stream().distinct().limit(3).map(Text::quote).toList());
  }
}
