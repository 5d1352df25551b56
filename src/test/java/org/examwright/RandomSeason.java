package org.examwright;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.model.Booking;
import org.examwright.model.Exam;
import org.examwright.model.HardshipLimit;
import org.examwright.model.Period;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Seating;
import org.examwright.model.Timetable;
import org.examwright.model.Weights;
import org.examwright.model.When;

/** A small problem and a careless timetable for it. */
public record RandomSeason(Problem problem, Timetable timetable) {

  /**
   * With periods that overlap, start together and pass midnight, every kind of rule, and students'
   * arrangements, groups, staff, papers and candidates who sit later. The timetable fits the
   * problem.
   */
  public static RandomSeason withEverything(long seed) {
    Random random = new Random(seed);
    Problem problem = new RandomFeatures(random).addedTo(of(random.nextLong()).problem());
    problem = new RandomFeatures(new Random(~seed)).withPapersAndOwnRules(problem);
    Timetable timetable = timetable(problem, random).fittedTo(problem);
    for (Exam exam : problem.exams()) {
      if (exam.size() > 1
          && timetable.placementOf(exam.id()).isPresent()
          && random.nextInt(8) == 0) {
        String candidate =
            some(problem.candidates(problem.examPosition(exam.id())), 1, random).get(0);
        String room = exam.needsRoom() ? some(problem.rooms(), 1, random).get(0).id() : "";
        timetable =
            timetable.booking(
                problem,
                exam.id(),
                new Booking(candidate, 100 * random.nextInt(3), room, random.nextBoolean()));
      }
    }
    return new RandomSeason(problem, timetable.fittedTo(problem));
  }

  /** With periods that never overlap, and the rules that name exams or close rooms. */
  public static RandomSeason of(long seed) {
    Random random = new Random(seed);
    List<Exam> exams = new ArrayList<>();
    List<String> students =
        IntStream.range(0, 10 + random.nextInt(60)).mapToObj(i -> "s" + i).toList();
    for (int i = 4 + random.nextInt(8); i > 0; i--) {
      exams.add(
          Exam.of("E" + i, 60 * (1 + random.nextInt(3)), some(students, random.nextInt(9), random))
              .withUnnamedCandidates(random.nextInt(3))
              .withMaySplit(random.nextInt(5) == 0));
    }
    List<Room> rooms = new ArrayList<>();
    for (int i = 2 + random.nextInt(4); i > 0; i--) {
      rooms.add(
          new Room(
              "R" + i, "", "B" + random.nextInt(2), 3 + random.nextInt(10), random.nextInt(3)));
    }
    List<Period> periods = new ArrayList<>();
    for (int slot = 0; slot < 12; slot++) {
      if (slot < 2 || random.nextInt(3) > 0) {
        LocalDate date = LocalDate.of(2027, 1, 11).plusDays(slot / 3);
        LocalTime start = LocalTime.of(9 + 3 * (slot % 3), 0);
        periods.add(
            new Period(
                "p" + slot, date, start, random.nextInt(5) == 0 ? 120 : 180, random.nextInt(4)));
      }
    }
    Problem bare = Problem.of(exams, rooms, periods, List.of(), weights(random));
    Problem problem = bare.withRules(rules(bare, random)).withSplitting(random.nextBoolean());
    return new RandomSeason(problem, timetable(problem, random));
  }

  private static Weights weights(Random random) {
    return new Weights(
        random.nextInt(9),
        random.nextInt(6),
        new Weights.Spread(
            random.nextInt(4), Weights.SpreadUnit.values()[random.nextInt(2)], random.nextInt(3)),
        random.nextInt(5),
        new Weights.FrontLoad(random.nextInt(4), random.nextInt(4), 7),
        random.nextInt(6),
        Stream.generate(() -> new HardshipLimit(2 + random.nextInt(2), 3 + random.nextInt(30), 100))
            .limit(random.nextInt(3))
            .toList());
  }

  private static List<Rule> rules(Problem problem, Random random) {
    List<String> exams = problem.exams().stream().map(Exam::id).toList();
    List<String> rooms = problem.rooms().stream().map(Room::id).toList();
    List<Rule> rules = new ArrayList<>();
    for (int i = random.nextInt(9); i > 0; i--) {
      RuleKind kind = RuleKind.values()[random.nextInt(RuleKind.STUDENT_BREAK.ordinal())];
      rules.add(
          Rule.of(
              kind,
              some(exams, kind.fewestExams() + random.nextInt(2), random),
              some(rooms, 1 + random.nextInt(2), random),
              When.parse(List.of("am", "Tue", "Mon pm|Wed").get(random.nextInt(3))),
              1 + random.nextInt(2),
              random.nextBoolean() ? Rule.MUST : 1 + random.nextInt(40)));
    }
    return rules;
  }

  private static Timetable timetable(Problem problem, Random random) {
    Map<String, Placement> placements = new HashMap<>();
    Map<String, Pin> pins = new HashMap<>();
    for (Exam exam : problem.exams()) {
      List<Room> rooms = some(problem.rooms(), 2, random);
      int first = random.nextInt(4) == 0 ? exam.size() / 2 : exam.size();
      List<Seating> parts = new ArrayList<>(List.of(new Seating(rooms.get(0).id(), first)));
      if (first < exam.size() && random.nextInt(6) > 0) {
        parts.add(new Seating(rooms.get(1).id(), exam.size() - first));
      }
      if (random.nextInt(8) > 0) {
        placements.put(
            exam.id(), new Placement(some(problem.periods(), 1, random).get(0).id(), parts));
      }
      if (random.nextInt(5) == 0) {
        pins.put(exam.id(), Pin.values()[random.nextInt(3)]);
      }
    }
    return new Timetable(placements, pins);
  }

  public static <T> List<T> some(List<T> items, int count, Random random) {
    List<T> shuffled = new ArrayList<>(items);
    Collections.shuffle(shuffled, random);
    return shuffled.subList(0, count);
  }

  public List<String> exams() {
    return problem.exams().stream().map(Exam::id).toList();
  }
}
