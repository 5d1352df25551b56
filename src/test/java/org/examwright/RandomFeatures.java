package org.examwright;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.examwright.model.Arrangements;
import org.examwright.model.Exam;
import org.examwright.model.ExtraTime;
import org.examwright.model.Group;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.SeatPlan;
import org.examwright.model.Weights;
import org.examwright.model.When;

/** Gives a problem the clock's awkward periods and a few of each of the other features. */
record RandomFeatures(Random random) {
  private static final List<String> WHENS =
      List.of("am", "Tue", "Mon 10:00-12:30|Wed", "13:00-24:00", "00:00-09:15", "Tue pm");

  Problem addedTo(Problem plain) {
    Weights weights = plain.weights();
    Weights.Spread spread = weights.spread();
    Problem problem =
        plain
            .withPeriods(periods())
            .withByClock(!oneIn(10))
            .withRooms(plain.rooms().stream().map(this::room).toList())
            .withExams(plain.exams().stream().map(this::exam).toList())
            .withWeights(
                weights
                    .withRoomsOpened(random.nextInt(3))
                    .withDuties(random.nextInt(3))
                    .withSpread(
                        new Weights.Spread(
                            spread.length(), spread.unit(), spread.weight(), oneIn(3))));
    List<String> exams = problem.exams().stream().map(Exam::id).toList();
    return problem
        .withRules(rules(problem, exams))
        .withArrangements(arrangements(plain.enrolments().students()))
        .withGroups(
            oneIn(3)
                ? List.of(
                    new Group("G", 1 + random.nextInt(3), RandomSeason.some(exams, 3, random)))
                : List.of());
  }

  private List<Period> periods() {
    List<Period> periods = new ArrayList<>();
    for (int day = 0; day < 4; day++) {
      for (String start : List.of("00:30", "09:00", "09:00", "11:00", "12:15", "15:00", "23:00")) {
        if (random.nextInt(5) < 2 || (start.equals("15:00") && day < 2)) {
          periods.add(
              new Period(
                  "p" + periods.size(),
                  LocalDate.of(2027, 1, 11 + day),
                  LocalTime.parse(start),
                  oneIn(5) ? 120 : 180,
                  random.nextInt(4)));
        }
      }
    }
    return periods;
  }

  /** Adds papers, more planned sittings, and rules that bind only some students. */
  Problem withPapersAndOwnRules(Problem problem) {
    List<String> students = problem.enrolments().students();
    List<Rule> rules = new ArrayList<>(problem.rules());
    for (RuleKind kind : List.of(RuleKind.AT_MOST, RuleKind.STUDENT_BREAK)) {
      if (oneIn(3) && !students.isEmpty()) {
        rules.add(
            Rule.Policy.of(kind, kind == RuleKind.AT_MOST ? 1 : any(List.of(60, 700)))
                .withWeight(oneIn(3) ? 9 : Rule.MUST)
                .withStudents(RandomSeason.some(students, 1 + students.size() / 4, random)));
      }
    }
    return problem
        .withRules(rules)
        .withExams(
            problem.exams().stream()
                .map(
                    exam ->
                        exam.withPaper(oneIn(4) ? "P" + random.nextInt(2) : "")
                            .withSittings(oneIn(8) ? 2 : exam.sittings()))
                .toList());
  }

  private Room room(Room room) {
    boolean computers = oneIn(2);
    return room.withCampus(oneIn(3) ? "Farm" : "City")
        .withFeatures(computers ? List.of("computer") : List.of())
        .withReserved(computers && oneIn(5))
        .withPlan(
            oneIn(2) ? new SeatPlan(3, 4, oneIn(2) ? List.of("B2") : List.of()) : SeatPlan.NONE);
  }

  private Exam exam(Exam exam) {
    return exam.withNeeds(
            oneIn(6) ? List.of(any(List.of("computer", "City", Exam.NO_ROOM))) : List.of())
        .withStaff(oneIn(4) ? List.of("T" + random.nextInt(2)) : List.of())
        .withSittings(oneIn(15) ? 3 : 1);
  }

  private List<Rule> rules(Problem problem, List<String> exams) {
    List<String> rooms = problem.rooms().stream().map(Room::id).toList();
    List<Rule> rules = new ArrayList<>();
    for (int i = random.nextInt(10); i > 0; i--) {
      RuleKind kind = any(List.of(RuleKind.values()));
      rules.add(
          Rule.of(
              kind,
              RandomSeason.some(exams, kind.fewestExams() + random.nextInt(2), random),
              RandomSeason.some(rooms, (kind.needsRooms() ? 1 : 0) + random.nextInt(2), random),
              When.parse(any(WHENS)),
              kind.numberOf().equals("minutes")
                  ? any(List.of(0, 15, 30, 120, 700))
                  : 1 + random.nextInt(2),
              1 + random.nextInt(2),
              random.nextBoolean() || !kind.takesWeight() ? Rule.MUST : 1 + random.nextInt(40)));
    }
    return rules;
  }

  private Map<String, Arrangements> arrangements(List<String> students) {
    Map<String, Arrangements> all = new HashMap<>();
    for (String student :
        RandomSeason.some(students, Math.min(students.size(), random.nextInt(5)), random)) {
      all.put(
          student,
          new Arrangements(
              ExtraTime.parse(any(List.of("", "25%", "50%"))),
              ExtraTime.parse(oneIn(4) ? "10 min/h" : ""),
              oneIn(3) ? List.of("computer") : List.of(),
              oneIn(4) ? 1 + random.nextInt(3) : 0,
              oneIn(5) ? When.parse(any(WHENS)) : When.NEVER));
    }
    return all;
  }

  private boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }

  private <T> T any(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
