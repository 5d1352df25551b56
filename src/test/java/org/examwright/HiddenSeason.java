package org.examwright;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.model.Arrangements;
import org.examwright.model.Booking;
import org.examwright.model.Exam;
import org.examwright.model.ExtraTime;
import org.examwright.model.Group;
import org.examwright.model.Interval;
import org.examwright.model.Occupancy;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.SeatList;
import org.examwright.model.Seating;
import org.examwright.model.Sitting;
import org.examwright.model.Sittings;
import org.examwright.model.Timetable;
import org.examwright.model.Weights;
import org.examwright.model.When;
import org.examwright.score.Scorer;

/**
 * A tight season that is built around a timetable, so that it can certainly be sat. Exams fill the
 * rooms in several sittings and halls, and then rules, closures and absences are added wherever the
 * timetable still keeps them.
 */
public final class HiddenSeason {
  private static final LocalDate MONDAY = LocalDate.of(2027, 1, 11);
  private static final List<List<String>> DAYS =
      List.of(
          List.of("09:00 180", "14:00 180"),
          List.of("09:00 120", "11:30 120", "14:30 180"),
          List.of("09:00 60", "10:00 120", "13:00 120"),
          List.of("09:00 240"));

  private final Random random;
  private final List<String> students = new ArrayList<>();
  private Problem problem;
  private Timetable timetable = Timetable.EMPTY;

