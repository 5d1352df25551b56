package org.examwright.io.sheet;

import static org.examwright.io.sheet.Evidence.A_DIARY;
import static org.examwright.io.sheet.Evidence.BARE_PERCENTAGES;
import static org.examwright.io.sheet.Evidence.DEFINING_COLUMN;
import static org.examwright.io.sheet.Evidence.LACKS_ITS_MARK;
import static org.examwright.io.sheet.Evidence.LEAVES_A_KEY_UNUSED;
import static org.examwright.io.sheet.Evidence.LEAVES_OUT_EXAMS;
import static org.examwright.io.sheet.Evidence.MEETS_NO_EXAM;
import static org.examwright.io.sheet.Evidence.MISSING_COLUMN;
import static org.examwright.io.sheet.Evidence.NOBODY_SITS;
import static org.examwright.io.sheet.Evidence.NOT_STUDENTS;
import static org.examwright.io.sheet.Evidence.OF_THE_PAST;
import static org.examwright.io.sheet.Evidence.OUT_OF_DATE;
import static org.examwright.io.sheet.Evidence.ROLE_IS_FILLED;
import static org.examwright.io.sheet.Evidence.ROLE_IS_NEEDED;
import static org.examwright.io.sheet.Evidence.SAME_HEADINGS;
import static org.examwright.io.sheet.Evidence.SHEET_NAMED_OTHERWISE;
import static org.examwright.io.sheet.Evidence.SHEET_NAMED_SO;
import static org.examwright.io.sheet.Evidence.STRANGERS;
import static org.examwright.io.sheet.Evidence.UNLIKE_IN_FORM;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.Text;

/** Finds the evidence for a reading's role, where the officer has not said what the sheet lists. */
final class RoleEvidence {
  private static final Map<Role, List<Topic>> NAMES =
      Map.of(
          Role.ENROLMENTS, List.of(Topic.ENROLMENT, Topic.STUDENT, Topic.STUDENTS),
          Role.EXAMS, List.of(Topic.EXAM, Topic.SUBJECT),
          Role.ROOMS, List.of(Topic.ROOM, Topic.SEATS),
          Role.PERIODS, List.of(Topic.PERIOD, Topic.TIME, Topic.DATE, Topic.DAY, Topic.DAYS),
          Role.RULES, List.of(Topic.RULE),
          Role.STUDENTS, List.of(Topic.PROVISIONS, Topic.EXTRA_TIME, Topic.STUDENTS),
          Role.GROUPS, List.of(Topic.GROUP),
          Role.INVIGILATORS, List.of(Topic.INVIGILATOR),
          Role.TIMETABLE, List.of(Topic.TIMETABLE));

  private final Reading reading;
  private final Plan plan;
  private final Findings found;
  private final Known known;
  private final Heading name;
  private final List<Role> namedRoles;
  private final boolean named;
  private final boolean filled;
  private final Column exams;
  private final Column students;

  RoleEvidence(Reading reading, Known known, Heading name) {
    this.reading = reading;
    this.known = known;
    this.name = name;
    plan = reading.plan();
    found = reading.findings();
    namedRoles =
        NAMES.keySet().stream()
            .filter(role -> NAMES.getOrDefault(role, List.of()).stream().anyMatch(name::says))
            .toList();
    // "Exam rooms" lists rooms.
    named =
        namedRoles.contains(plan.role()) && (plan.role() != Role.EXAMS || namedRoles.size() == 1);
    filled = known.tables(plan.role()).findAny().isPresent();
    exams = reading.values(plan.role() == Role.GROUPS ? Field.EXAMS : Field.EXAM);
    students = reading.values(Field.STUDENT);
  }

  void weigh() {
    Role role = plan.role();
    boolean needed =
        role == Role.ENROLMENTS
            || role == Role.PERIODS
            || (role == Role.ROOMS && plan.headerRow() == Plan.NO_HEADER);
    boolean complete = !found.has(MISSING_COLUMN);
    found
        .note(SHEET_NAMED_SO, named)
        .note(SHEET_NAMED_OTHERWISE, !named && !namedRoles.isEmpty())
        .note(ROLE_IS_FILLED, filled && !found.has(SAME_HEADINGS) && plan.shape() != Shape.NAMES)
        .note(
            ROLE_IS_NEEDED,
            needed && !filled && complete && known.isNewProject() && !reading.table().isHeaded())
        .note(OUT_OF_DATE, name.says(Topic.EARLIER));
    switch (role) {
      case ENROLMENTS -> enrolments();
      case EXAMS -> exams();
      case PERIODS -> found.note(A_DIARY, reading.unused().anyMatch(RoleEvidence::namesThings));
      case STUDENTS -> students();
      case GROUPS -> groups();
      case INVIGILATORS -> invigilators();
      case TIMETABLE ->
          found.note(NOBODY_SITS, plan.has(Field.EXAMS) && known.exams.sharedWith(exams) == 0);
      default -> {}
    }
  }

