package org.examwright.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.examwright.HiddenSeason;
import org.examwright.model.Changes;
import org.examwright.model.Exam;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Promises;
import org.examwright.model.PublishedEdition;
import org.examwright.model.Rule;
import org.examwright.model.Settings;
import org.examwright.model.Sitting;
import org.examwright.model.SittingChange;
import org.examwright.model.Sittings;
import org.examwright.model.Timetable;
import org.examwright.model.When;
import org.examwright.score.Score;
import org.examwright.score.Scorer;

/** Random weeks in the life of a timetable: runs, editions, pins, late lists and closures. */
class SeasonEventsTest {
  private record Seat(LocalDateTime start, String room, String seat) {}

  private Random random;
  private Project project;
  private int lateStudents;

  @Property(tries = 100, seed = "1", shrinking = ShrinkingMode.OFF)
  void promisesHoldThroughAnySequence(@ForAll long seed) {
    random = new Random(seed);
    HiddenSeason season = new HiddenSeason(seed, 10);
    project = Project.of("Season", season.problem());
    project = project.withTimetable(season.witness().seated(season.problem()));
    for (int event = 0; event < 10 && !project.problem().exams().isEmpty(); event++) {
      switch (random.nextInt(8)) {
        case 0 ->
            project =
                project.publishing(
                    any(List.of(PublishedEdition.Status.values())), "", Instant.EPOCH);
        case 1 -> pin();
        case 2 -> lateList(true);
        case 3 -> lateList(false);
        case 4 -> closeARoom();
        case 5 -> letTimePass();
        default -> solve();
      }
    }
  }

  private void pin() {
    String exam = any(project.problem().exams()).id();
    project =
        project.withTimetable(
            project.timetable().pinning(List.of(exam), any(List.of(Pin.values()))));
  }

  private void lateList(boolean entry) {
    Problem problem = project.problem();
    Exam exam = any(problem.exams());
    List<String> students = new ArrayList<>(exam.students());
    String concerned = entry || students.isEmpty() ? "LATE" + lateStudents++ : any(students);
    if (!students.remove(concerned)) {
      students.add(concerned);
    }
    List<Exam> exams = new ArrayList<>(problem.exams());
    exams.set(exams.indexOf(exam), exam.withStudents(students));
    edit(problem.withExams(exams), List.of(concerned, exam.id()));
  }

  private void closeARoom() {
    Problem problem = project.problem();
    List<Rule> rules = new ArrayList<>(problem.rules());
    When when = When.of(any(problem.periods()));
    rules.add(new Rule.RoomClosed(List.of(any(problem.rooms()).id()), when, Rule.MUST));
    edit(problem.withRules(rules), List.of());
  }

  private void letTimePass() {
    Problem problem = project.problem();
    LocalDateTime then = any(problem.periods()).startsAt().plusMinutes(random.nextInt(100) - 30);
    edit(problem.withNow(problem.isPast(then) ? problem.now().orElseThrow() : then), List.of());
  }

  /**
   * An edit unplaces nothing, drops no pin, and changes no sitting but the one that it is about.
   */
  private void edit(Problem next, List<String> concerned) {
    Project before = project;
    project = project.withProblem(next);
    assertThat(project.timetable().pins()).isEqualTo(before.timetable().pins());
    assertThat(project.timetable().placements()).hasSameSizeAs(before.timetable().placements());
    Map<List<String>, Seat> now = seats(project.sittings());
    seats(before.sittings())
        .forEach(
            (who, seat) ->
                assertThat(
                        who.equals(concerned) || seat.seat().isEmpty() || seat.equals(now.get(who)))
                    .as("%s had %s, and has %s", who, seat, now.get(who))
                    .isTrue());
  }

