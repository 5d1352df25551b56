package org.examwright.io.sheet;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.examwright.io.sheet.values.RuleWords;
import org.examwright.io.sheet.values.Spellings;
import org.examwright.io.sheet.values.Text;

/** Guesses what a table lists, from its name, its headings and its content. */
final class RoleGuess {
  private static final int FEWEST_IN_A_REGISTER = 20;

  private final Sheet sheet;
  private final Plan plan;
  private final List<ColumnSample> columns;
  private final List<Sheet> others;

  private RoleGuess(Sheet sheet, List<Sheet> others) {
    this.sheet = sheet;
    this.others = others;
    plan = HeaderRows.find(sheet, Role.UNUSED);
    columns =
        ColumnSample.of(plan).stream()
            .filter(column -> !column.isEmpty() || !column.title().isEmpty())
            .toList();
  }

  /**
   * A plan with only its role and rows.
   *
   * @param sure whether its own headings leave no need to hold it against the other tables
   * @param named whether its name or headings gave the role, rather than only its cells
   */
  record Guess(Plan plan, boolean sure, boolean named) {}

  static Guess of(Sheet sheet, List<Sheet> all) {
    return new RoleGuess(
            sheet, all.stream().filter(other -> !other.equals(sheet)).limit(20).toList())
        .guess();
  }

  private Guess guess() {
    if (sheet.hidden()) {
      return new Guess(plan.leftOut("It is a hidden sheet."), true, true);
    }
    Optional<Plan> timetable =
        namesStudentIds() || Heading.of(sheet.stem()).says(Topic.STAFF)
            ? Optional.empty()
            : TimetableGuess.evident(sheet);
    if (timetable.isPresent()) {
      return new Guess(timetable.get(), timetable.get().has(Field.EXAM), true);
    }
    Optional<Role> headed =
        any(Field.DATE, 9) && columns.stream().anyMatch(ListGuess::isTickedSession)
            ? Optional.of(Role.PERIODS)
            : byHeadings();
    boolean sure = headed.filter(this::isBeyondDoubt).isPresent();
    Optional<String> other = sure ? Optional.empty() : somethingElse();
    if (other.isPresent()) {
      return new Guess(plan.leftOut(other.get()), true, true);
    }
    Optional<Role> named = headed.or(this::byName);
    Optional<Role> role =
        named.or(this::byContent).filter(found -> found != Role.RULES || mayBeRules());
    return new Guess(
        Plan.blank(sheet, role.orElse(Role.UNUSED), plan.headerRow(), plan.firstRow())
            .doubting(role.isPresent() ? Plan.Doubt.NONE : Plan.Doubt.ROLE),
        role.isPresent() && (sure || role.get() == Role.RULES || role.get() == Role.UNUSED),
        named.isPresent());
  }

  private boolean isBeyondDoubt(Role role) {
    if (role != Role.ENROLMENTS) {
      return role == Role.EXAMS
          ? !pairsExams()
          : role != Role.ROOMS || any(Field.ROOM, 9) || any(Field.ROOM_NAME, 9);
    }
    List<ColumnSample> exams =
        columns.stream()
            .filter(
                column -> column.heading().fit(Field.EXAM) >= 5 && !ExamKeys.mayBeGroups(column))
            .toList();
    // In a register, the one "course" of each student is their degree.
    boolean register =
        exams.size() == 1
            && exams.get(0).distinct() > 1
            && !exams.get(0).isLists()
            && columns.stream()
                .anyMatch(
                    column ->
                        column.heading().fit(Field.STUDENT) > 8
                            && column.distinct() == column.rows()
                            && column.rows() > FEWEST_IN_A_REGISTER
                            && !column.isLists());
    return namesStudentIds() && !exams.isEmpty() && !register;
  }

  /** Rules in an office's own prose are not ours to read. */
  private boolean mayBeRules() {
    return columns.stream().allMatch(ColumnSample::isEmpty)
        || columns.stream()
            .anyMatch(column -> column.share(cell -> RuleWords.kind(cell).isPresent()) > 0);
  }