  private static boolean namesThings(Column column) {
    return column.is(Kind.WORDS, Kind.CODE)
        && !column.is(Kind.COUNT, Kind.SESSION, Kind.DAY, Kind.MARK)
        && !column.heading.says(Topic.PERIOD, Topic.NOTES);
  }

  private void enrolments() {
    boolean alone = !found.has(SAME_HEADINGS);
    boolean namedStudents = students.heading.names(Field.STUDENT);
    boolean headed = namedStudents && exams.heading.names(Field.EXAM) && exams.is(Kind.EXAM_CODE);
    boolean oddExams = (found.has(UNLIKE_IN_FORM) && !headed) || exams.is(Kind.WORDS, Kind.COUNT);
    boolean oddStudents =
        !students.isEmpty()
            && known.students.size() > 0
            && !known.students.meets(students)
            && !known.students.isLike(students);
    boolean marks =
        reading
            .unused()
            .anyMatch(
                column ->
                    column.heading.says(Topic.MARKS) && column.isFull() && !column.is(Kind.MARK));
    found
        .note(
            STRANGERS,
            alone && oddExams && found.has(MEETS_NO_EXAM) && !known.hasUnderAnotherKey(exams))
        .note(NOT_STUDENTS, alone && oddStudents && !namedStudents)
        .note(OF_THE_PAST, name.says(Topic.WITHDRAWN, Topic.CANCELLED, Topic.MARKS))
        // Those who failed are the ones who sit again.
        .note(OF_THE_PAST, marks && !name.says(Topic.ENROLMENT, Topic.RESIT));
  }

  private void exams() {
    boolean describes =
        Stream.of(Field.DURATION, Field.DATE, Field.NEEDS, Field.SITTINGS, Field.MAY_SPLIT)
            .anyMatch(plan::has);
    boolean bare = !describes && !named && !plan.has(Field.TITLE) && !plan.has(Field.HEAD_COUNT);
    boolean partial =
        known.isNewProject() && !filled && known.exams.sharedWith(exams) < known.exams.size();
    found
        .note(DEFINING_COLUMN, describes && plan.has(Field.EXAM))
        .note(
            LEAVES_OUT_EXAMS,
            bare && (partial || !exams.isUnique() || (filled && !found.has(SAME_HEADINGS))));
  }

  private void students() {
    ColumnEvidence cells = new ColumnEvidence(Role.STUDENTS, reading.table(), known);
    List<Column> given = StudentReader.ARRANGEMENTS.stream().flatMap(reading::columns).toList();
    boolean headed =
        given.stream()
            .anyMatch(
                column ->
                    cells.grants(column.title)
                        || StudentReader.ARRANGEMENTS.stream().anyMatch(column.heading::names));
    List<Column> times =
        given.stream().filter(column -> column.mostly(Provisions::isPlainlyAddedTime)).toList();
    found
        .add(
            headed || given.stream().anyMatch(column -> column.has(cells::grants))
                ? DEFINING_COLUMN
                : LACKS_ITS_MARK)
        .note(DEFINING_COLUMN, times.stream().anyMatch(Column::isFull))
        .note(
            BARE_PERCENTAGES,
            !headed
                && !named
                && times.equals(given)
                && times.stream().anyMatch(column -> !column.has(Text::hasLetter)));
  }

  /** A group has one size and several exams, as the sections of different courses have not. */
  private void groups() {
    Column groups = reading.values(Field.GROUP);
    boolean several =
        exams.filled > groups.distinct() && reading.values(Field.SIZE).follows(groups);
    boolean leads = plan.column(Field.GROUP) == 0 && exams.title.endsWith("s");
    boolean headed = groups.heading.mayName(Field.GROUP) && !groups.heading.says(Topic.SECTION);
    found.note(
        LACKS_ITS_MARK, !headed || found.has(MISSING_COLUMN) || !(named || leads || several));
  }

  /** A list of people, and not of staff in general, nor a rota. */
  private void invigilators() {
    boolean said =
        Stream.of(Field.INVIGILATOR, Field.NAME, Field.SENIOR)
            .flatMap(reading::columns)
            .anyMatch(column -> column.heading.says(Topic.INVIGILATOR));
    found
        .add(named || said || plan.has(Field.MAX_DUTIES) ? DEFINING_COLUMN : LACKS_ITS_MARK)
        .note(
            LEAVES_A_KEY_UNUSED,
            reading
                .unused()
                .anyMatch(
                    column ->
                        column.heading.names(Field.ROOM) || column.heading.names(Field.START)));
  }
}
