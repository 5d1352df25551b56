package org.examwright.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Carries rules, groups, the timetable, runs and editions over to exams' and rooms' new codes. */
record CodeChanges(Map<String, String> exams, Map<String, String> rooms) {

  /** Replaces each exam with the one at its position, and adds those that come after. */
  static Project withExams(Project project, List<Exam> next) {
    return new CodeChanges(changes(project.problem().exams(), next, Exam::id), Map.of())
        .apply(project, problem -> problem.withExams(next));
  }

  static Project withRooms(Project project, List<Room> next) {
    return new CodeChanges(Map.of(), changes(project.problem().rooms(), next, Room::id))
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
    Problem renamed = problem(problem, change);
    return project
        .with(renamed, timetable(project.timetable().divided(problem)).fittedTo(renamed))
        .withRuns(project.runs().stream().map(run -> run(run, problem)).toList())
        .withEditions(project.editions().stream().map(this::edition).toList());
  }

  private Problem problem(Problem problem, UnaryOperator<Problem> change) {
    return change
        .apply(problem.withRules(List.of()))
        .withRules(problem.rules().stream().map(this::rule).toList())
        .withGroups(problem.groups().stream().map(this::group).toList());
  }

  /** An edition follows too, since a new code moves nobody. */
  private PublishedEdition edition(PublishedEdition edition) {
    Problem then = edition.problem();
    CodeChanges own =
        new CodeChanges(makingWay(exams, then::hasExam), makingWay(rooms, then::hasRoom));
    List<Exam> ownExams =
        then.exams().stream().map(exam -> exam.withId(own.exam(exam.id()))).toList();
    List<Room> ownRooms =
        then.rooms().stream().map(room -> room.withId(own.room(room.id()))).toList();
    return edition.with(
        own.problem(then, bare -> bare.withExams(ownExams).withRooms(ownRooms)),
        own.timetable(edition.timetable()));
  }

  /** An edition may have a deleted exam or room under a code that one of its others now takes. */
  private static Map<String, String> makingWay(Map<String, String> changes, Predicate<String> has) {
    Map<String, String> all = new HashMap<>(changes);
    changes.forEach(
        (was, now) -> {
          if (has.test(was) && has.test(now) && !changes.containsKey(now)) {
            String former = now + " (former)";
            while (has.test(former) || all.containsValue(former)) {
              former += "'";
            }
            all.put(now, former);
          }
        });
    return all;
  }

  private Rule rule(Rule rule) {
    return rule.about(
        rule.exams().stream().map(this::exam).toList(),
        rule.rooms().stream().map(this::room).toList());
  }

  private Group group(Group group) {
    return group.withExams(group.exams().stream().map(this::exam).toList());
  }

  private Timetable timetable(Timetable timetable) {
    Map<String, Placement> placements = new HashMap<>();
    timetable.placements().forEach((exam, place) -> placements.put(exam(exam), placement(place)));
    Map<String, Pin> pins = new HashMap<>();
    timetable.pins().forEach((exam, pin) -> pins.put(exam(exam), pin));
    Map<String, List<SeatList>> seats = new HashMap<>();
    timetable
        .seats()
        .forEach(
            (exam, lists) -> seats.put(exam(exam), lists.stream().map(this::seatList).toList()));
    List<Duty> duties =
        timetable.duties().stream()
            .map(
                duty ->
                    new Duty(duty.invigilator(), duty.start(), room(duty.room()), duty.pinned()))
            .toList();
    return new Timetable(placements, pins, seats, duties);
  }

  private SeatList seatList(SeatList list) {
    return new SeatList(list.start(), room(list.room()), list.candidates(), list.seats());
  }

  private Placement placement(Placement placement) {
    return new Placement(
        placement.period(),
        placement.seatings().stream().map(in -> new Seating(room(in.room()), in.seats())).toList(),
        placement.bookings().stream()
            .map(own -> new Booking(own.candidate(), own.delay(), room(own.room()), own.pinned()))
            .toList());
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