  /** With 3 to so many exams, or fewer if the rooms fill up first. */
  public HiddenSeason(long seed, int mostExams) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    int exams = 3 + random.nextInt(mostExams - 2);
    IntStream.range(0, 6 + 3 * exams).forEach(student -> students.add("S" + (1000 + student)));
    problem =
        Problem.of(List.of(), rooms(), periods(1 + exams / 5), policies(), Weights.NEW_PROJECT)
            .withSplitting(true)
            .withArrangements(arrangements());
    for (int tries = 0; problem.exams().size() < exams && tries < 8 * exams; tries++) {
      addExam();
    }
    if (problem.exams().size() >= 2) {
      for (int i = problem.policies().has(RuleKind.SECOND_SITTINGS) ? exams : 0; i > 0; i--) {
        addSecondSitting();
      }
      addGroup();
    }
    for (int i = random.nextInt(2 * exams); i > 0; i--) {
      addRestriction();
    }
  }

  public Problem problem() {
    return problem;
  }

  /** It is feasible. */
  public Timetable witness() {
    return timetable;
  }

  private List<Room> rooms() {
    List<Room> rooms = new ArrayList<>();
    for (int i = 1 + random.nextInt(3); i > 0; i--) {
      rooms.add(Room.of("HALL" + i, 2 + random.nextInt(8)));
    }
    rooms.add(Room.of("LAB", 1 + random.nextInt(4)).withFeatures(List.of("computer")));
    if (oneIn(2)) {
      rooms.add(
          Room.of("QUIET", 1 + random.nextInt(2))
              .withFeatures(List.of("quiet", "computer"))
              .withReserved(true));
    }
    boolean campuses = oneIn(2);
    rooms.replaceAll(room -> room.withCampus(campuses && oneIn(2) ? "North" : "South"));
    return rooms;
  }

  private List<Period> periods(int days) {
    List<Period> periods = new ArrayList<>();
    List<String> pattern = any(DAYS);
    for (int day = 0; day < days; day++) {
      for (String slot : pattern) {
        periods.add(
            new Period(
                "P" + periods.size(),
                MONDAY.plusDays(day),
                LocalTime.parse(slot.substring(0, 5)),
                Integer.parseInt(slot.substring(6)),
                0));
      }
    }
    return periods;
  }

  private List<Rule> policies() {
    List<Rule> rules =
        new ArrayList<>(
            List.of(
                Rule.Policy.of(RuleKind.STUDENT_BREAK, 30),
                Rule.Policy.of(RuleKind.TRAVEL, 60),
                Rule.Policy.of(RuleKind.TURNAROUND, 15),
                Rule.Policy.of(RuleKind.ONE_EXAM_A_ROOM, 0),
                Rule.Policy.of(RuleKind.MAY_RUN_ON, 0),
                Rule.Policy.of(RuleKind.SECOND_SITTINGS, 0)));
    rules.removeIf(rule -> !oneIn(rule.kind().takesNumber() ? 2 : 5));
    return rules;
  }

  private Map<String, Arrangements> arrangements() {
    Map<String, Arrangements> all = new HashMap<>();
    for (int i = random.nextInt(students.size() / 3); i > 0; i--) {
      all.put(
          any(students),
          Arrangements.NONE
              .withExtraTime(ExtraTime.parse(any(List.of("", "25%", "50%"))))
              .withNeeds(oneIn(3) ? List.of(any(List.of("quiet", "computer"))) : List.of())
              .withRoomLimit(oneIn(5) ? 1 + random.nextInt(2) : 0));
    }
    return all;
  }

  private void addExam() {
    int position = random.nextInt(problem.periods().size());
    Period period = problem.periods().get(position);
    int sittings = oneIn(3) ? 2 + random.nextInt(2) : 1;
    Exam exam =
        Exam.of("EX" + (101 + problem.exams().size()), any(List.of(30, 60, 60, 90, 120)), List.of())
            .withSittings(sittings)
            .withNeeds(oneIn(sittings > 1 ? 2 : 10) ? List.of("computer") : List.of())
            .withStaff(oneIn(4) ? List.of("T" + random.nextInt(2)) : List.of());
    if (oneIn(20)) {
      exam = exam.withNeeds(List.of(Exam.NO_ROOM));
    }
    // Exams of one period may share a paper, which is named after it.
    exam = exam.withPaper(oneIn(3) ? "Paper " + position : "");
    List<Sitting> seated = seat(exam, position);
    Map<String, Integer> halls = new LinkedHashMap<>();
    List<Booking> bookings = new ArrayList<>();
    for (Sitting own : seated) {
      if (own.delay() != 0 || (own.apart() && own.room() != null)) {
        bookings.add(new Booking(own.candidate(), own.delay(), own.roomId(), false));
      } else if (own.room() != null) {
        halls.merge(own.roomId(), 1, Integer::sum);
      }
    }
    List<Exam> exams = new ArrayList<>(problem.exams());
    exams.add(exam.withStudents(seated.stream().map(Sitting::candidate).toList()));
    Map<String, List<SeatList>> seats = new HashMap<>(timetable.seats());
    seats.put(exam.id(), SeatList.of(seated));
    List<Seating> seatings = new ArrayList<>();
    halls.forEach((room, count) -> seatings.add(new Seating(room, count)));
    if (!seated.isEmpty()) {
      keepIfFeasible(
          problem.withExams(exams),
          timetable
              .with(exam.id(), new Placement(period.id(), seatings, bookings))
              .withSeats(seats));
    }
  }

  /** Fills some rooms in each sitting with students who are free then. */
  private List<Sitting> seat(Exam exam, int position) {
    Sittings before = Sittings.of(problem, timetable);
    Occupancy occupancy = new Occupancy(before);
    List<String> waiting = new ArrayList<>(students);
    Collections.shuffle(waiting, random);
    List<Sitting> seated = new ArrayList<>();
    int step = exam.minutes() + any(List.of(0, 15, 45));
    int sittings = oneIn(4) ? 1 : exam.sittings();
    for (int sitting = 0; sitting < sittings; sitting++) {
      for (int hall = 1 + random.nextInt(3); hall > 0; hall--) {
        Room room = exam.needsRoom() ? any(problem.rooms()) : null;
        int wanted = oneIn(2) && room != null ? room.seats() : 1 + random.nextInt(4);
        for (int i = 0; i < waiting.size() && wanted > 0; i++) {
          String id = waiting.get(i);
          Arrangements own = problem.arrangementsOf(id);
          Interval time =
              problem.clock().at(position, own.minutesFor(exam.minutes())).delayed(sitting * step);
          Period period = problem.periods().get(position);
          Sitting next =
              new Sitting(
                  id, 0, true, exam, problem.exams().size(), period, time, own, room, "", 1);
          if (isFree(next, before) && (room == null || occupancy.space(next) > 0)) {
            occupancy.add(next);
            seated.add(next);
            waiting.remove(i--);
            wanted--;
          }
        }
      }
    }
    return seated;
  }

  private boolean isFree(Sitting next, Sittings before) {
    int rest = problem.policies().minutes(RuleKind.STUDENT_BREAK);
    int travel = Math.max(rest, problem.policies().minutes(RuleKind.TRAVEL));
    return before.ofStudent(next.candidate()).stream()
        .noneMatch(own -> own.time().closerThan(own.isFarFrom(next) ? travel : rest, next.time()));
  }

  /** One more exam for a student who is busy at its time, to be sat in a later period. */
  private void addSecondSitting() {
    Exam exam = any(problem.exams());
    Placement placement = timetable.placementOf(exam.id()).orElseThrow();
    LocalDateTime start = problem.period(placement.period()).startsAt();
    List<String> busy =
        Sittings.of(problem, timetable)
            .all()
            .filter(own -> own.start().equals(start))
            .map(Sitting::candidate)
            .filter(student -> !exam.students().contains(student))
            .toList();
    int delay = (int) ChronoUnit.MINUTES.between(start, any(problem.periods()).startsAt());
    if (busy.isEmpty() || delay <= 0) {
      return;
    }
    String student = any(busy);
    List<Exam> exams = new ArrayList<>(problem.exams());
    exams.set(
        exams.indexOf(exam),
        exam.withStudents(Stream.concat(exam.students().stream(), Stream.of(student)).toList()));
    List<Booking> bookings = new ArrayList<>(placement.bookings());
    bookings.add(
        new Booking(student, delay, exam.needsRoom() ? any(problem.rooms()).id() : "", false));
    keepIfFeasible(
        problem.withExams(exams), timetable.with(exam.id(), placement.withBookings(bookings)));
  }

  private void addGroup() {
    List<String> exams =
        RandomSeason.some(problem.exams().stream().map(Exam::id).toList(), 2, random);
    Problem next = problem.withGroups(List.of(new Group("Class", 1 + random.nextInt(2), exams)));
    keepIfFeasible(next, timetable.fittedTo(next));
  }

  private void addRestriction() {
    if (problem.exams().size() < 2) {
      return;
    }
    LocalDate day = any(problem.periods()).date();
    When when =
        When.parse(
            (oneIn(4) ? "" : day + " ")
                + any(
                    List.of(
                        "am", "pm", "00:00-24:00", "10:00-24:00", "09:00-10:00", "15:00-24:00")));
    if (oneIn(4)) {
      Map<String, Arrangements> all = new HashMap<>(problem.arrangements());
      String student = any(students);
      all.put(student, problem.arrangementsOf(student).withUnavailable(when));
      keepIfFeasible(problem.withArrangements(all), timetable);
      return;
    }
    RuleKind kind =
        oneIn(4)
            ? RuleKind.ROOM_CLOSED
            : oneIn(10)
                ? RuleKind.AT_MOST
                : RuleKind.values()[random.nextInt(RuleKind.ROOM_CLOSED.ordinal())];
    List<String> exams = problem.exams().stream().map(Exam::id).toList();
    Rule rule =
        Rule.of(
            kind,
            RandomSeason.some(exams, kind.fewestExams(), random),
            RandomSeason.some(
                problem.rooms().stream().map(Room::id).toList(), 1 + random.nextInt(2), random),
            when,
            1 + random.nextInt(2),
            1,
            Rule.MUST);
    // It would say nothing about an exam with no hall.
    if (kind == RuleKind.SAME_ROOM
        && rule.exams().stream()
            .anyMatch(id -> timetable.placementOf(id).orElseThrow().seatings().isEmpty())) {
      return;
    }
    List<Rule> rules = new ArrayList<>(problem.rules());
    rules.add(
        kind == RuleKind.AT_MOST && oneIn(2) ? rule.withStudents(List.of(any(students))) : rule);
    keepIfFeasible(problem.withRules(rules), timetable);
  }

  private void keepIfFeasible(Problem nextProblem, Timetable next) {
    if (Scorer.score(nextProblem, next).feasible()) {
      problem = nextProblem;
      timetable = next;
    }
  }

  private boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }

  private <T> T any(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
