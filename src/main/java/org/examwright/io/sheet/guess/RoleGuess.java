package org.examwright.io.sheet.guess;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.examwright.io.sheet.Durations;
import org.examwright.io.sheet.Field;
import org.examwright.io.sheet.Plan;
import org.examwright.io.sheet.Role;
import org.examwright.io.sheet.Shape;
import org.examwright.io.sheet.Sheet;
import org.examwright.io.sheet.Times;
import org.examwright.io.sheet.values.RuleWords;
import org.examwright.io.sheet.values.Spellings;
import org.examwright.io.sheet.values.Text;

/** Guesses what a table lists, from its name, its headings and its content. */
public final class RoleGuess {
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

  /** A plan with only its role and rows. */
  public static Plan of(Sheet sheet, List<Sheet> all) {
    RoleGuess guess =
        new RoleGuess(sheet, all.stream().filter(other -> !other.equals(sheet)).limit(20).toList());
    Optional<Role> role =
        sheet.hidden()
            ? Optional.of(Role.UNUSED)
            : guess.byHeadings().or(guess::byName).or(guess::byContent);
    return Plan.blank(
            sheet, role.orElse(Role.UNUSED), guess.plan.headerRow(), guess.plan.firstRow())
        .doubting(role.isPresent() ? Plan.Doubt.NONE : Plan.Doubt.ROLE);
  }

  private boolean any(Field field, int least) {
    return columns.stream().anyMatch(column -> column.heading().fit(field) >= least);
  }

  private Optional<Role> byHeadings() {
    boolean exam = any(Field.EXAM, 5);
    boolean student =
        columns.stream()
            .anyMatch(
                column ->
                    column.heading().fit(Field.STUDENT) > 8
                        && !(column.heading().fit(Field.HEAD_COUNT) > 0 && column.isCounts()));
    Role role = null;
    if (columns.stream().anyMatch(ListGuess::isRules)
        || columns.stream().anyMatch(column -> column.heading().saysOnly(Topic.RULE))) {
      role = Role.RULES;
    } else if (student || GridGuess.find(sheet, new Spellings(List.of())).isPresent()) {
      role = isRoll() ? Role.UNUSED : Role.ENROLMENTS;
    } else if (!exam && any(Field.SEATS, 9) && !any(Field.DATE, 9)) {
      role = Role.ROOMS;
    } else if (exam && any(Field.DURATION, 9)) {
      role = namesStudents() ? Role.ENROLMENTS : Role.EXAMS;
    } else if (!exam && any(Field.DATE, 5) && any(Field.START, 5)) {
      role = Role.PERIODS;
    }
    return Optional.ofNullable(role);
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
