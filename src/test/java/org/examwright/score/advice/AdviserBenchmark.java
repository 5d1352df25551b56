package org.examwright.score.advice;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.examwright.io.ProjectFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Exam;
import org.examwright.model.Problem;
import org.examwright.model.Project;

/** Times the colouring of every cell, and the search for other places, in solved projects. */
public final class AdviserBenchmark {
  private static final int EXAMS = 40;

  private AdviserBenchmark() {}

  public static void main(String[] files) throws BadFileException {
    for (String file : files) {
      Project project = ProjectFiles.open(Path.of(file)).value();
      Problem problem = project.problem();
      Adviser adviser = new Adviser(problem, project.timetable());
      List<String> exams =
          problem.exams().stream()
              .sorted(Comparator.comparingInt(Exam::size))
              .map(Exam::id)
              .toList();
      System.out.println(
          file + ": " + problem.periods().size() * problem.rooms().size() + " cells");
      time("warming up", exams, exam -> colour(adviser, exam));
      time("every cell", exams, exam -> colour(adviser, exam));
      time("other places", exams, exam -> adviser.otherPlaces(exam, 5, () -> false));
    }
  }

  private static void colour(Adviser adviser, String exam) {
    Drops drops = adviser.drops(List.of(exam), null);
    for (int period = 0; period < adviser.problem().periods().size(); period++) {
      for (int room = 0; room < adviser.problem().rooms().size(); room++) {
        drops.at(period, room);
      }
    }
  }

  private static void time(String what, List<String> bySize, Consumer<String> task) {
    double[] millis = new double[EXAMS];
    for (int i = 0; i < EXAMS; i++) {
      long start = System.nanoTime();
      task.accept(bySize.get((bySize.size() - 1) * i / (EXAMS - 1)));
      millis[i] = (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(millis);
    System.out.printf(
        Locale.ROOT,
        "  %s: median %.1f ms, 9 in 10 %.1f ms, worst %.1f ms%n",
        what,
        millis[EXAMS / 2],
        millis[EXAMS * 9 / 10],
        millis[EXAMS - 1]);
  }
}
