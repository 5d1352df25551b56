package org.examwright.io.sample;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.examwright.model.Arrangements;
import org.examwright.model.Enrolments;
import org.examwright.model.Exam;
import org.examwright.model.ExtraTime;
import org.examwright.model.Interval;
import org.examwright.model.Problem;
import org.examwright.model.Timetable;
import org.examwright.model.When;

/** Arrangements for 7% of the students, chosen so that the hidden timetable honours them. */
final class StudentArrangements {
  /** The minutes between a student's sittings. A quarter more time always leaves them. */
  static final int BREAK = 30;

  private static final int PERCENT = 7;
  private static final Arrangements QUARTER = extra("25%");
  private static final Arrangements QUIET = QUARTER.withNeeds(List.of(ReservedRooms.QUIET));
  private static final Arrangements TYPING = QUARTER.withNeeds(List.of(ReservedRooms.COMPUTER));

  /** Dealt in turn: first one of each rare kind, then the common ones. */
  private static final List<Arrangements> RARE =
      List.of(
          QUIET.withRoomLimit(1),
          QUIET.withExtraTime(ExtraTime.parse("50%")),
          QUIET.withRestBreaks(ExtraTime.parse("10 min/h")),
          Arrangements.NONE.withNeeds(List.of(ReservedRooms.STEP_FREE)),
          Arrangements.NONE.withUnavailable(When.parse("Fri 13:00-24:00")),
          Arrangements.NONE.withRestBreaks(ExtraTime.parse("15 min")));

  private static final List<Arrangements> COMMON =
      List.of(QUARTER, QUIET, QUARTER, TYPING, extra("10 min/h"), QUIET);
  private static final int ROUND = 36;

  private record TimedPaper(Exam exam, Interval time) {
    Interval stay(Arrangements own) {
      return time.lasting(own.minutesFor(exam.minutes()));
    }
  }

  private StudentArrangements() {}

  static Map<String, Arrangements> invent(Problem problem, Timetable hidden, Random random) {
    Enrolments enrolments = problem.enrolments();
    List<String> students = new ArrayList<>(enrolments.students());
    students.removeIf(id -> !enrolments.isNamed(enrolments.studentPosition(id)));
    Map<String, List<TimedPaper>> diaries = new HashMap<>();
    int wanted = students.size() * PERCENT / 100;
    for (int drawn = 0; drawn < wanted; drawn++) {
      int at = drawn + random.nextInt(students.size() - drawn);
      students.set(at, students.set(drawn, students.get(at)));
      diaries.put(students.get(drawn), new ArrayList<>());
    }
    for (Exam exam : problem.exams()) {
      int period = problem.periodPosition(hidden.placementOf(exam.id()).orElseThrow().period());
      TimedPaper paper = new TimedPaper(exam, problem.clock().at(period, exam.minutes()));
      exam.students().stream()
          .filter(diaries::containsKey)
          .forEach(student -> diaries.getOrDefault(student, List.of()).add(paper));
    }
    Map<String, Arrangements> given = new HashMap<>();
    for (int turn = 0; turn < wanted; turn++) {
      int place = turn % ROUND;
      Arrangements own = place < RARE.size() ? RARE.get(place) : COMMON.get(place % COMMON.size());
      String student = students.get(turn);
      given.put(student, canSit(diaries.getOrDefault(student, List.of()), own) ? own : QUARTER);
    }
    return given;
  }

  private static boolean canSit(List<TimedPaper> diary, Arrangements own) {
    List<Interval> stays = diary.stream().map(paper -> paper.stay(own)).toList();
    return stays.stream()
        .noneMatch(
            stay ->
                own.unavailable().hits(stay.startsAt(), stay.minutes())
                    || stays.stream().filter(other -> stay.closerThan(BREAK, other)).count() > 1);
  }

  private static Arrangements extra(String time) {
    return Arrangements.NONE.withExtraTime(ExtraTime.parse(time));
  }
}
