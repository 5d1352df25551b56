package org.examwright.ui.tables.sheet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.examwright.model.Exam;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.Run;
import org.examwright.model.Seating;
import org.examwright.model.Timetable;

/** Carries rules, placements, pins and kept runs over to exams' and rooms' new codes. */
public record Renaming(Map<String, String> exams, Map<String, String> rooms) {

  /** Replaces each exam with the one at its position, and adds those that come after. */
  public static Project withExams(Project project, List<Exam> next) {
    return new Renaming(changes(project.problem().exams(), next, Exam::id), Map.of())
        .apply(project, problem -> problem.withExams(next));
  }

  public static Project withRooms(Project project, List<Room> next) {
    return new Renaming(Map.of(), changes(project.problem().rooms(), next, Room::id))
        .apply(project, problem -> problem.withRooms(next));
  }

  private static <T> Map<String, String> changes(
      List<T> old, List<T> next, Function<T, String> id) {
    Map<String, String> changes = new HashMap<>();
    for (int position = 0; position < old.size(); position++) {
      String was = id.apply(old.get(position));
      String now = id.apply(next.get(position));
      if (!was.equals(now)) {
        changes.put(was, now);
      }
    }
    return changes;
  }

  private Project apply(Project project, UnaryOperator<Problem> change) {
    Problem problem = project.problem();
    if (exams.isEmpty() && rooms.isEmpty()) {
      return project.withProblem(change.apply(problem));
    }
    Problem renamed =
        change
            .apply(problem.withRules(List.of()))
            .withRules(problem.rules().stream().map(this::rule).toList());
    return project
        .withTimetable(timetable(project.timetable()))
        .withProblem(renamed)
        .withRuns(project.runs().stream().map(run -> run(run, problem)).toList());
  }

  private Rule rule(Rule rule) {
    return Rule.of(
        rule.kind(),
        rule.exams().stream().map(this::exam).toList(),
        rule.rooms().stream().map(this::room).toList(),
        rule.when(),
        rule.number(),
        rule.weight());
  }

  private Timetable timetable(Timetable timetable) {
    Map<String, Placement> placements = new HashMap<>();
    timetable.placements().forEach((exam, place) -> placements.put(exam(exam), placement(place)));
    Map<String, Pin> pins = new HashMap<>();
    timetable.pins().forEach((exam, pin) -> pins.put(exam(exam), pin));
    return new Timetable(placements, pins);
  }

  private Placement placement(Placement placement) {
    return new Placement(
        placement.period(),
        placement.seatings().stream().map(in -> new Seating(room(in.room()), in.seats())).toList());
  }

  /** A run may still name a deleted exam or room whose code is now being taken, so fit it first. */
  private Run run(Run run, Problem problem) {
    return new Run(
        run.name(),
        run.finished(),
        run.settings(),
        run.problemFingerprint(),
        timetable(run.timetable().fittedTo(problem)),
        run.feasible(),
        run.penalty(),
        run.seconds(),
        run.iterations(),
        run.phases(),
        run.curve());
  }

  private String exam(String id) {
    return exams.getOrDefault(id, id);
  }

  private String room(String id) {
    return rooms.getOrDefault(id, id);
  }
}
