package org.examwright.io;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.Loaded;
import org.examwright.io.project.ProjectFile;
import org.examwright.model.Exam;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Timetable;
import org.examwright.model.Words;

/** One project's timetable, carried over to a problem that may since have changed. */
final class BorrowedTimetable {
  private BorrowedTimetable() {}

  static Loaded<Timetable> read(Path file, Problem problem) throws BadFileException {
    Loaded<Project> loaded = ProjectFile.read(file);
    Project source = loaded.value();
    // Two imports may give one period different ids, so periods are matched by their start.
    Map<LocalDateTime, String> periodAt = new HashMap<>();
    problem.periods().forEach(period -> periodAt.putIfAbsent(period.startsAt(), period.id()));
    Map<String, Placement> placements = new HashMap<>();
    source
        .timetable()
        .placements()
        .forEach(
            (exam, placement) -> {
              LocalDateTime start = source.problem().period(placement.period()).startsAt();
              boolean unchanged =
                  problem.hasPeriod(placement.period())
                      && problem.period(placement.period()).startsAt().equals(start);
              String period = unchanged ? placement.period() : periodAt.get(start);
              if (period != null) {
                placements.put(exam, placement.withPeriod(period));
              }
            });
    Timetable fitted = source.timetable().withPlacements(placements).fittedTo(problem);
    List<String> lost =
        source.problem().exams().stream()
            .map(Exam::id)
            .filter(exam -> source.timetable().placementOf(exam).isPresent())
            .filter(exam -> fitted.placementOf(exam).isEmpty())
            .toList();
    List<String> warnings = new ArrayList<>(loaded.warnings());
    if (!lost.isEmpty()) {
      if (fitted.placements().isEmpty()) {
        throw new BadFileException(
            file,
            "None of its exams has a period and room of this problem. Is it another season's?");
      }
      warnings.add(
          "The problem no longer has the exam, period or room, so the timetable loses "
              + Words.exams(lost));
    }
    return new Loaded<>(fitted, warnings);
  }
}
