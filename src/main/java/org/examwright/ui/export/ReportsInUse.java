package org.examwright.ui.export;

import java.util.List;
import org.examwright.io.export.Report;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Rule;
import org.examwright.score.Score;
import org.examwright.score.Term;

/** Which reports the dialog lists before it is asked for the rest. */
final class ReportsInUse {
  /** For students, then for the day itself, then for departments and the office. */
  static final List<Report> ORDER =
      List.of(
          Report.TIMETABLE,
          Report.SITE,
          Report.GRID,
          Report.STUDENTS,
          Report.CALENDARS,
          Report.CHANGES,
          Report.ROOMS,
          Report.PACK,
          Report.LABELS,
          Report.DUTIES,
          Report.INVIGILATOR_CALENDARS,
          Report.EXAMS,
          Report.REQUESTS,
          Report.HARDSHIP,
          Report.CLASHES,
          Report.SUMMARY,
          Report.SITTINGS);

  private ReportsInUse() {}

  static List<Report> of(Project project, Score score) {
    return ORDER.stream().filter(report -> isInUse(report, project, score)).toList();
  }

  private static boolean isInUse(Report report, Project project, Score score) {
    Problem problem = project.problem();
    boolean isFinal = project.editions().stream().anyMatch(edition -> !edition.isDraft());
    return switch (report) {
      case TIMETABLE, SITE, ROOMS, PACK -> true;
      case STUDENTS, CALENDARS, HARDSHIP ->
          problem.exams().stream().anyMatch(exam -> !exam.students().isEmpty());
      case CHANGES -> !project.editions().isEmpty();
      case LABELS -> problem.rooms().stream().anyMatch(room -> room.plan().hasRows());
      case DUTIES -> !problem.invigilators().isEmpty();
      case INVIGILATOR_CALENDARS -> !project.timetable().duties().isEmpty();
      case EXAMS ->
          !isFinal && problem.exams().stream().anyMatch(exam -> !exam.department().isEmpty());
      case CLASHES ->
          score.total(Term.CONFLICTS) > 0 && !project.timetable().placements().isEmpty();
      case REQUESTS -> problem.rules().stream().anyMatch(Rule::isRequest);
      case SUMMARY -> isFinal;
      case GRID, SITTINGS -> false;
    };
  }
}
