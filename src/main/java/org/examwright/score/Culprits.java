package org.examwright.score;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.examwright.model.Interval;
import org.examwright.model.Party;
import org.examwright.model.Rule;
import org.examwright.model.Sitting;

/**
 * Finds the sittings that make a violation. They need not be in an exam's halls or main sitting.
 */
record Culprits(Layout layout, Violation violation) {
  /** Whether all of them have begun, so that nothing can be done about it. */
  boolean arePast() {
    return violation.exams().stream()
        .allMatch(
            exam ->
                layout.isPlaced(exam)
                    && times(exam).stream()
                        .allMatch(time -> layout.problem().isPast(time.startsAt())));
  }

  /** Those of one of its exams, in order of time; the main sitting if none stands out. */
  List<Interval> times(String exam) {
    List<Interval> times =
        found(exam).distinct().sorted(Comparator.comparingLong(Interval::start)).toList();
    return times.isEmpty() ? List.of(layout.time(exam)) : times;
  }

  private Stream<Interval> found(String exam) {
    Stream<Sitting> sittings = layout.sittings().ofExam(exam).stream();
    Rule rule = violation.rule();
    if (!violation.students().isEmpty()) {
      Set<String> students = Set.copyOf(violation.students());
      return sittings.filter(sitting -> students.contains(sitting.candidate())).map(Sitting::time);
    }
    if (violation.room() != null) {
      return sittings
          .filter(sitting -> sitting.roomId().equals(violation.room()))
          .map(Sitting::time);
    }
    if (violation.term() == Term.STAFF_CLASH) {
      return meeting(exam);
    }
    if (rule == null) {
      return Stream.empty();
    }
    return switch (rule.kind()) {
      case ROOM_CLOSED, ONLY_ROOMS, ALONE -> parties(exam).stream().map(Party::time);
      case NOT_WHEN ->
          Stream.concat(Stream.of(layout.time(exam)), sittings.map(Sitting::time))
              .filter(time -> isHit(time, rule));
      case ONLY_WHEN ->
          layout.planned(exam).stream()
              .filter(time -> !rule.when().covers(time.startsAt(), time.minutes()));
      case DIFFERENT_TIME -> meeting(exam);
      case BEFORE, IMMEDIATELY_BEFORE -> {
        List<Interval> planned = layout.planned(exam);
        yield Stream.of(planned.get(isFirst(exam) ? planned.size() - 1 : 0));
      }
      default -> Stream.empty();
    };
  }

  /** The planned sittings that overlap one of the other exam's. */
  private Stream<Interval> meeting(String exam) {
    List<Interval> others = layout.planned(violation.exams().get(isFirst(exam) ? 1 : 0));
    return layout.planned(exam).stream()
        .filter(time -> others.stream().anyMatch(other -> layout.clock().overlap(time, other)));
  }

  /** None for a rule that looks only at the main sitting, or only at times. */
  List<Party> parties(String exam) {
    Rule rule = violation.rule();
    return rule == null ? List.of() : partiesOf(exam).filter(party -> breaks(party, rule)).toList();
  }

  private boolean breaks(Party party, Rule rule) {
    boolean listed = rule.rooms().contains(party.room().id());
    return switch (rule.kind()) {
      case ROOM_CLOSED -> listed && isHit(party.time(), rule);
      case ONLY_ROOMS -> !listed && !party.apart();
      case ALONE -> meetsAnother(party);
      default -> false;
    };
  }

  /** The first exam is the one that should be alone, and the rest are in its halls. */
  private boolean meetsAnother(Party party) {
    return isFirst(party.exam().id())
        ? violation.exams().stream()
            .skip(1)
            .flatMap(this::partiesOf)
            .anyMatch(guest -> meet(party, guest))
        : partiesOf(violation.exams().get(0)).anyMatch(host -> meet(host, party));
  }

  private boolean meet(Party host, Party guest) {
    return !host.apart()
        && host.room().equals(guest.room())
        && layout.clock().overlap(host.time(), guest.time());
  }

  private boolean isFirst(String exam) {
    return exam.equals(violation.exams().get(0));
  }

  private Stream<Party> partiesOf(String exam) {
    return layout.sittings().partiesOf(exam).stream();
  }

  private static boolean isHit(Interval time, Rule rule) {
    return rule.when().hits(time.startsAt(), time.minutes());
  }
}
