package org.examwright.solver.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.examwright.io.file.BadFileException;
import org.examwright.io.itc.ItcInstance;
import org.examwright.model.Exam;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Timetable;
import org.examwright.model.Weights;
import org.examwright.model.When;
import org.examwright.solver.preprocess.temporal.PeriodNarrowing;
import org.examwright.solver.preprocess.temporal.TinyProblems;

/**
 * Times the narrowing and the checks, once each, on the files given and on large invented problems.
 */
public final class AnalysisBenchmark {
  private static final int EXAMS = 10_000;

  private AnalysisBenchmark() {}

  public static void main(String[] files) throws BadFileException {
    for (String file : files) {
      time(Path.of(file).getFileName().toString(), ItcInstance.read(Path.of(file)).value());
    }
    Random random = new Random(1);
    List<String> ids = TinyProblems.ids(EXAMS);
    Problem large =
        Problem.of(
            ids.stream()
                .map(
                    id ->
                        Exam.of(
                            id, 120, random.ints(40, 0, 60_000).mapToObj(s -> "s" + s).toList()))
                .toList(),
            IntStream.range(0, 300).mapToObj(room -> Room.of("R" + room, 30 + room)).toList(),
            TinyProblems.periods(60),
            List.of(),
            Weights.DEFAULT);
    List<Rule> rules = new ArrayList<>();
    for (int rule = 0; rule < 1_000; rule++) {
      List<String> pair = random.ints(0, EXAMS).distinct().limit(2).mapToObj(ids::get).toList();
      rules.add(Rule.of(RuleKind.values()[rule % 10], pair, List.of(), When.NEVER, 2, Rule.MUST));
    }
    time("10,000 exams, 1,000 rules", large.withRules(rules));
    for (RuleKind kind : List.of(RuleKind.SAME_TIME, RuleKind.DIFFERENT_TIME, RuleKind.BEFORE)) {
      Rule rule = Rule.of(kind, ids.subList(0, 500), List.of(), When.NEVER, 0, Rule.MUST);
      time("10,000 exams, 500 " + kind.key(), large.withRules(List.of(rule)));
    }
  }

  private static void time(String name, Problem problem) {
    long start = System.nanoTime();
    PeriodNarrowing.allowedPeriods(problem);
    long narrowed = System.nanoTime();
    Analysis analysis = Analysis.of(problem, Timetable.EMPTY);
    System.out.printf(
        "%-34s narrowing %4d ms, checks %5d ms, %d implied rules, %d obstacles%n",
        name,
        (narrowed - start) / 1_000_000,
        (System.nanoTime() - narrowed) / 1_000_000,
        analysis.impliedRules().size(),
        analysis.obstacles().size());
    analysis.obstacles().stream()
        .limit(1)
        .forEach(first -> System.out.println("  " + first.message()));
  }
}
