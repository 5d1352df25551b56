package org.examwright.solver.analysis;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.RandomSeason;
import org.examwright.model.Arrangements;
import org.examwright.model.Booking;
import org.examwright.model.Exam;
import org.examwright.model.ExtraTime;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Settings;
import org.examwright.model.Timetable;
import org.examwright.model.Weights;
import org.examwright.model.When;
import org.examwright.score.Scorer;
import org.examwright.score.Violation;
import org.examwright.solver.Solver;

/**
 * A problem with every feature and a feasible timetable, left with as little slack as chance finds,
 * so that a proof which claims too much is soon caught.
 */
record TightSeason(Problem problem, Timetable timetable) {
  private static final List<String> WHENS =
      List.of(
          "am", "pm", "Mon", "Tue|Wed", "08:00-12:00", "11:30-24:00", "12:00-15:00", "17:15-23:00");
  private static final int TIGHTENINGS = 60;

  static TightSeason of(long seed) {
    Random random = new Random(seed);
    RandomSeason drawn = RandomSeason.withEverything(random.nextLong());
    TightSeason season =
        (random.nextInt(4) == 0
                ? new TightSeason(drawn.problem(), drawn.timetable())
                : solved(drawn.problem(), random))
            .withoutFaults();
    return season.tightened(TIGHTENINGS, random);
  }

  /** One day of hourly periods, in which each exam takes its own small room again and again. */
  static TightSeason inSittings(long seed) {
    Random random = new Random(seed);
    List<Period> periods =
        IntStream.range(0, 3 + random.nextInt(3))
            .mapToObj(
                hour ->
                    new Period(
                        "p" + hour, LocalDate.of(2027, 1, 11), LocalTime.of(9 + hour, 0), 60, 0))
            .toList();
    List<Exam> exams = new ArrayList<>();
    List<Room> rooms = new ArrayList<>();
    Map<String, Placement> placements = new HashMap<>();
    Map<String, Arrangements> apart = new HashMap<>();
    for (String id : List.of("A", "B", "C")) {
      List<String> students =
          IntStream.range(0, 1 + random.nextInt(3)).mapToObj(i -> id + i).toList();
      int minutes = 30 * (1 + random.nextInt(2));
      exams.add(Exam.of(id, minutes, students).withNeeds(List.of(id)).withSittings(3));
      rooms.add(Room.of(id, 1).withFeatures(List.of(id)));
      List<Booking> later = new ArrayList<>();
      int delay = 0;
      for (String student : students.subList(1, students.size())) {
        delay += minutes + 60 * (random.nextInt(4) / 3);
        later.add(new Booking(student, delay, id, false));
        apart.put(student, Arrangements.NONE.withRoomLimit(random.nextInt(5) / 4));
      }
      placements.put(id, Placement.of(any(periods, random).id(), id, 1).withBookings(later));
    }
    Problem problem =
        Problem.of(exams, rooms, periods, List.of(), Weights.DEFAULT).withArrangements(apart);
    return new TightSeason(problem, Timetable.of(placements))
        .withoutFaults()
        .tightened(TIGHTENINGS / 2, random);
  }

  private TightSeason tightened(int times, Random random) {
    TightSeason season = this;
    for (int i = 0; i < times && season.problem.exams().size() > 1; i++) {
      Problem tighter = season.tighter(random);
      if (Scorer.score(tighter, season.timetable).feasible()) {
        season = new TightSeason(tighter, season.timetable);
      }
    }
    return season.withoutSpareParts();
  }

