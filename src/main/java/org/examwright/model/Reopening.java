package org.examwright.model;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Opens a room for one period. A rule that closes more than that is narrowed, not dropped. */
public record Reopening(Problem problem, Room room, Period period) {
  public Problem apply() {
    return problem.withRules(problem.rules().stream().flatMap(this::narrowed).toList());
  }

  private Stream<Rule> narrowed(Rule rule) {
    if (rule.kind() != RuleKind.ROOM_CLOSED
        || !rule.rooms().contains(room.id())
        || !rule.when().contains(period)) {
      return Stream.of(rule);
    }
    List<Rule> rest = new ArrayList<>();
    List<String> otherRooms = rule.rooms().stream().filter(id -> !id.equals(room.id())).toList();
    if (!otherRooms.isEmpty()) {
      rest.add(rule.about(List.of(), otherRooms));
    }
    List<When.Option> otherTimes =
        rule.when().options().stream().flatMap(this::without).distinct().toList();
    if (!otherTimes.isEmpty()) {
      rest.add(rule.about(List.of(), List.of(room.id())).withWhen(new When(otherTimes)));
    }
    return rest.stream();
  }

  /** The times of a closure, less the period. A range of hours keeps the rest of its hours. */
  private Stream<When.Option> without(When.Option option) {
    When closed = new When(List.of(option));
    When.Hours hours = option.hours();
    if (!closed.contains(period)) {
      return Stream.of(option);
    }
    if (hours == null) {
      return problem.periods().stream()
          .filter(closed::contains)
          .filter(other -> !When.of(period).contains(other))
          .flatMap(other -> When.of(other).options().stream());
    }
    When days =
        new When(
            List.of(
                new When.Option(
                    option.first(), option.last(), option.weekday(), null, null, hours)));
    return problem.periods().stream()
        .flatMap(other -> Stream.of(other.date(), other.endsAt().toLocalDate()))
        .filter(date -> days.hits(date.atStartOfDay(), Interval.DAY))
        .flatMap(
            date ->
                around(hours, date)
                    .map(
                        rest ->
                            new When.Option(
                                date, date, null, option.half(), option.start(), rest)));
  }

  /** Those of a day's hours that come before the period, and those that come after it. */
  private Stream<When.Hours> around(When.Hours hours, LocalDate date) {
    long opens = ChronoUnit.MINUTES.between(date.atStartOfDay(), period.startsAt());
    long closes = opens + Math.max(1, period.minutes());
    return Stream.of(
            new long[] {hours.from(), Math.min(hours.to(), opens)},
            new long[] {Math.max(hours.from(), closes), hours.to()})
        .filter(range -> range[0] < range[1])
        .map(range -> new When.Hours((int) range[0], (int) range[1]));
  }
}