  /** The tables that an office keeps beside those that we want, known by name or headings. */
  private Optional<String> somethingElse() {
    Heading name = Heading.of(sheet.stem());
    boolean keyedByStaff =
        columns.stream().anyMatch(column -> column.heading().says(Topic.STAFF) && column.isUnique())
            && !any(Field.EXAM, 5)
            && !name.says(Topic.EXAM, Topic.SUBJECT, Topic.ROOM, Topic.PERIOD)
            && columns.stream().limit(2).anyMatch(column -> column.heading().says(Topic.STAFF));
    if (!namesStudentIds()
        && ((name.says(Topic.STAFF) && !name.says(Topic.EXAM, Topic.SUBJECT, Topic.ENROLMENT))
            || keyedByStaff
            || (name.says(Topic.DEPARTMENT)
                && !any(Field.EXAM, 5)
                && columns.stream().anyMatch(column -> column.heading().says(Topic.STAFF))))) {
      return Optional.of(LeftOut.STAFF);
    }
    if (name.says(Topic.CLASH)
        || (!namesStudentIds()
            && columns.stream()
                .anyMatch(column -> column.heading().says(Topic.CLASH) && column.isCounts()))) {
      return Optional.of(LeftOut.CLASHES);
    }
    if ((name.says(Topic.JOINT) || pairsExams())
        && !name.says(Topic.ENROLMENT, Topic.STUDENT)
        && !namesStudentIds()
        && !others.isEmpty()
        && !any(Field.HEAD_COUNT, 9)) {
      return Optional.of(LeftOut.PAIRS);
    }
    List<ColumnSample> filled =
        columns.stream().filter(column -> !column.isEmpty() && !column.isCounter()).toList();
    boolean sentences =
        filled.size() == 1
            && filled
                .get(0)
                .mostly(
                    cell ->
                        Text.words(cell).size() > 4
                            && Text.words(cell).stream().filter(Text::hasDigit).count() * 3
                                < Text.words(cell).size());
    return sentences ? Optional.of(LeftOut.NOTES) : Optional.empty();
  }

  private boolean pairsExams() {
    return columns.stream()
        .anyMatch(
            column ->
                column.heading().says(Topic.JOINT)
                    && column.isFull()
                    && column.isCodes()
                    && !column.isCounts());
  }

  static boolean alsoLists(Sheet sheet, Role role) {
    RoleGuess guess = new RoleGuess(sheet, List.of());
    if (role == Role.ROOMS) {
      return guess.columns.stream().anyMatch(column -> column.heading().fit(Field.ROOM) > 12)
          && guess.columns.stream()
              .anyMatch(
                  column ->
                      column.isCounts()
                          && column.heading().says(Topic.SEATS)
                          && column.heading().says(Topic.ROOM));
    }
    Plan periods = ListGuess.periods(guess.plan);
    return role == Role.PERIODS
        && periods.has(Field.DATE)
        && periods.has(Field.START)
        && guess.columns.stream().anyMatch(ColumnSample::isDates);
  }

  private boolean namesStudentIds() {
    return columns.stream()
        .anyMatch(
            column ->
                column.heading().fit(Field.STUDENT) > 8
                    && !(column.heading().fit(Field.HEAD_COUNT) > 0 && column.isCounts()));
  }

  private boolean any(Field field, int least) {
    return columns.stream().anyMatch(column -> column.heading().fit(field) >= least);
  }

  private Optional<Role> byHeadings() {
    boolean exam = any(Field.EXAM, 5);
    boolean student = namesStudentIds();
    Role role = null;
    if ((!student && columns.stream().anyMatch(ListGuess::isRules))
        || columns.stream().anyMatch(column -> column.heading().saysOnly(Topic.RULE))) {
      role = Role.RULES;
    } else if (listsInvigilators()) {
      role = Role.INVIGILATORS;
    } else if (listsArrangements()) {
      role = Role.STUDENTS;
    } else if (!student
        && columns.stream()
            .anyMatch(column -> column.heading().says(Topic.GROUP) || ExamKeys.mayBeGroups(column))
        && PeopleGuess.isGroups(plan)) {
      role = Role.GROUPS;
    } else if (student || GridGuess.find(sheet, new Spellings(List.of())).isPresent()) {
      role = isRoll() ? Role.UNUSED : Role.ENROLMENTS;
    } else if (!exam && any(Field.SEATS, 9) && !any(Field.DATE, 9)) {
      role = Role.ROOMS;
    } else if (exam && (any(Field.DURATION, 9) || (any(Field.DATE, 9) && any(Field.START, 9)))) {
      role = namesStudents() ? Role.ENROLMENTS : Role.EXAMS;
    } else if (!exam
        && any(Field.DATE, 5)
        && (any(Field.START, 5) || columns.stream().anyMatch(ListGuess::isSessions))) {
      role = Role.PERIODS;
    }
    return Optional.ofNullable(role);
  }