  private void solve() {
    Problem problem = project.problem();
    Settings.Builder how =
        Settings.DEFAULT.toBuilder()
            .seconds(null)
            .iterations(1200L)
            .threads(1)
            .seed(random.nextLong());
    switch (random.nextInt(6)) {
      case 0 -> how.start(Settings.Start.FRESH);
      case 1 -> how.start(Settings.Start.REPAIR);
      case 2 -> how.maxMoves(random.nextInt(2));
      default -> how.change(any(List.of(Settings.Change.values())));
    }
    Settings settings = how.build();
    Sittings before = project.sittings();
    Sittings told = project.latestEdition().map(PublishedEdition::sittings).orElse(before);
    Promises promises = project.editions().isEmpty() ? Promises.NONE : Promises.of(told);
    Timetable start = project.timetable();
    Timetable end = new Solver(problem, start, settings, promises).solve().timetable();
    project = project.withTimetable(end);
    assertPinsHold(start, end);
    assertThePastHolds(before, project.sittings());
    assertExactlyTheAffectedAreListed(told, project.sittings());
    Score was = Scorer.score(problem, start);
    if (settings.start() != Settings.Start.FRESH) {
      assertThat(Score.FEWEST_FAULTS.compare(Scorer.score(problem, end), was)).isNotPositive();
    }
    if (settings.change() == Settings.Change.NEEDED && was.feasible()) {
      assertThat(newTimes(told, project.sittings())).isLessThanOrEqualTo(newTimes(told, before));
      if (Changes.between(told, before).moves().isEmpty()) {
        assertThat(Changes.between(before, project.sittings()).all()).isEmpty();
      }
    }
  }

  private static long newTimes(Sittings told, Sittings now) {
    return Changes.between(told, now).candidates(SittingChange.Kind.NEW_TIME);
  }

  private static void assertPinsHold(Timetable start, Timetable end) {
    assertThat(end.pins()).isEqualTo(start.pins());
    start
        .pins()
        .forEach(
            (exam, pin) -> {
              Placement was = start.placementOf(exam).orElseThrow();
              Placement now = end.placementOf(exam).orElseThrow();
              assertThat(!pin.holdsPeriod() || now.period().equals(was.period())).isTrue();
              assertThat(!pin.holdsRooms() || now.hasSameRoomsAs(was))
                  .as("%s was %s, and is %s", exam, was, now)
                  .isTrue();
            });
  }

  private static void assertThePastHolds(Sittings before, Sittings after) {
    assertThat(past(after).entrySet()).containsExactlyInAnyOrderElementsOf(past(before).entrySet());
  }

  private static Map<List<String>, Seat> past(Sittings sittings) {
    Map<List<String>, Seat> seats = seats(sittings);
    seats.values().removeIf(seat -> !sittings.problem().isPast(seat.start()));
    return seats;
  }

  private static void assertExactlyTheAffectedAreListed(Sittings told, Sittings now) {
    Map<List<String>, Seat> was = seats(told);
    Map<List<String>, Seat> is = seats(now);
    Set<List<String>> affected = new HashSet<>(was.keySet());
    affected.addAll(is.keySet());
    affected.removeIf(who -> isTheSame(was.get(who), is.get(who)));
    assertThat(Changes.between(told, now).all().stream().map(change -> who(change.sitting())))
        .containsExactlyInAnyOrderElementsOf(affected);
  }

  /** A first desk is no change. */
  private static boolean isTheSame(Seat was, Seat is) {
    return was != null
        && is != null
        && was.start().equals(is.start())
        && was.room().equals(is.room())
        && (was.seat().isEmpty() || is.seat().isEmpty() || was.seat().equals(is.seat()));
  }

  private static Map<List<String>, Seat> seats(Sittings sittings) {
    return sittings
        .all()
        .collect(
            Collectors.toMap(
                SeasonEventsTest::who, own -> new Seat(own.start(), own.roomId(), own.seat())));
  }

  private static List<String> who(Sitting sitting) {
    return List.of(sitting.candidate(), sitting.exam().id());
  }

  private <T> T any(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