  private static TightSeason solved(Problem drawn, Random random) {
    List<Period> few =
        RandomSeason.some(
            drawn.periods(), Math.min(drawn.periods().size(), 1 + random.nextInt(5)), random);
    Problem problem =
        drawn
            .withPeriods(drawn.periods().stream().filter(few::contains).toList())
            .withExams(
                drawn.exams().stream()
                    .map(
                        exam ->
                            random.nextInt(6) == 0
                                ? exam.withSittings(3).withUnnamedCandidates(12)
                                : exam)
                    .toList());
    if (random.nextInt(5) == 0) {
      problem = with(problem, Rule.Policy.of(RuleKind.SECOND_SITTINGS, 0));
    }
    Settings settings =
        Settings.DEFAULT.toBuilder().threads(1).seconds(null).iterations(0L).build();
    return new TightSeason(
        problem, new Solver(problem, Timetable.EMPTY, settings).solve().timetable());
  }

  private TightSeason withoutFaults() {
    List<Violation> faults = Scorer.score(problem, timetable).hardViolations();
    if (faults.isEmpty()) {
      return this;
    }
    String gone = faults.get(0).exams().get(0);
    Problem fewer =
        problem.withExams(
            problem.exams().stream().filter(exam -> !exam.id().equals(gone)).toList());
    return new TightSeason(fewer, timetable.fittedTo(fewer)).withoutFaults();
  }

  private Problem tighter(Random random) {
    Exam exam = any(problem.exams(), random);
    Room room = any(problem.rooms(), random);
    return switch (random.nextInt(8)) {
      case 0, 1 -> replacing(room, room.withSeats(random.nextInt(room.seats() + 1)));
      case 2 -> replacing(room, room.withReserved(true));
      case 3 ->
          problem.withExams(
              problem.exams().stream()
                  .map(
                      own ->
                          own.equals(exam) ? own.withStaff(List.of("T" + random.nextInt(2))) : own)
                  .toList());
      case 4 ->
          exam.students().isEmpty() ? problem : arranging(any(exam.students(), random), random);
      default -> with(problem, rule(random));
    };
  }

  private Problem replacing(Room old, Room next) {
    return problem.withRooms(
        problem.rooms().stream().map(room -> room.equals(old) ? next : room).toList());
  }

  private Problem arranging(String student, Random random) {
    Map<String, Arrangements> all = new HashMap<>(problem.arrangements());
    Arrangements own = problem.arrangementsOf(student);
    all.put(
        student,
        random.nextBoolean()
            ? own.withUnavailable(When.parse(any(WHENS, random)))
            : own.withExtraTime(ExtraTime.parse(any(List.of("25%", "100%", "15 min"), random))));
    return problem.withArrangements(all);
  }

  /** A must of any kind, about the problem's exams and rooms. */
  private Rule rule(Random random) {
    RuleKind kind = RuleKind.values()[random.nextInt(RuleKind.MAY_RUN_ON.ordinal())];
    List<String> exams = problem.exams().stream().map(Exam::id).toList();
    return Rule.of(
        kind,
        RandomSeason.some(
            exams, Math.min(exams.size(), kind.fewestExams() + random.nextInt(3) / 2), random),
        kind.needsRooms() || random.nextBoolean()
            ? List.of(any(problem.rooms(), random).id())
            : List.of(),
        When.parse(any(WHENS, random)),
        kind.numberOf().equals("minutes")
            ? any(List.of(0, 15, 60, 180, 1260), random)
            : 1 + random.nextInt(2),
        1 + random.nextInt(3),
        Rule.MUST);
  }

  private TightSeason withoutSpareParts() {
    Set<String> used = new HashSet<>();
    for (Placement at : timetable.placements().values()) {
      used.add(at.period());
      used.addAll(at.rooms());
      at.bookings().forEach(booking -> used.add(booking.room()));
    }
    Problem bare =
        problem
            .withPeriods(
                problem.periods().stream().filter(period -> used.contains(period.id())).toList())
            .withRooms(problem.rooms().stream().filter(room -> used.contains(room.id())).toList());
    return Scorer.score(bare, timetable).feasible() ? new TightSeason(bare, timetable) : this;
  }

  private static Problem with(Problem problem, Rule rule) {
    return problem.withRules(Stream.concat(problem.rules().stream(), Stream.of(rule)).toList());
  }

  private static <T> T any(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }
}
