package org.examwright.score;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.examwright.model.Clock;
import org.examwright.model.Interval;
import org.examwright.model.Opening;
import org.examwright.model.Party;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.Sitting;
import org.examwright.model.Sittings;
import org.jspecify.annotations.Nullable;

/** A timetable's sittings, and the violations found in them so far. */
final class Layout {
  private final Sittings sittings;
  private final List<Violation> found = new ArrayList<>();

  Layout(Sittings sittings) {
    this.sittings = sittings;
  }

  Sittings sittings() {
    return sittings;
  }

  Problem problem() {
    return sittings.problem();
  }

  Clock clock() {
    return problem().clock();
  }

  boolean isPlaced(String exam) {
    return sittings.timetable().placements().containsKey(exam);
  }

  Placement placement(String exam) {
    return sittings.timetable().placementOf(exam).orElseThrow();
  }

  Period period(String exam) {
    return problem().period(placement(exam).period());
  }

  /** The exam's main sitting, without anyone's extra time. */
  Interval time(String exam) {
    return clock()
        .at(problem().periodPosition(placement(exam).period()), problem().exam(exam).minutes());
  }

  /** The main sitting and those that the exam may have on its day, likewise, in order of time. */
  List<Interval> planned(String exam) {
    Interval main = time(exam);
    Stream<Interval> others =
        later(exam).stream()
            .filter(sitting -> !sitting.isSecond())
            .map(sitting -> main.delayed(sitting.delay()));
    return Stream.concat(Stream.of(main), others)
        .distinct()
        .sorted(Comparator.comparingLong(Interval::start))
        .toList();
  }

  /** Whether any of the exam's candidates is in no room. */
  boolean hasRoomless(String exam) {
    int roomless = sittings.ofExam(exam).size();
    for (Party party : sittings.partiesOf(exam)) {
      roomless -= party.sittings().size();
    }
    return roomless > 0;
  }

  /** The exam's sittings after its main one, which only a booking can give. */
  List<Sitting> later(String exam) {
    return placement(exam).bookings().isEmpty()
        ? List.of()
        : sittings.ofExam(exam).stream().filter(sitting -> sitting.number() > 1).toList();
  }

  List<Violation> found() {
    return found;
  }

  /** Does nothing for an amount of 0. */
  void add(
      Term term,
      long amount,
      List<String> exams,
      List<String> students,
      @Nullable String period,
      @Nullable String room) {
    if (amount > 0) {
      found.add(new Violation(term, amount, exams, students, period, room, null));
    }
  }

  /** A preference costs its weight once, or for each of the students if the rule is about them. */
  void addBroken(Rule rule, List<String> exams, List<String> students, @Nullable Opening where) {
    Term hard =
        !students.isEmpty()
            ? Term.STUDENT_RULES
            : rule.kind().concernsRooms() ? Term.ROOM_RELATED : Term.PERIOD_RELATED;
    found.add(
        new Violation(
            rule.isMust() ? hard : Term.PREFERENCES,
            rule.isMust() ? 1 : (long) rule.weight() * Math.max(1, students.size()),
            exams,
            students,
            where == null ? null : where.period().id(),
            where == null ? null : where.room().id(),
            rule));
  }
}