  /** A list of people, and not a rota or a count of them. */
  private boolean listsInvigilators() {
    boolean said =
        Heading.of(sheet.stem()).says(Topic.INVIGILATOR)
            || any(Field.MAX_DUTIES, 9)
            || columns.stream().anyMatch(column -> column.heading().says(Topic.INVIGILATOR));
    return said
        && !any(Field.EXAM, 5)
        && !any(Field.ROOM, 9)
        && !(any(Field.DATE, 9) && any(Field.START, 9))
        && !any(Field.SEATS, 9)
        && !namesStudentIds();
  }

  /** Enrolments may have a column of arrangements too, but most of their rows leave it blank. */
  private boolean listsArrangements() {
    List<ColumnSample> given = columns.stream().filter(PeopleGuess::isArrangements).toList();
    boolean named =
        Heading.of(sheet.stem()).named() == Field.PROVISIONS
            || Heading.of(sheet.stem()).named() == Field.EXTRA_TIME;
    if (any(Field.EXAM, 5)) {
      return namesStudentIds()
          && !given.isEmpty()
          && (named
              || given.stream()
                  .anyMatch(
                      column -> column.isFull() && column.mostly(Provisions::isPlainlyAddedTime)));
    }
    return named
        || (namesStudentIds()
            ? !given.isEmpty() && !isEnrolmentsToo()
            : any(Field.EXTRA_TIME, 9) && any(Field.STUDENT, 1));
  }

  private boolean isEnrolmentsToo() {
    Shape shape = EnrolmentGuess.of(sheet, new Spellings(List.of())).shape();
    return shape == Shape.CLASS_LIST
        || (shape == Shape.MATRIX
            && columns.stream().filter(column -> Text.hasDigit(column.title())).count() > 2);
  }

  private Optional<Role> byName() {
    Heading name = Heading.of(sheet.stem());
    if (!name.isKnown()
        && !sheet.tab().isEmpty()
        && others.stream().noneMatch(other -> other.file().equals(sheet.file()))) {
      name = Heading.of(sheet.fileStem());
    }
    Role role = null;
    if (Text.fold(sheet.stem())
        .matches("read ?me|notes?|instructions?|info|about|cover|help|legend|key|summary")) {
      role = Role.UNUSED;
    } else if (name.says(Topic.RULE)) {
      role = Role.RULES;
    } else if (name.says(Topic.ENROLMENT, Topic.STUDENT)) {
      role = isRoll() ? Role.UNUSED : Role.ENROLMENTS;
    } else if (name.says(Topic.ROOM, Topic.SEATS)
        && columns.stream().anyMatch(ColumnSample::isCounts)) {
      role = Role.ROOMS;
    } else if (name.says(Topic.PERIOD, Topic.TIME, Topic.DATE, Topic.DAY)
        && !any(Field.EXAM, 5)
        && columns.stream()
            .anyMatch(column -> column.isDates() || column.mostly(Times::isPlainlyTime))) {
      role = Role.PERIODS;
    } else if (name.says(Topic.EXAM, Topic.SUBJECT)
        && name.strange() < 2
        && columns.stream().findFirst().filter(ColumnSample::isUnique).isPresent()
        && !isPairs()) {
      role = Role.EXAMS;
    }
    return Optional.ofNullable(role);
  }

  private boolean isPairs() {
    return columns.stream()
            .filter(column -> column.isCodes() && !column.isCounts() && !column.isLengths())
            .count()
        > 1;
  }

