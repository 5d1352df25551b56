package org.examwright.io.sheet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Text;
import org.examwright.model.Period;
import org.examwright.model.Words;

/** Leaving a column unused is a guess too. Asks where one would change what its table means. */
final class UnusedColumns {
  private static final int SAMPLE_ROWS = 2_000;
  private static final int MOST_TERMS = 12;

  private static final Pattern YEAR = Pattern.compile(".*20\\d\\d.*");
  private static final Pattern COUNT = Pattern.compile("\\d{1,4}");

  private final Rows rows;
  private final Plan plan;

  UnusedColumns(Rows rows) {
    this.rows = rows;
    plan = rows.plan();
  }

  private IntStream unused() {
    return IntStream.range(0, plan.answers().confirmed() ? 0 : plan.columns().size())
        .filter(column -> plan.columns().get(column) == Field.IGNORED);
  }

  private List<String> sample(int column) {
    return plan.sheet()
        .rowsFrom(plan.firstRow())
        .limit(SAMPLE_ROWS)
        .mapToObj(row -> plan.sheet().cell(row, column))
        .filter(cell -> !Ids.tidy(cell).isEmpty())
        .toList();
  }

  /** Long lists are printed in two halves, side by side under the same headings. */
  void doubtSecondTable() {
    List<Integer> used =
        IntStream.range(0, plan.columns().size())
            .filter(column -> plan.columns().get(column) != Field.IGNORED)
            .boxed()
            .toList();
    if (plan.role() == Role.TIMETABLE || plan.has(Field.EXAMS) || used.size() < 2) {
      return;
    }
    int key = used.get(0);
    unused()
        .filter(column -> column > key && !plan.heading(key).isEmpty())
        .filter(
            column ->
                IntStream.of(key, used.get(1))
                    .allMatch(at -> plan.heading(at).equals(plan.heading(at + column - key))))
        .filter(column -> !sample(column).isEmpty() && !sample(column).equals(sample(key)))
        .findFirst()
        .ifPresent(
            column ->
                rows.askToConfirm(
                    "Its headings begin again in column "
                        + plan.columnName(column)
                        + ", as if a second table stood beside the first. That one would not be read.",
                    "put its rows below the first"));
  }

  /** "Home students" beside "Overseas students", with no total. */
  void doubtSecondCount() {
    IntPredicate countsSome =
        column -> {
          Heading heading = Heading.of(plan.heading(column));
          return heading.topics().size() == 1
              && heading.says(Topic.STUDENTS)
              && heading.strange() > 0;
        };
    if (plan.has(Field.HEAD_COUNT) && countsSome.test(plan.column(Field.HEAD_COUNT))) {
      unused()
          .filter(countsSome)
          .filter(column -> sample(column).stream().anyMatch(COUNT.asMatchPredicate()))
          .findFirst()
          .ifPresent(
              column ->
                  rows.askToConfirm(
                      "Only column "
                          + plan.columnName(plan.column(Field.HEAD_COUNT))
                          + " would be given seats, and not column "
                          + plan.columnName(column)
                          + ".",
                      "add a column headed Total"));
    }
  }

  /** An office may note the exams that it has moved in a column of their own. */
  void doubtMovedDates() {
    if (plan.role() != Role.TIMETABLE || !plan.has(Field.DATE) || !plan.has(Field.EXAM)) {
      return;
    }
    List<String> dates = sample(plan.column(Field.DATE));
    Set<String> days = new HashSet<>(dates);
    unused()
        .filter(column -> sample(column).size() < dates.size())
        .filter(column -> !Heading.of(plan.heading(column)).says(Topic.END))
        .filter(
            column ->
                2 * sample(column).stream().filter(days::contains).count() > sample(column).size())
        .findFirst()
        .ifPresent(
            column ->
                rows.askToConfirm(
                    "Column "
                        + plan.columnName(column)
                        + " gives some exams a second date, such as "
                        + Text.quote(sample(column).get(0))
                        + ". Only column "
                        + plan.columnName(plan.column(Field.DATE))
                        + " would be read.",
                    "put the dates that hold in that column"));
  }

