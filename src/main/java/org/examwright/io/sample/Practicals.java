package org.examwright.io.sample;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.examwright.io.sample.SeasonGenerator.Generated;
import org.examwright.model.Booking;
import org.examwright.model.Exam;
import org.examwright.model.Interval;
import org.examwright.model.Limits;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Timetable;

/** A few exams that need a laboratory, which is so small that they take two sittings. */
record Practicals(Problem problem, Timetable hidden) {
  private static final int MOST = 3;
  private static final List<String> LAB = List.of("laboratory");
  private static final Room ROOM =
      new Room("Teaching Lab", "", "Science", 24, 0).withFeatures(LAB).withReserved(true);

  /** Each has the laboratory to itself for a day of the hidden timetable. */
  Generated added() {
    Set<String> ruled = new HashSet<>();
    problem.rules().forEach(rule -> ruled.addAll(rule.exams()));
    Set<LocalDate> days = new HashSet<>();
    Map<String, Placement> moved = new HashMap<>();
    List<Exam> exams = new ArrayList<>();
    for (Exam exam : problem.exams()) {
      List<Booking> later =
          days.size() < MOST && !ruled.contains(exam.id()) ? later(exam) : List.of();
      if (!later.isEmpty() && days.add(day(exam))) {
        moved.put(
            exam.id(), Placement.of(period(exam), ROOM.id(), ROOM.seats()).withBookings(later));
        exams.add(exam.withNeeds(LAB).withSittings(2));
      } else {
        exams.add(exam);
      }
    }
    if (moved.isEmpty() || problem.rooms().size() == Limits.ROOMS) {
      return new Generated(problem, hidden);
    }
    List<Room> rooms = Stream.concat(problem.rooms().stream(), Stream.of(ROOM)).toList();
    return new Generated(problem.withRooms(rooms).withExams(exams), hidden.with(moved));
  }

  /** Those left over, who have no other exam that day; none if the exam does not suit. */
  private List<Booking> later(Exam exam) {
    int over = exam.size() - ROOM.seats();
    Interval both = problem.clock().at(problem.periodPosition(period(exam)), 2 * exam.minutes());
    if (over <= 0
        || !problem.clock().endsInTheDay(both)
        || over > ROOM.seats()
        || !exam.needsRoom()
        || !exam.staff().isEmpty()
        || exam.size() > exam.students().size()
        || exam.students().stream().anyMatch(problem.arrangements()::containsKey)) {
      return List.of();
    }
    List<Booking> free =
        exam.students().stream()
            .filter(student -> examsOn(day(exam), student) == 1)
            .limit(over)
            .map(student -> new Booking(student, exam.minutes(), ROOM.id(), false))
            .toList();
    return free.size() == over ? free : List.of();
  }

  private long examsOn(LocalDate day, String student) {
    return Arrays.stream(
            problem.enrolments().examsOf(problem.enrolments().studentPosition(student)))
        .filter(exam -> day(problem.exams().get(exam)).equals(day))
        .count();
  }

  private LocalDate day(Exam exam) {
    return problem.period(period(exam)).date();
  }

  private String period(Exam exam) {
    return hidden.placementOf(exam.id()).orElseThrow().period();
  }
}
