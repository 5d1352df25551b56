package org.examwright.io.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.Text;
import org.examwright.model.Problem;
import org.examwright.model.Words;

/** Turns a plan's doubt into a question that shows its best readings, each with its flag. */
final class Doubts {
  private static final int MOST_SHOWN = 3;
  private final Draft draft;
  private final Guesser guesser;
  private final List<Plan> asked = new ArrayList<>();

  Doubts(Draft draft, Problem existing) {
    this.draft = draft;
    guesser = new Guesser(draft.plans(), existing);
  }

  static boolean isInDoubt(Plan plan) {
    return plan.doubt() != Plan.Doubt.NONE
        && (plan.role() == Role.UNUSED || !plan.answers().confirmed());
  }

  /** Tables with the same headings are asked about once. */
  void ask(Rows rows) {
    Plan plan = rows.plan();
    if (isInDoubt(plan) && asked.stream().noneMatch(other -> SheetEvidence.isTwin(other, plan))) {
      asked.add(plan);
      List<Plan> twins =
          draft.plans().stream()
              .filter(
                  other ->
                      other.equals(plan) || (isInDoubt(other) && SheetEvidence.isTwin(other, plan)))
              .toList();
      if (plan.role() == Role.UNUSED) {
        askRole(rows, twins);
      } else {
        askReading(rows, twins);
      }
    }
  }

  /** Reads the first of the tables by this plan, and the others alike. */
  private Question.Answer answer(String label, List<Plan> twins, Plan read) {
    UnaryOperator<Plan> alike =
        twin ->
            read.edited(
                next -> {
                  int lower = twin.headerRow() - twins.get(0).headerRow();
                  next.sheet = twin.sheet();
                  next.headerRow += next.headerRow == Plan.NO_HEADER ? 0 : lower;
                  next.firstRow += lower;
                  next.dateOrder = twin.dateOrder();
                  next.durationUnit = twin.durationUnit();
                  next.firstDay = twin.firstDay();
                  next.answers =
                      read.answers().confirmed() ? twin.answers().confirming() : twin.answers();
                });
    return new Question.Answer(
        label,
        draft.withPlans(
            draft.plans().stream()
                .map(plan -> twins.contains(plan) ? alike.apply(plan) : plan)
                .toList()));
  }

  private static String flags(String flag, List<Plan> twins) {
    return twins.stream()
        .map(plan -> flag + " " + Rows.asArgument(Rows.source(plan.sheet())))
        .collect(Collectors.joining(" "));
  }

  private static String alsoAbout(List<Plan> twins) {
    return twins.size() == 1
        ? ""
        : " The answer holds for "
            + Words.count(twins.size() - 1, "more table")
            + " with the same headings.";
  }

  private void askRole(Rows rows, List<Plan> twins) {
    Plan plan = rows.plan();
    Sheet sheet = plan.sheet();
    Known known = guesser.known(plan);
    Ranking ranking = new Ranking(sheet);
    Reading best = ranking.asAnything(known).get(0);
    Role likeliest = best.plan().role();
    String begins =
        Words.list(
            sheet
                .filled(sheet.rowsFrom(plan.firstRow()).findFirst().orElse(plan.headerRow()))
                .stream()
                .map(Text::quote)
                .toList());
    boolean readable = !best.findings().has(Evidence.MISSING_COLUMN) && best.weight() > 0;
    boolean wanted =
        readable
            && draft.plansFor(likeliest).isEmpty()
            && Set.of(Role.ENROLMENTS, Role.ROOMS, Role.PERIODS, Role.TIMETABLE)
                .contains(likeliest);
    String others =
        Stream.of(Role.values())
            .filter(role -> role != Role.UNUSED && !(wanted && role == likeliest))
            .map(role -> "--" + role.key())
            .collect(Collectors.joining(", "));
    rows.askOfDraft(
        ("What does this table list? It begins with "
                    + begins
                    + ". "
                    + (plan.remark().isEmpty() && readable
                        ? "It could be " + Trial.of(best.plan()).words() + "."
                        : plan.remark()))
                .strip()
            + alsoAbout(twins),
        (wanted
                ? flags("--" + likeliest.key(), twins) + " (or --ignore, "
                : flags("--ignore", twins) + " (or ")
            + others
            + ")",
        Stream.of(Role.values())
            .map(role -> answer(role.label(), twins, Season.chosen(ranking, role, known)))
            .toList());
  }

