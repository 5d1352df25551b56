package org.examwright.io.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.RuleWords;
import org.examwright.io.sheet.values.Spellings;
import org.examwright.io.sheet.values.Text;
import org.examwright.model.Exam;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.When;

/** Reads tables of rules about known exams and rooms. */
final class RuleReader {
  private final Set<Rule> rules = new LinkedHashSet<>();
  private final Spellings exams;
  private final Spellings rooms;
  private final Spellings students;
  private final List<Period> periods;

  RuleReader(Problem problem) {
    exams = new Spellings(problem.exams().stream().map(Exam::id).toList());
    rooms = new Spellings(problem.rooms().stream().map(Room::id).toList());
    students = StudentReader.known(problem);
    periods = problem.periods();
  }

  List<Rule> rules() {
    return List.copyOf(rules);
  }

  void read(Rows rows) {
    if (rows.require(Field.RULE)) {
      WhenColumn times = new WhenColumn(rows, Field.WHEN, periods);
      rows.forEach(() -> rules.add(rule(rows, times)) ? Rows.Fate.TAKEN : Rows.Fate.MERGED);
      doubtUnused(rows);
    }
  }

  /**
   * Any other column may say whom or when a rule binds, and without it the rule would bind more.
   */
  private static void doubtUnused(Rows rows) {
    Plan plan = rows.plan();
    for (int column : plan.columnsOf(Field.IGNORED)) {
      List<String> cells =
          plan.sheet()
              .rowsFrom(plan.firstRow())
              .mapToObj(row -> plan.sheet().cell(row, column))
              .toList();
      boolean numbersRows =
          cells.stream().allMatch(cell -> cell.matches("\\p{L}?\\d{1,4}"))
              && Set.copyOf(cells).size() == cells.size()
              && column == 0;
      cells.stream()
          .filter(cell -> !numbersRows && !Ids.tidy(cell).isEmpty())
          .findFirst()
          .ifPresent(
              cell ->
                  rows.askToConfirm(
                      "Column "
                          + plan.columnName(column)
                          + ", with "
                          + Text.quote(cell)
                          + ", would not be used, so the rules would hold whatever it says.",
                      rows.flag("--columns", "FIELD=" + Sheet.letter(column))));
    }
  }

  private Rule rule(Rows rows, WhenColumn times) {
    RuleKind kind =
        RuleWords.kind(rows.get(Field.RULE))
            .orElseThrow(
                () ->
                    new InvalidValueException(
                        Text.quote(rows.get(Field.RULE))
                            + " is not a rule. The rules are "
                            + Arrays.stream(RuleKind.values())
                                .map(RuleKind::key)
                                .collect(Collectors.joining(", "))));
    // A part that the rule cannot take may narrow it, so the rule is not made without that part.
    refuseIf(!kind.takesExams(), kind, rows, Field.EXAMS);
    refuseIf(!kind.takesRooms(), kind, rows, Field.ROOMS);
    refuseIf(!kind.takesWhen(), kind, rows, Field.WHEN);
    refuseIf(!kind.takesStudents(), kind, rows, Field.STUDENTS);
    refuseIf(
        !kind.takesNumber() && !Ids.tidy(rows.get(Field.NUMBER)).equals("0"),
        kind,
        rows,
        Field.NUMBER);
    // The number of a days-apart rule is at home in either column.
    Field counted =
        kind == RuleKind.DAYS_APART && rows.get(Field.NUMBER).isEmpty() ? Field.DAYS : Field.NUMBER;
    refuseIf(
        !kind.takesDays()
            && counted != Field.DAYS
            && !rows.get(Field.DAYS).matches("0|" + Pattern.quote(rows.get(Field.NUMBER))),
        kind,
        rows,
        Field.DAYS);
    When when = times.read();
    int number = kind.takesNumber() ? number(rows.get(counted), kind) : 0;
    int days =
        Ids.tidy(rows.get(Field.DAYS)).isEmpty() ? 1 : rows.count(Field.DAYS, "the number of days");
    int weight =
        Text.fold(rows.get(Field.WEIGHT)).matches("must|hard|required")
            ? Rule.MUST
            : rows.count(Field.WEIGHT, "a weight");
    List<String> named =
        known(
            rows,
            Field.EXAMS,
            exams,
            "exam",
            kind == RuleKind.IMMEDIATELY_BEFORE
                ? Integer.MAX_VALUE
                : Math.max(1, kind.fewestExams()));
    Rule rule =
        Rule.of(kind, named, known(rows, Field.ROOMS, rooms, "room", 1), when, number, days, weight)
            .withStudents(known(rows, Field.STUDENTS, students, "student", 1))
            .withFrom(Ids.tidy(rows.get(Field.FROM)))
            .withNote(ExamReader.joined(rows, Field.NOTE));
    if (kind.takesWhen() && !periods.isEmpty() && periods.stream().noneMatch(when::contains)) {
      rows.notes().add("Rules whose \"when\" matches no period", rows.place());
    }
    return rule;
  }

  private static void refuseIf(boolean untaken, RuleKind kind, Rows rows, Field field) {
    if (untaken && !Ids.tidy(rows.get(field)).isEmpty()) {
      throw new InvalidValueException(
          "The rule "
              + kind.key()
              + " takes no "
              + field.key()
              + ", but is given "
              + Text.quote(rows.get(field)));
    }
  }

  private static List<String> known(
      Rows rows, Field field, Spellings ids, String noun, int fewest) {
    List<String> lost = new ArrayList<>();
    String cells =
        rows.plan().columnsOf(field).stream().map(rows::cell).collect(Collectors.joining("|"));
    List<String> found = known(cells, ids, noun, rows.notes(), lost::add);
    lost.forEach(rows::leaveOut);
    if (!lost.isEmpty() && found.size() < fewest) {
      throw rows.nothingTaken("");
    }
    return found;
  }

  /** The ids that a list names; {@code lost} is told of each that is not known. */
  static List<String> known(
      String list, Spellings ids, String noun, Notes notes, Consumer<String> lost) {
    List<String> found = new ArrayList<>();
    for (String part : list.split("\\|", -1)) {
      for (String item : ids.knows(part.strip()) ? List.of(part.strip()) : Ids.list(part.strip())) {
        String code = Ids.tidy(item);
        Optional<String> id = ids.find(code);
        id.ifPresent(found::add);
        if (id.isEmpty() && !code.isEmpty()) {
          lost.accept("There is no " + noun + " called " + Text.quote(code));
        } else if (id.isPresent() && !id.get().equals(code)) {
          notes.add("Codes written in another way were matched", code + " to " + id.get());
        }
      }
    }
    return found;
  }

  private static int number(String cell, RuleKind kind) {
    return kind.numberOf().equals("minutes")
            && Ids.wholeNumber(cell).isEmpty()
            && !Durations.isBare(cell)
            && Durations.isDuration(cell)
        ? Durations.parse(cell)
        : Ids.wholeNumber(cell, "the number of " + kind.numberOf());
  }
}
