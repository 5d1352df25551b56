package org.examwright.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.examwright.model.Project;
import org.examwright.model.Run;
import org.examwright.model.Words;
import org.examwright.score.Term;
import org.examwright.score.hardship.Measure;
import org.examwright.solver.analysis.Obstacle;

/**
 * What a what-if found.
 *
 * @param baseline the runs with nothing changed
 * @param changed the runs of the scenario
 * @param obstacles proofs that the scenario has no feasible timetable
 */
public record WhatIfAnswer(
    Scenario scenario, Repeats baseline, Repeats changed, List<Obstacle> obstacles) {
  /**
   * One figure on both sides.
   *
   * @param key its name in JSON
   * @param one what it counts, to follow "1 more"; empty for a figure that the summary leaves out
   * @param many the same, to follow "12 more"
   */
  public record Row(
      String key, String label, String one, String many, SeedSpread baseline, SeedSpread scenario) {
    public SeedSpread.Difference difference() {
      return scenario.against(baseline);
    }

    /** Between the means as they are shown. */
    public long change() {
      return scenario.rounded() - baseline.rounded();
    }

    /** "+12", "-3" or "0". */
    public String signedChange() {
      return (change() > 0 ? "+" : "") + Words.number(change());
    }

    boolean isClear() {
      return difference() == SeedSpread.Difference.HIGHER
          || difference() == SeedSpread.Difference.LOWER;
    }
  }

  public boolean feasible() {
    return changed.feasible() > 0;
  }

  /** A timetable that leaves exams out, or has clashes, spares students for the wrong reason. */
  public boolean comparable() {
    return Stream.of(baseline, changed).allMatch(side -> side.feasible() == side.count());
  }

  /** Students, then rooms and duties, then the penalty. Faults come first where there are any. */
  public List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    if (!comparable()) {
      rows.add(row("unplaced", "Unplaced exams", "", "", run -> run.score().total(Term.UNPLACED)));
      rows.add(
          row(
              "hardFaults",
              "Other hard faults",
              "",
              "",
              run -> run.score().hardViolations().size() - run.score().total(Term.UNPLACED)));
    }
    List<String> keys = List.copyOf(baseline.best().hardship().counts().keySet());
    for (Measure measure : Measure.values()) {
      if (measure != Measure.CLASH || !comparable()) {
        String noun = having(measure);
        rows.add(
            row(
                keys.get(measure.ordinal()),
                "Students " + noun,
                "student " + noun,
                "students " + noun,
                run -> run.hardship().count(measure)));
      }
    }
    Row later =
        row(
            "candidatesInLaterSittings",
            "Candidates in later sittings",
            "candidate in a later sitting",
            "candidates in later sittings",
            run -> run.hardship().office().candidatesInLaterSittings());
    if (later.baseline().most() + later.scenario().most() > 0) {
      rows.add(later);
    }
    rows.add(
        row(
            "roomsOpened",
            "Rooms opened",
            "room opened",
            "rooms opened",
            run -> run.hardship().office().roomsOpened()));
    rows.add(
        row(
            "dutiesNeeded",
            "Invigilators' duties",
            "duty",
            "duties",
            run -> run.hardship().office().dutiesNeeded()));
    rows.add(penalty());
    return rows;
  }

  private Row penalty() {
    return row("penalty", "Penalty", "", "", run -> run.score().penalty());
  }

  static String having(Measure measure) {
    return switch (measure) {
      case CLASH -> "with a clash";
      case BACK_TO_BACK -> "with exams back to back";
      default -> "with " + measure.label().toLowerCase(Locale.ROOT);
    };
  }

  private Row row(
      String key, String label, String one, String many, ToLongFunction<Attempt> figure) {
    return new Row(key, label, one, many, baseline.spread(figure), changed.spread(figure));
  }

  /** Whether it can be done, as a sentence. */
  public String headline() {
    String without = "Without " + scenario.words() + ", ";
    if (feasible()) {
      return without + "every exam still has a place and no rule is broken.";
    }
    return without
        + (obstacles.isEmpty()
            ? "no run found a timetable that breaks no rule."
            : "no timetable can obey every rule.");
  }

  /** What it costs or saves, as sentences. */
  public String summary() {
    if (!comparable()) {
      return "Runs that broke no rule: "
          + baseline.feasible()
          + " of "
          + baseline.count()
          + " as it is, and "
          + changed.feasible()
          + " of "
          + changed.count()
          + " without. Figures of timetables that break rules are not like for like."
          + (obstacles.isEmpty() ? " Nothing proves it impossible." : "");
    }
    if (changed.count() < 2) {
      return "With one seed, nothing shows how much of a difference is chance.";
    }
    List<String> clear =
        rows().stream()
            .filter(row -> row.isClear() && !row.one().isEmpty())
            .map(WhatIfAnswer::effect)
            .toList();
    if (!clear.isEmpty()) {
      return "It means about " + Words.list(clear) + ".";
    }
    Row penalty = penalty();
    return penalty.isClear()
        ? "The penalty is about "
            + Words.number(Math.abs(penalty.change()))
            + (penalty.change() > 0 ? " higher" : " lower")
            + ", though no one figure for students, rooms or duties moves by more than the spread"
            + " between seeds."
        : "No difference to students, rooms or duties is more than the spread between seeds.";
  }

  private static String effect(Row row) {
    long size = Math.abs(row.change());
    return Words.number(size)
        + (row.change() > 0 ? " more " : " fewer ")
        + (size == 1 ? row.one() : row.many());
  }

  /** The project with the scenario's problem and its best timetable, kept as a run too. */
  public Project adoptedBy(Project project) {
    Attempt best = changed.best();
    Run run = best.toRun(project.unusedRunNames(List.of("What if")).get(0));
    return project
        .withProblem(scenario.problem())
        .withTimetable(best.over(project.timetable()))
        .withRuns(Stream.concat(project.runs().stream(), Stream.of(run)).toList());
  }
}
