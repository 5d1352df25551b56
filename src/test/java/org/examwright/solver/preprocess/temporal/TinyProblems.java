package org.examwright.solver.preprocess.temporal;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.model.Exam;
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
import org.examwright.score.Scorer;
import org.examwright.score.Term;

/** Random problems small enough to try every timetable, with the plain scorer as the judge. */
public final class TinyProblems {
  public static final LocalDate MONDAY = LocalDate.of(2027, 1, 11);

  private TinyProblems() {}

  /** Three-hour periods, two a day. */
  public static List<Period> periods(int count) {
    return IntStream.range(0, count)
        .mapToObj(
            p ->
                new Period("p" + p, MONDAY.plusDays(p / 2), LocalTime.of(9 + p % 2 * 5, 0), 180, 0))
        .toList();
  }

  /** Exams E0, E1, ... without students, and one large room. */
  public static Problem plain(int exams, int periods, Rule... rules) {
    return Problem.of(
        ids(exams).stream().map(id -> Exam.of(id, 60, List.of())).toList(),
        List.of(Room.of("Hall", 100)),
        periods(periods),
        List.of(rules),
        Weights.DEFAULT);
  }

  public static List<String> ids(int exams) {
    return IntStream.range(0, exams).mapToObj(exam -> "E" + exam).toList();
  }

  public static Problem random(Random random) {
    List<String> ids = ids(2 + random.nextInt(2));
    List<Exam> exams = new ArrayList<>();
    for (String id : ids) {
      List<String> students = random.ints(random.nextInt(4), 0, 9).mapToObj(s -> "s" + s).toList();
      exams.add(Exam.of(id, random.nextInt(5) == 0 ? 180 : 60, students));
    }
    List<Period> periods =
        periods(1 + random.nextInt(5)).stream()
            .map(p -> new Period(p.id(), p.date(), p.start(), random.nextInt(4) == 0 ? 90 : 180, 0))
            .toList();
    List<Room> rooms =
        List.of(Room.of("R0", 2 + random.nextInt(3)), Room.of("R1", 1 + random.nextInt(2)));
    List<Rule> rules = Stream.generate(() -> rule(random, ids)).limit(random.nextInt(5)).toList();
    return Problem.of(exams, rooms, periods, rules, Weights.DEFAULT)
        .withSplitting(random.nextInt(3) == 0);
  }

  public static Rule rule(Random random, List<String> ids) {
    RuleKind kind = RuleKind.values()[random.nextInt(RuleKind.STUDENT_BREAK.ordinal())];
    List<String> exams = new ArrayList<>(ids);
    Collections.shuffle(exams, random);
    List<String> whens =
        List.of("am", "pm", "Mon", "Tue", "Mon am|Wed", "08:00-11:00", "Tue 10:30-16:00");
    return Rule.of(
        kind,
        exams.subList(0, Math.min(ids.size(), kind.fewestExams() + random.nextInt(3) / 2)),
        List.of("R" + random.nextInt(2)),
        When.parse(whens.get(random.nextInt(whens.size()))),
        1 + random.nextInt(2),
        random.nextInt(8) == 0 ? 5 : Rule.MUST);
  }

  /** Every feasible timetable that keeps the pins, found as it is asked for. */
  public static Stream<Timetable> feasible(Problem problem, Timetable pinned) {
    Stream<Timetable> partial = Stream.of(Timetable.EMPTY);
    for (Exam exam : problem.exams()) {
      List<Placement> options =
          placements(problem, exam).stream().filter(p -> keeps(pinned, exam, p)).toList();
      partial =
          partial
              .flatMap(placed -> options.stream().map(option -> placed.with(exam.id(), option)))
              .filter(placed -> breaksNothing(problem, placed));
    }
    return partial;
  }

  private static boolean breaksNothing(Problem problem, Timetable partial) {
    return Scorer.score(problem, partial).hardViolations().stream()
        .allMatch(v -> v.term() == Term.UNPLACED);
  }

  private static boolean keeps(Timetable pinned, Exam exam, Placement option) {
    Pin pin = pinned.pins().get(exam.id());
    Placement held = pinned.placements().get(exam.id());
    return pin == null
        || ((!pin.holdsPeriod() || held.period().equals(option.period()))
            && (!pin.holdsRooms() || held.hasSameRoomsAs(option)));
  }

  public static List<Placement> placements(Problem problem, Exam exam) {
    List<Placement> options = new ArrayList<>();
    for (Period period : problem.periods()) {
      problem
          .rooms()
          .forEach(room -> options.add(Placement.of(period.id(), room.id(), exam.size())));
      for (int seats = 1; problem.splitting() && seats < exam.size(); seats++) {
        options.add(
            new Placement(
                period.id(),
                List.of(new Seating("R0", seats), new Seating("R1", exam.size() - seats))));
      }
    }
    return options;
  }
}
