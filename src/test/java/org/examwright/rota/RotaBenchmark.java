package org.examwright.rota;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.examwright.io.ProjectFiles;
import org.examwright.io.export.ExportBenchmark;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Invigilator;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.Settings;
import org.examwright.model.When;

/**
 * Makes and mends the rota of a solved project, and of ten copies of it that share their
 * invigilators, with as many moves for each duty. Give it the project's file, and {@code -Xmx2g}.
 */
public final class RotaBenchmark {
  private static final long MOVES_A_DUTY = 5000;

  private RotaBenchmark() {}

  public static void main(String[] arguments) throws BadFileException {
    Project project = ProjectFiles.open(Path.of(arguments[0])).value();
    System.out.println(
        "| people | duties | faults | days | minutes from fair | CPU seconds | mend: changes | CPU seconds |");
    // The first line only warms the compiler.
    measure(project);
    System.out.println(measure(project));
    System.out.println(measure(tenTimes(project)));
  }

  private static String measure(Project project) {
    double began = cpuSeconds();
    Rota empty = Rota.of(project.problem(), project.timetable().withDuties(List.of()));
    Rota made = Staffed.searched(empty, Settings.Start.FRESH, MOVES_A_DUTY * empty.needed());
    double between = cpuSeconds();
    Problem ill =
        Staffed.absent(project.problem(), project.problem().invigilators().get(0).id(), "am|pm");
    Rota stale = Rota.of(ill, project.timetable().withDuties(made.duties()));
    int changes =
        RotaChange.between(made.duties(), new RotaSearch(stale, Settings.DEFAULT).run()).size();
    return String.format(
        Locale.ROOT,
        "| %d | %d | %d | %d | %d | %.1f | %d | %.1f |",
        project.problem().invigilators().size(),
        made.filled(),
        made.faults().size(),
        made.invigilatorDays(),
        made.minutesFromFairLoad(),
        between - began,
        changes,
        cpuSeconds() - between);
  }

  private static double cpuSeconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }

  /** Each copy's people and rooms are bound as the originals are. */
  private static Project tenTimes(Project project) {
    Project large = ExportBenchmark.copies(project);
    List<Invigilator> originals = project.problem().invigilators();
    List<Invigilator> people = new ArrayList<>();
    for (Invigilator copy : large.problem().invigilators()) {
      Invigilator own = originals.get(people.size() % originals.size());
      When away = own.unavailable();
      people.add(
          new Invigilator(copy.id(), "", "", own.senior(), own.share(), own.maxDuties(), away));
    }
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : project.problem().rules()) {
      if (rule instanceof Rule.Policy policy && policy.exams().isEmpty()) {
        List<String> rooms =
            large.problem().rooms().stream()
                .map(Room::id)
                .filter(id -> policy.rooms().contains(id.substring(1)))
                .toList();
        rules.add(
            new Rule.Policy(
                policy.kind(), List.of(), rooms, policy.number(), policy.days(), policy.weight()));
      }
    }
    return large.withProblem(large.problem().withInvigilators(people).withRules(rules));
  }
}
