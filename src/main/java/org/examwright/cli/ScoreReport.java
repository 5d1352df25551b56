package org.examwright.cli;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.examwright.io.json.Json;
import org.examwright.io.toronto.TorontoInstance;
import org.examwright.model.HardshipLimit;
import org.examwright.model.Problem;
import org.examwright.model.Timetable;
import org.examwright.model.Words;
import org.examwright.rota.Rota;
import org.examwright.score.Score;
import org.examwright.score.Scorer;
import org.examwright.score.Term;
import org.examwright.score.Violation;
import org.examwright.score.hardship.Figure;
import org.examwright.score.hardship.Hardship;
import org.examwright.score.hardship.Measure;
import org.examwright.score.hardship.OfficeFigures;

/** A timetable's score and hardship, as {@code check} and {@code solve} report them. */
record ScoreReport(Problem problem, Timetable timetable, Score score, Hardship hardship) {
  private static final int MOST_LINES = 100;
  private static final int COSTLIEST = 5;

  static ScoreReport of(Problem problem, Timetable timetable) {
    return new ScoreReport(
        problem, timetable, Scorer.score(problem, timetable), Hardship.of(problem, timetable));
  }

  Json json() {
    Json hard = new Json();
    Json soft = new Json();
    for (Term term : Term.values()) {
      (term.isHard() ? hard : soft).with(term.key(), score.total(term));
    }
    Json figures = new Json();
    hardship.counts().forEach(figures::with);
    Json office = new Json();
    hardship.office().counts().forEach(office::with);
    return new Json()
        .with("feasible", score.feasible())
        .with("penalty", score.penalty())
        .with("hard", hard)
        .with("soft", soft)
        .with("hardship", figures)
        .with("figures", office)
        .with(
            "limits",
            IntStream.range(0, hardship.limits().size()).mapToObj(this::limitJson).toList())
        .with("violations", score.hardViolations().stream().map(this::violationJson).toList())
        .with("warnings", score.warnings())
        .with("clashingStudents", score.studentsWithClash())
        .with("rota", rota().map(RotaReport::json).orElse(null));
  }

  private Optional<RotaReport> rota() {
    return timetable.duties().isEmpty()
        ? Optional.empty()
        : Optional.of(new RotaReport(Rota.of(problem, timetable)));
  }

  private Json limitJson(int position) {
    HardshipLimit limit = problem.weights().limits().get(position);
    return new Json()
        .with("exams", limit.exams())
        .with("hours", limit.hours())
        .with("students", hardship.limits().get(position).count());
  }

  private Json violationJson(Violation violation) {
    return new Json()
        .with("term", violation.term().key())
        .with("message", message(violation))
        .with("exams", violation.exams())
        .with("students", violation.students());
  }

  /** With {@code all}, no list is shortened. */
  void print(Console console, boolean all) {
    boolean toronto = TorontoInstance.isOne(problem);
    int students = problem.enrolments().students().size();
    int broken = score.hardViolations().size();
    console.print(
        (broken == 0 ? "Feasible" : "Not feasible: " + Words.count(broken, "hard violation"))
            + ". Penalty "
            + Words.number(score.penalty())
            + (toronto
                ? ", or "
                    + TextTable.decimal((double) score.penalty() / Math.max(1, students), 4)
                    + " a student"
                : "")
            + ".");
    Optional<RotaReport> rota = rota();
    rota.ifPresent(stored -> console.print(stored.verdict()));
    score.warnings().forEach(warning -> console.print("Warning: " + warning + "."));
    console.section("Hard violations", totals(true));
    console.section("Penalty by term", totals(false));
    // A Toronto problem has no rooms, and its dates are made up.
    if (!toronto) {
      console.section("Students affected, of " + Words.number(students), figures());
      printOffice(console);
    }
    int most = all ? Integer.MAX_VALUE : MOST_LINES;
    console.section(
        "What is broken",
        Console.shortened(score.hardViolations().stream().map(this::message).toList(), most));
    console.section("Students with a clash", Console.shortened(clashes(), most));
    List<String> faults = rota.map(RotaReport::faults).orElse(List.of());
    console.section("What is wrong with the rota", Console.shortened(faults, most));
    if (!all
        && Math.max(Math.max(broken, faults.size()), score.studentsWithClash().size())
            > MOST_LINES) {
      console.note("For the whole of each list, use 'check --all' or --json.");
    }
  }

  private List<String> figures() {
    TextTable figures = new TextTable(1);
    // A limit of three in 27 hours would repeat a standard figure.
    Set<String> shown = new HashSet<>();
    hardship.figures().stream()
        .filter(figure -> shown.add(figure.meaning()))
        .forEach(figure -> figures.row(figure.label(), Words.number(figure.count())));
    return figures.lines();
  }

  private void printOffice(Console console) {
    OfficeFigures office = hardship.office();
    TextTable table = new TextTable(1);
    table.row("Rooms opened", Words.number(office.roomsOpened()));
    table.row("Invigilators' duties", Words.number(office.dutiesNeeded()));
    if (office.candidatesInLaterSittings() > 0) {
      table.row("Candidates in later sittings", Words.number(office.candidatesInLaterSittings()));
    }
    console.section("Exam day", table.lines());
  }

  void printCosts(Console console, boolean all) {
    TextTable costs = new TextTable(0);
    List<Violation> costliest =
        score.softViolations().stream()
            .sorted(Comparator.comparingLong(Violation::amount).reversed())
            .limit(all ? Long.MAX_VALUE : COSTLIEST)
            .toList();
    costliest.forEach(violation -> costs.row(Words.number(violation.amount())));
    List<String> amounts = costs.lines();
    console.section(
        all ? "Every cost" : "Largest costs",
        IntStream.range(0, amounts.size())
            .mapToObj(at -> amounts.get(at) + "  " + message(costliest.get(at)))
            .toList());
  }

  private List<String> totals(boolean hard) {
    TextTable table = new TextTable(1);
    for (Term term : Term.values()) {
      if (term.isHard() == hard && score.total(term) > 0) {
        table.row(term.label(), Words.number(score.total(term)));
      }
    }
    return table.lines();
  }

  private List<String> clashes() {
    Figure clash = hardship.figure(Measure.CLASH);
    TextTable table = new TextTable(2);
    for (String student : clash.students()) {
      String name = problem.studentNames().getOrDefault(student, "");
      table.row(
          (student + " " + name).strip(),
          clash.occasionsOf(student).stream().map(Words::exams).collect(Collectors.joining("; ")));
    }
    return table.lines();
  }

  private String message(Violation violation) {
    return violation.message(problem, timetable);
  }
}