  /** A records system gives every term that a student has had, unless it is told not to. */
  void doubtTerms() {
    unused()
        .filter(
            column ->
                plan.has(Field.STUDENT)
                    && Heading.of(plan.heading(column)).says(Topic.TERM, Topic.PERIOD))
        .filter(this::dividesStudentsRows)
        .findFirst()
        .ifPresent(this::askWhichTerm);
  }

  private boolean dividesStudentsRows(int column) {
    if (!sample(column).stream().distinct().allMatch(YEAR.asMatchPredicate())) {
      return false;
    }
    int student = plan.column(Field.STUDENT);
    Map<String, Set<String>> terms = new HashMap<>();
    plan.sheet()
        .rowsFrom(plan.firstRow())
        .filter(row -> !plan.sheet().cell(row, column).isEmpty())
        .forEach(
            row ->
                terms
                    .computeIfAbsent(plan.sheet().cell(row, student), id -> new HashSet<>())
                    .add(plan.sheet().cell(row, column)));
    return 5 * terms.values().stream().filter(own -> own.size() > 1).count() > terms.size()
        && terms.values().stream().flatMap(Set::stream).distinct().count() <= MOST_TERMS;
  }

  private void askWhichTerm(int column) {
    Plan byTerm = plan.withColumn(column, Field.STATUS).withAnswers(Answers::confirming);
    List<String> terms = byTerm.values(Field.STATUS).stream().distinct().sorted().toList();
    Map<String, Plan> answers = new LinkedHashMap<>();
    for (String term : terms) {
      Map<String, String> others =
          terms.stream()
              .filter(other -> !other.equals(term))
              .collect(Collectors.toMap(other -> other, other -> RowStatus.SKIP));
      answers.put("Only " + term, byTerm.withAnswers(given -> given.withMeanings(others)));
    }
    answers.put("All of them", plan.withAnswers(Answers::confirming));
    rows.ask(
        "Its students have rows for "
            + Words.list(terms.stream().map(Text::quote).toList())
            + " in column "
            + plan.columnName(column)
            + ". Which are this season's?",
        rows.flag("--columns", "status=" + Sheet.letter(column))
            + terms.stream()
                .limit(terms.size() - 1L)
                .map(term -> " --wording " + Rows.asArgument(term + "=" + RowStatus.SKIP))
                .collect(Collectors.joining())
            + " (or as is right, or "
            + rows.confirmFlag()
            + " to read them all)",
        answers);
  }

  /** In a list of people, days of the season are there for a reason. */
  void doubtAbsences(WhenColumn absences, List<Period> periods) {
    unused()
        .filter(column -> !plan.has(Field.UNAVAILABLE))
        .filter(
            column ->
                IntStream.range(0, plan.columns().size())
                    .noneMatch(other -> Heading.of(plan.heading(other)).names(Field.EXAM)))
        .filter(
            column -> {
              List<String> cells = sample(column).stream().distinct().toList();
              return 2 * cells.stream().filter(cell -> absences.isDuring(cell, periods)).count()
                  > cells.size();
            })
        .findFirst()
        .ifPresent(
            column -> {
              Map<String, Plan> answers = new LinkedHashMap<>();
              answers.put("They are unavailable then", plan.withColumn(column, Field.UNAVAILABLE));
              boolean staff = plan.role() == Role.INVIGILATORS;
              if (staff) {
                answers.put("They are free only then", plan.withColumn(column, Field.AVAILABLE));
              }
              answers.put("Leave it unused", plan.withAnswers(Answers::confirming));
              rows.ask(
                  "Column "
                      + plan.columnName(column)
                      + " has times in the season, such as "
                      + Text.quote(sample(column).get(0))
                      + ". Are they times when someone is unavailable?",
                  rows.flag("--columns", "unavailable=" + Sheet.letter(column))
                      + " (or "
                      + (staff ? "available=" + Sheet.letter(column) + ", or " : "")
                      + rows.confirmFlag()
                      + " to leave it unused)",
                  answers);
            });
  }
}
