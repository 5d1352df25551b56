package org.examwright.experiment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.model.Booking;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Timetable;
import org.examwright.score.advice.Adviser;
import org.examwright.score.advice.Change;
import org.examwright.score.advice.Drops;

/**
 * Mends a broken must as an officer would by hand: it moves one of the exams to a period where the
 * rule holds, and then whatever is in the way to its own cheapest place. Exams that must start
 * together move together.
 */
record Detour(Problem problem, Rule must) {
  private static final int PERIODS_TRIED = 3;
  private static final int MOST_IN_THE_WAY = 30;

  /** A timetable, and what it has added to the penalty and the hard faults. */
  private record Way(Timetable timetable, long penalty, int faults) {
    Way after(Change change) {
      return new Way(
          change.applyTo(timetable),
          penalty + change.penaltyChange(),
          faults + change.hardChange());
    }
  }

  /** The cheapest found that has fewer faults. The exams are those of one breach. */
  Optional<Timetable> from(Timetable start, List<String> exams) {
    return exams.stream()
        .flatMap(
            exam ->
                drops(start, exam).stream()
                    .flatMap(this::inEachPeriod)
                    .filter(
                        move ->
                            move.faults().stream()
                                .noneMatch(
                                    fault -> must.equals(fault.rule()) || fault.others().isEmpty()))
                    .filter(move -> inTheWay(move).size() <= MOST_IN_THE_WAY)
                    .sorted(
                        Comparator.<Change>comparingInt(move -> inTheWay(move).size())
                            .thenComparingLong(Change::penaltyChange))
                    .limit(PERIODS_TRIED))
        .map(move -> cleared(new Way(start, 0, 0).after(move), inTheWay(move)))
        .filter(way -> way.faults() < 0)
        .min(Comparator.comparingInt(Way::faults).thenComparingLong(Way::penalty))
        .map(Way::timetable);
  }

  /** Fault by fault, and the largest of a full room first, as it frees the most seats. */
  private List<String> inTheWay(Change move) {
    Comparator<String> largestFirst = Comparator.comparingInt(exam -> -problem.exam(exam).size());
    return move.faults().stream()
        .flatMap(fault -> fault.others().stream().sorted(largestFirst))
        .filter(exam -> !move.moves().containsKey(exam))
        .distinct()
        .toList();
  }

  private Way cleared(Way crowded, List<String> exams) {
    Way way = crowded;
    for (String exam : exams) {
      way = wayOut(way.timetable(), exam).map(way::after).orElse(way);
    }
    return way;
  }

  /** For an exam that is still at fault: other rooms if they will do, or else the cheapest time. */
  private Optional<Change> wayOut(Timetable timetable, String exam) {
    Placement at = timetable.placementOf(exam).orElseThrow();
    if (new Adviser(problem, timetable).price(Map.of(exam, at)).isLegal()) {
      return Optional.empty();
    }
    return drops(timetable, exam)
        .flatMap(
            drops ->
                Optional.of(drops.in(problem.periodPosition(at.period())))
                    .filter(Change::isLegal)
                    .or(
                        () ->
                            inEachPeriod(drops)
                                .filter(Change::isLegal)
                                .min(Comparator.comparingLong(Change::penaltyChange))));
  }

  private Stream<Change> inEachPeriod(Drops drops) {
    return IntStream.range(0, problem.periods().size()).mapToObj(drops::in);
  }

  /** Empty if a pin holds the exam. */
  private Optional<Drops> drops(Timetable timetable, String exam) {
    List<String> group = startingWith(exam);
    return group.stream().anyMatch(each -> isHeld(each, timetable))
        ? Optional.empty()
        : Optional.of(new Adviser(problem, timetable).drops(group, null));
  }

  private static boolean isHeld(String exam, Timetable timetable) {
    return timetable.pinOf(exam).isPresent()
        || timetable
            .placementOf(exam)
            .map(at -> at.bookings().stream().anyMatch(Booking::pinned))
            .orElse(true);
  }

  private List<String> startingWith(String exam) {
    List<String> group = new ArrayList<>(List.of(exam));
    for (int at = 0; at < group.size(); at++) {
      for (Rule rule : problem.policies().all(RuleKind.SAME_TIME)) {
        if (rule.isMust() && !rule.equals(must) && rule.exams().contains(group.get(at))) {
          group.addAll(rule.exams().stream().filter(other -> !group.contains(other)).toList());
        }
      }
    }
    return group;
  }
}