  private void askReading(Rows rows, List<Plan> twins) {
    Plan plan = rows.plan();
    Ranking ranking =
        plan.shape() == Shape.BLOCKS || plan.shape().needsHeader()
            ? new Ranking(plan.sheet())
            : new Ranking(plan, false);
    List<Reading> ranked = ranking.as(plan.role(), guesser.known(plan));
    List<Question.Answer> answers = new ArrayList<>();
    List<String> flags = new ArrayList<>();
    List<Reading> shown = new ArrayList<>();
    if (ranked.get(0).findings().has(Evidence.A_TIMETABLE)) {
      answers.add(answer("a timetable", twins, guesser.withRole(plan, Role.TIMETABLE)));
      flags.add(flags("--timetable", twins));
    }
    for (Reading reading : ranked) {
      Plan read = reading.plan();
      if (answers.size() < MOST_SHOWN
          && reading.weight() >= ranked.get(0).weight() - Evidence.ENOUGH
          && !reading.findings().has(Evidence.MISSING_COLUMN)
          && shown.stream().allMatch(other -> ranking.differ(reading, other))) {
        shown.add(reading);
        answers.add(
            answer(
                Trial.of(read).words() + telling(read, ranked),
                twins,
                read.withAnswers(Answers::confirming)));
        flags.add(
            (twins.size() == draft.plansFor(plan.role()).size()
                    ? Stream.of(plan.role().key())
                    : twins.stream().map(twin -> Rows.source(twin.sheet())))
                .map(table -> flag(table, plan, read))
                .collect(Collectors.joining(" ")));
      }
    }
    String which =
        IntStream.range(0, answers.size())
            .mapToObj(i -> "\n  " + (i + 1) + ". " + answers.get(i).label())
            .collect(Collectors.joining());
    String ways =
        IntStream.range(1, flags.size())
            .mapToObj(i -> flags.get(i) + " for " + (i + 1) + ", or ")
            .collect(Collectors.joining());
    answers.add(answer("Leave this table out", twins, plan.leftOut("")));
    rows.askOfDraft(
        ranked
                .get(0)
                .findings()
                .objection(Evidence.Objection.READING)
                .map(reason -> "Read in the likeliest way, " + reason + ".")
                .orElse("Its headings and values do not settle how to read it.")
            + alsoAbout(twins)
            + " Which does it list?"
            + which,
        flags.stream().findFirst().orElse(rows.confirmFlag())
            + " (for 1, or "
            + ways
            + "name other columns with --columns, or leave it out with --ignore)",
        answers);
  }

  /** The columns in which readings differ, where their words would not show it. */
  private static String telling(Plan read, List<Reading> ranked) {
    List<String> columns =
        Stream.of(Field.HEAD_COUNT, Field.SEATS, Field.DURATION, Field.DATE, Field.START)
            .filter(
                field ->
                    read.has(field)
                        && ranked.stream()
                            .anyMatch(other -> other.plan().column(field) != read.column(field)))
            .map(
                field ->
                    "the "
                        + field.label().toLowerCase(Locale.ROOT)
                        + " in column "
                        + read.columnName(read.column(field)))
            .toList();
    return columns.isEmpty() ? "" : ", going by " + Words.list(columns);
  }

  /** What makes the command read the table so. */
  private static String flag(String table, Plan guess, Plan read) {
    if (read.columns().equals(guess.columns())
        && read.shape() == guess.shape()
        && read.headerRow() == guess.headerRow()) {
      return "--confirm " + Rows.asArgument(table);
    }
    String columns =
        read.role().fields().stream()
            .filter(field -> read.has(field) || guess.has(field))
            .map(field -> field.key() + "=" + letters(read.columnsOf(field)))
            .collect(Collectors.joining(","));
    boolean findsItsOwn = read.shape() == Shape.BLOCKS || read.shape() == Shape.EXAM_COLUMNS;
    return (read.role() == Role.ENROLMENTS
            ? "--shape "
                + Rows.asArgument(table + ":" + read.shape().key())
                + (findsItsOwn ? "" : " ")
            : "")
        + (findsItsOwn ? "" : "--columns " + Rows.asArgument(table + ":" + columns));
  }

  private static String letters(List<Integer> columns) {
    if (columns.size() > 2 && columns.get(columns.size() - 1) - columns.get(0) < columns.size()) {
      return Sheet.letter(columns.get(0)) + ".." + Sheet.letter(columns.get(columns.size() - 1));
    }
    return columns.isEmpty()
        ? "none"
        : columns.stream().map(Sheet::letter).collect(Collectors.joining("+"));
  }
}
