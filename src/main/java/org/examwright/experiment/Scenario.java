package org.examwright.experiment;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.model.Booking;
import org.examwright.model.Exam;
import org.examwright.model.Interval;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Opening;
import org.examwright.model.Period;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Seating;
import org.examwright.model.Timetable;
import org.examwright.model.When;
import org.examwright.model.Words;

/** A copy of a project that does without some days, periods, rooms or rules. */
public final class Scenario {
  private final Project original;
  private final List<Omission> omissions;
  private final Problem problem;
  private final Timetable pins;

  public Scenario(Project original, List<Omission> omissions) {
    this.original = original;
    this.omissions = omissions.stream().distinct().toList();
    Problem whole = original.problem();
    if (whole.periods().stream()
        .anyMatch(period -> whole.isPast(period.startsAt()) && !keeps(period))) {
      throw new InvalidValueException(
          "A period that has already begun cannot be left out; leave out later ones");
    }
    Set<Room> used =
        original.sittings().openings().stream()
            .filter(opening -> whole.isPast(opening.start()))
            .map(Opening::room)
            .collect(Collectors.toSet());
    Stream<Rule> closures =
        whole.rooms().stream()
            .filter(room -> used.contains(room) && !keeps(room))
            .map(room -> closedFromNow(room, whole));
    problem =
        whole
            .withRules(Stream.concat(whole.rules().stream().filter(this::keeps), closures).toList())
            .withRooms(
                whole.rooms().stream().filter(room -> keeps(room) || used.contains(room)).toList())
            .withPeriods(whole.periods().stream().filter(this::keeps).toList());
    if (problem.periods().isEmpty() || (problem.rooms().isEmpty() && !whole.rooms().isEmpty())) {
      throw new InvalidValueException(
          "That would leave no " + (problem.periods().isEmpty() ? "period" : "room") + " at all");
    }
    pins = keptPins();
  }

  /** A room in which exams have been sat cannot go, so it closes instead. */
  private static Rule closedFromNow(Room room, Problem whole) {
    LocalDateTime now = whole.now().orElseThrow();
    LocalDate today = now.toLocalDate();
    LocalDate last = whole.periods().get(whole.periods().size() - 1).date();
    List<When.Option> times = new ArrayList<>();
    times.add(
        new When.Option(
            today,
            today,
            null,
            null,
            null,
            new When.Hours(now.toLocalTime().toSecondOfDay() / 60, Interval.DAY)));
    if (last.isAfter(today)) {
      times.add(new When.Option(today.plusDays(1), last, null, null, null));
    }
    return new Rule.RoomClosed(List.of(room.id()), new When(times), Rule.MUST);
  }

  private boolean keeps(Rule rule) {
    return !omissions.contains(new Omission.OfRule(rule));
  }

  private boolean keeps(Room room) {
    return !omissions.contains(new Omission.OfRoom(room));
  }

  private boolean keeps(Period period) {
    return !omissions.contains(new Omission.OfPeriod(period))
        && !omissions.contains(new Omission.OfDay(period.date()));
  }

  /** An exam that loses its room stays pinned to its period, and the other way about. */
  private Timetable keptPins() {
    Timetable before = original.timetable().withSeats(Map.of());
    Timetable kept = before.fittedTo(problem);
    for (String exam : before.pins().keySet()) {
      Pin pin = before.pinOf(exam).orElseThrow();
      Placement was = before.placementOf(exam).orElseThrow();
      if (kept.placementOf(exam).isPresent()) {
        continue;
      }
      if (pin.holdsPeriod() && problem.hasPeriod(was.period())) {
        Placement anywhere =
            was.withSeatings(List.of(new Seating(problem.rooms().get(0).id(), was.seats())));
        kept = kept.with(exam, anywhere).pinning(List.of(exam), Pin.PERIOD);
      } else if (pin.holdsRooms() && was.rooms().stream().allMatch(problem::hasRoom)) {
        Placement anyTime = was.withPeriod(problem.periods().get(0).id());
        kept = kept.with(exam, anyTime).pinning(List.of(exam), Pin.ROOMS);
      }
    }
    return kept.fittedTo(problem);
  }

  public Project original() {
    return original;
  }

  public Problem problem() {
    return problem;
  }

  /** Only its pins and its past mean anything. */
  Timetable pins() {
    return pins;
  }

  /** "Fri 15 Jan and Hall A". */
  public String words() {
    return Words.list(omissions.stream().map(each -> each.words(original.problem())).toList());
  }

  /** What else goes, or is counted differently, as sentences. */
  public List<String> sideEffects() {
    List<String> effects = new ArrayList<>();
    Problem whole = original.problem();
    List<String> unpinned =
        whole.exams().stream()
            .map(Exam::id)
            .filter(
                exam ->
                    !original.timetable().pinOf(exam).equals(pins.pinOf(exam))
                        || pinnedCandidates(exam, pins)
                            < pinnedCandidates(exam, original.timetable()))
            .toList();
    if (!unpinned.isEmpty()) {
      effects.add("A pin to what is left out no longer holds: " + Words.exams(unpinned) + ".");
    }
    whole.rules().stream()
        .filter(rule -> rule.kind() == RuleKind.ONLY_ROOMS && keeps(rule))
        .filter(rule -> rule.rooms().stream().noneMatch(problem::hasRoom))
        .forEach(
            rule -> effects.add("This rule goes with its room: " + Words.rule(rule, whole) + "."));
    if (whole.periods().stream().anyMatch(this::leavesAGap)) {
      effects.add(
          "With no period between them, exams on either side of the one left out now count as back to back.");
    }
    if (whole.rules().stream().anyMatch(rule -> !keeps(rule) && !rule.isMust())) {
      effects.add("The penalty no longer includes the cost of the preference itself.");
    }
    return effects;
  }

  private static long pinnedCandidates(String exam, Timetable timetable) {
    return timetable.placementOf(exam).stream()
        .flatMap(place -> place.bookings().stream())
        .filter(Booking::pinned)
        .count();
  }

  private boolean leavesAGap(Period gone) {
    List<LocalTime> others =
        problem.periods().stream()
            .filter(period -> period.date().equals(gone.date()))
            .map(Period::start)
            .toList();
    return !others.contains(gone.start())
        && others.stream().anyMatch(gone.start()::isAfter)
        && others.stream().anyMatch(gone.start()::isBefore);
  }
}
