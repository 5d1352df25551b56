package org.examwright.model;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The same daily periods on some weekdays from one date to another. They may overlap. */
public record PeriodPlan(
    LocalDate first, LocalDate last, Set<DayOfWeek> weekdays, List<Slot> slots) {

  /** One of each day's periods. */
  public record Slot(LocalTime start, int minutes) {}

  public PeriodPlan {
    weekdays = Set.copyOf(weekdays);
    slots = slots.stream().sorted(Comparator.comparing(Slot::start)).toList();
    require(!last.isBefore(first), "The last day is before the first");
    require(!slots.isEmpty(), "Give at least one period for each day");
    for (int i = 0; i < slots.size(); i++) {
      Slot slot = slots.get(i);
      String start = Words.time(slot.start());
      require(slot.minutes() > 0, "The period at " + start + " needs a length");
      require(
          i == 0 || !slots.get(i - 1).start().equals(slot.start()),
          "Two periods start at " + start);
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

  /** The plan that comes closest to these periods; with none, a usual fortnight from Monday. */
  public static PeriodPlan like(List<Period> periods) {
    if (periods.isEmpty()) {
      return fortnight(
          LocalDate.now(ZoneId.systemDefault()).with(TemporalAdjusters.next(DayOfWeek.MONDAY)));
    }
    LocalDate first = Collections.min(periods, Period.BY_START).date();
    try {
      return new PeriodPlan(
          first,
          Collections.max(periods, Period.BY_START).date(),
          periods.stream().map(period -> period.date().getDayOfWeek()).collect(Collectors.toSet()),
          periods.stream()
              .filter(period -> period.date().equals(first))
              .map(period -> new Slot(period.start(), period.minutes()))
              .toList());
    } catch (InvalidValueException irregular) {
      return fortnight(first);
    }
  }

  private static PeriodPlan fortnight(LocalDate first) {
    return new PeriodPlan(
        first,
        first.plusDays(11),
        EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY),
        List.of(new Slot(LocalTime.of(9, 0), 180), new Slot(LocalTime.of(14, 0), 180)));
  }

  /** An id for a period that is added to these. */
  public static String freeId(List<Period> periods) {
    Set<String> taken = periods.stream().map(Period::id).collect(Collectors.toSet());
    int number = periods.size() + 1;
    while (taken.contains("p" + number)) {
      number++;
    }
    return "p" + number;
  }

  /** Its periods, in the order of time. */
  public List<Period> periods() {
    return addedTo(List.of());
  }

  /**
   * Its periods and the others, in the order of time. One that is already there keeps its id and
   * penalty, and takes the new length.
   */
  public List<Period> addedTo(List<Period> others) {
    List<Period> all = new ArrayList<>(others);
    Map<LocalDateTime, Integer> positions = new HashMap<>();
    for (Period period : others) {
      positions.putIfAbsent(period.startsAt(), others.indexOf(period));
    }
    for (LocalDate day : days(first, last, weekdays).toList()) {
      for (Slot slot : slots) {
        Integer at = positions.get(day.atTime(slot.start()));
        if (at == null) {
          all.add(new Period(freeId(all), day, slot.start(), slot.minutes(), 0));
        } else {
          Period old = all.get(at);
          all.set(at, new Period(old.id(), day, slot.start(), slot.minutes(), old.penalty()));
        }
      }
    }
    all.sort(Period.BY_START);
    return List.copyOf(all);
  }

  /** Whether it has a period that starts when this one does. */
  public boolean includes(Period period) {
    return !period.date().isBefore(first)
        && !period.date().isAfter(last)
        && weekdays.contains(period.date().getDayOfWeek())
        && slots.stream().anyMatch(slot -> slot.start().equals(period.start()));
  }
}
