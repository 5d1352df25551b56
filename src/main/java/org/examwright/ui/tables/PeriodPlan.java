package org.examwright.ui.tables;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Limits;
import org.examwright.model.Period;
import org.examwright.model.Project;
import org.examwright.model.Words;

/**
 * The same sittings on some weekdays from one date to another.
 *
 * @param exclusive whether the periods that it does not make are removed
 */
record PeriodPlan(
    LocalDate first, LocalDate last, Set<DayOfWeek> weekdays, List<Slot> slots, boolean exclusive) {

  /** One of each day's sittings. */
  record Slot(LocalTime start, int minutes) {}

  PeriodPlan {
    slots = slots.stream().sorted(Comparator.comparing(Slot::start)).toList();
    require(!last.isBefore(first), "The last day is before the first");
    require(!slots.isEmpty(), "Give at least one sitting");
    for (int i = 0; i < slots.size(); i++) {
      Slot slot = slots.get(i);
      String which = "The sitting at " + Words.time(slot.start());
      require(slot.minutes() > 0, which + " needs a length");
      require(
          i == slots.size() - 1
              || ChronoUnit.MINUTES.between(slot.start(), slots.get(i + 1).start())
                  >= slot.minutes(),
          which + " runs into the next");
    }
    long periods = days(first, last, weekdays).count() * slots.size();
    require(periods > 0, "None of those dates falls on a chosen weekday");
    require(
        periods <= Limits.PERIODS,
        "That makes "
            + Words.number(periods)
            + " periods; the most is "
            + Words.number(Limits.PERIODS));
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new InvalidValueException(otherwise);
    }
  }

  private static Stream<LocalDate> days(LocalDate first, LocalDate last, Set<DayOfWeek> weekdays) {
    return first.datesUntil(last.plusDays(1)).filter(day -> weekdays.contains(day.getDayOfWeek()));
  }

  /** The plan that comes closest to the periods there are, or a usual fortnight. */
  static PeriodPlan like(List<Period> periods) {
    if (!periods.isEmpty()) {
      LocalDate first = Collections.min(periods, Period.BY_START).date();
      try {
        return new PeriodPlan(
            first,
            Collections.max(periods, Period.BY_START).date(),
            periods.stream()
                .map(period -> period.date().getDayOfWeek())
                .collect(Collectors.toSet()),
            periods.stream()
                .filter(period -> period.date().equals(first))
                .map(period -> new Slot(period.start(), period.minutes()))
                .toList(),
            false);
      } catch (InvalidValueException irregular) {
        return fortnight(first);
      }
    }
    return fortnight(Periods.nextMonday());
  }

  private static PeriodPlan fortnight(LocalDate first) {
    return new PeriodPlan(
        first,
        first.plusDays(11),
        EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY),
        List.of(
            new Slot(Periods.USUAL_START, Periods.USUAL_MINUTES),
            new Slot(LocalTime.of(14, 0), Periods.USUAL_MINUTES)),
        false);
  }

  /** A period that is already there stays, with its exams and penalty, and takes the new length. */
  Project appliedTo(Project project) {
    List<Period> all = new ArrayList<>(project.problem().periods());
    Set<String> made = new HashSet<>();
    for (LocalDate day : days(first, last, weekdays).toList()) {
      for (Slot slot : slots) {
        Optional<Period> old =
            all.stream()
                .filter(p -> p.date().equals(day) && p.start().equals(slot.start()))
                .findFirst();
        String id = old.map(Period::id).orElseGet(() -> Periods.freeId(all));
        old.ifPresent(all::remove);
        all.add(
            new Period(id, day, slot.start(), slot.minutes(), old.map(Period::penalty).orElse(0)));
        made.add(id);
      }
    }
    all.removeIf(period -> exclusive && !made.contains(period.id()));
    all.sort(Period.BY_START);
    return project.withProblem(project.problem().withPeriods(all));
  }

  /** "There will be 20 periods, 4 of them new. 3 exams are now unplaced". */
  String outcome(Project project) {
    Project after = appliedTo(project);
    List<Period> periods = after.problem().periods();
    long added = periods.stream().filter(p -> !project.problem().hasPeriod(p.id())).count();
    int unplaced = project.timetable().placements().size() - after.timetable().placements().size();
    return "There will be "
        + Words.count(periods.size(), "period")
        + (added == periods.size() ? "" : ", " + Words.number(added) + " of them new")
        + (unplaced == 0 ? "" : ". " + Words.count(unplaced, "exam") + " will be unplaced");
  }
}