  private Optional<Role> byContent() {
    List<ColumnSample> filled = columns.stream().filter(column -> !column.isEmpty()).toList();
    if (filled.stream().noneMatch(column -> column.share(Text::hasDigit) > 0.5)) {
      return filled.size() < 2 && !sheet.tab().isEmpty()
          ? Optional.of(Role.UNUSED)
          : Optional.empty();
    }
    if (any(Field.EXAM, 5) && !any(Field.ROOM, 9) && !any(Field.DATE, 9) && !isPairs()) {
      return Optional.of(
          namesStudents() || any(Field.HEAD_COUNT, 5) ? Role.ENROLMENTS : Role.EXAMS);
    }
    if (filled.stream().anyMatch(ColumnSample::isDates)
        && filled.stream()
            .noneMatch(
                column ->
                    column.isCodes()
                        && !column.isDates()
                        && !column.isCounts()
                        && !column.mostly(Times::isPlainlyTime)
                        && !column.mostly(Durations::isDuration)
                        && column.index() > 0)) {
      return Optional.of(Role.PERIODS);
    }
    ColumnSample key = filled.get(0);
    List<ColumnSample> rest = filled.subList(1, filled.size());
    if (key.distinct() == key.cells().size()
        && key.isFull()
        && !isPairs()
        && rest.stream()
            .anyMatch(column -> column.isFull() && (column.isCounts() || column.isLengths()))) {
      return listOfThings(key, rest);
    }
    if (Heading.of(key.title()).says(Topic.ROOM)
        || any(Field.ROOM, 9)
        || (filled.size() == 1 && !isEnrolments())) {
      return Optional.empty();
    }
    return isEnrolments() ? Optional.of(Role.ENROLMENTS) : Optional.empty();
  }

  /** Whether exams come again and again, each time with another student. */
  private boolean namesStudents() {
    Plan guess = EnrolmentGuess.of(sheet, new Spellings(List.of()));
    return guess.shape() == Shape.BLOCKS
        || (guess.has(Field.STUDENT)
            && guess.has(Field.EXAM)
            && new HashSet<>(guess.values(Field.STUDENT)).size()
                > new HashSet<>(guess.values(Field.EXAM)).size()
            && columns.stream()
                .noneMatch(
                    column -> column.index() == guess.column(Field.STUDENT) && column.isCounter())
            && columns.stream()
                .anyMatch(
                    column -> column.index() == guess.column(Field.EXAM) && !column.isUnique()));
  }

  /** A bare list of all the students, which adds nothing to the enrolments. */
  private boolean isRoll() {
    return sheet.width() == 1
        && !others.isEmpty()
        && Heading.of(sheet.stem()).says(Topic.STUDENT)
        && !isEnrolments();
  }

  private boolean isEnrolments() {
    Plan guess = EnrolmentGuess.of(sheet, new Spellings(List.of()));
    return guess.has(Field.EXAM)
        || guess.shape() == Shape.BLOCKS
        || guess.shape() == Shape.CLASS_LIST;
  }

  /** A code and a number: exams with their lengths, or rooms with their seats. */
  private Optional<Role> listOfThings(ColumnSample key, List<ColumnSample> rest) {
    Set<String> elsewhere = new HashSet<>();
    for (Sheet other : others) {
      other
          .rowsFrom(0)
          .limit(20_000)
          .filter(row -> RuleWords.kind(other.cell(row, 0)).isEmpty())
          .forEach(row -> elsewhere.addAll(other.row(row)));
    }
    boolean lengths = rest.stream().anyMatch(ColumnSample::isLengths);
    if (rest.stream().anyMatch(column -> column.isLengths() && !column.isCounts())
        || (lengths && !key.isCounts() && key.share(elsewhere::contains) > 0.5)) {
      return Optional.of(Role.EXAMS);
    }
    boolean halls =
        any(Field.ROOM, 9) || key.share(cell -> Heading.of(cell).says(Topic.ROOM)) > 0.3;
    boolean elsewhereToo = !key.isCounts() && key.share(elsewhere::contains) > 0.5;
    return halls || (!lengths && !elsewhereToo) ? Optional.of(Role.ROOMS) : Optional.empty();
  }
}
