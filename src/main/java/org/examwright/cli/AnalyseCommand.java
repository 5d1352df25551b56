package org.examwright.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import org.examwright.io.file.BadFileException;
import org.examwright.io.json.Json;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Words;
import org.examwright.solver.analysis.Analysis;
import org.examwright.solver.preprocess.temporal.Clause;
import org.examwright.solver.preprocess.temporal.ImpliedRule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "analyse",
    description = "Show a problem's size, its implied rules and what makes it impossible.",
    footerHeading = "%nExample:%n",
    footer = "  examwright analyse sample:university")
final class AnalyseCommand implements Callable<Integer> {
  private static final int MOST_RULES = 50;

  private final Console console;

  @Mixin private ProblemInput input = new ProblemInput();
  @Mixin private ProblemOptions changes = new ProblemOptions();

  @Option(names = "--all", description = "List every implied rule.")
  private boolean all;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  AnalyseCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws BadFileException {
    Project project = input.open(console);
    Problem problem = changes.applyTo(project.problem());
    Analysis analysis = Analysis.of(problem, project.timetable());
    if (json) {
      console.print(json(analysis, problem).text());
    } else {
      print(analysis, problem);
    }
    if (!analysis.allImpliedRules()) {
      console.warn("There are too many implied rules to find them all");
    }
    return ExitCode.of(analysis.obstacles().isEmpty());
  }

  private static Json json(Analysis analysis, Problem problem) {
    return new Json()
        .with("exams", analysis.exams())
        .with("students", analysis.students())
        .with("enrolments", analysis.enrolments())
        .with("periods", analysis.periods())
        .with("rooms", analysis.rooms())
        .with("rules", problem.rules().size())
        .with("density", analysis.density())
        .with("seatsNeeded", analysis.candidates())
        .with("seatsOpen", analysis.seats())
        .with(
            "impliedRules",
            analysis.impliedRules().stream().map(rule -> json(rule, problem)).toList())
        .with("examsNobodySits", Analysis.satByNobody(problem))
        .with("problems", ObstacleReport.json(analysis.obstacles()));
  }

  private static Json json(ImpliedRule rule, Problem problem) {
    return new Json()
        .with("first", rule.first())
        .with("relation", rule.relation().symbols())
        .with("second", rule.second())
        .with("because", Clause.words(rule.reasons(), problem));
  }

  private void print(Analysis analysis, Problem problem) {
    new TextTable(1)
        .row("Exams", Words.number(analysis.exams()))
        .row("Students", Words.number(analysis.students()))
        .row("Enrolments", Words.number(analysis.enrolments()))
        .row("Periods", Words.number(analysis.periods()))
        .row("Rooms", Words.number(analysis.rooms()))
        .row("Rules", Words.number(problem.rules().size()))
        .row("Seats needed", Words.number(analysis.candidates()))
        .row("Seats open", Words.number(analysis.seats()))
        .row("Conflict density", TextTable.decimal(100 * analysis.density(), 1) + "%")
        .lines()
        .forEach(console::print);
    ObstacleReport.print(analysis.obstacles(), console);
    if (analysis.obstacles().isEmpty()) {
      console.print("");
      console.print("Nothing was found that makes the problem impossible.");
    }
    analysis.fullness().ifPresent(full -> console.print(full + "."));
    List<String> empty = Analysis.satByNobody(problem);
    console.section(
        "Exams that nobody sits", Console.shortened(empty, all ? empty.size() : MOST_RULES));
    printImplied(analysis.impliedRules(), problem);
  }

  private void printImplied(List<ImpliedRule> implied, Problem problem) {
    List<ImpliedRule> shown =
        implied.stream()
            .filter(rule -> all || !rule.isRoutine())
            .sorted(Comparator.comparing(ImpliedRule::isRoutine))
            .limit(all ? implied.size() : MOST_RULES)
            .toList();
    List<String> lines = new ArrayList<>();
    for (ImpliedRule rule : shown) {
      lines.add(Words.rule(rule.asRule()));
      lines.add("  because " + String.join("; ", Clause.words(rule.reasons(), problem)));
    }
    if (shown.size() < implied.size()) {
      lines.add(
          shown.isEmpty()
              ? "None needs a look: each only keeps an exam apart from a same-time group. --all lists them."
              : "... and "
                  + Words.number(implied.size() - shown.size())
                  + " more, which --all lists");
    }
    console.section(Words.count(implied.size(), "implied rule"), lines);
  }
}
