package org.examwright.score.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.examwright.model.HardshipLimit;
import org.examwright.model.Interval;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.score.Term;

/** What a lifted exam would add to the score through too many exams in so many hours or days. */
record LimitPrices(ScratchTimetable table) {
  private record TimedExam(int exam, Interval time) {}

  private static final Comparator<TimedExam> IN_ORDER =
      Comparator.<TimedExam>comparingLong(entry -> entry.time().start())
          .thenComparingLong(entry -> entry.time().end())
          .thenComparingInt(TimedExam::exam);

  /** So many of a bound student's exams in a row, if the first and last are too close. */
  private record Crowding(
      Predicate<String> bound, int exams, BiPredicate<Interval, Interval> tooClose) {}

  void add(ExamPlace placed, Cost cost) {
    Problem problem = table.problem();
    for (HardshipLimit limit : problem.weights().limits()) {
      if (limit.weight() > 0) {
        Crowding crowding =
            new Crowding(
                student -> true,
                limit.exams(),
                (first, last) -> last.end() - first.start() <= 60L * limit.hours());
        cost.addPenalty((long) limit.weight() * compare(placed, crowding).more());
      }
    }
    for (Rule rule : problem.policies().all(RuleKind.AT_MOST)) {
      Crowding crowding =
          new Crowding(
              rule::binds,
              rule.number() + 1,
              (first, last) ->
                  last.day() - first.day() < rule.days()
                      && !(rule.isMust() && problem.isPast(last.startsAt())));
      Runs runs = compare(placed, crowding);
      if (rule.isMust()) {
        addFaults(rule, placed, runs, crowding, cost);
      } else {
        cost.addPenalty((long) rule.weight() * runs.more());
      }
    }
  }

  /** How many of an exam's students are first caught by each run of exams, without it and with. */
  private record Runs(Map<List<Integer>, Integer> before, Map<List<Integer>, Integer> after) {
    int more() {
      return after.values().stream().mapToInt(students -> students).sum()
          - before.values().stream().mapToInt(students -> students).sum();
    }
  }

  private Runs compare(ExamPlace placed, Crowding crowding) {
    Runs runs = new Runs(new LinkedHashMap<>(), new LinkedHashMap<>());
    for (ExamIndex.Diary diary : table.index().diariesOf(placed.position())) {
      if (diary.exams().size() >= crowding.exams() && crowding.bound().test(diary.student())) {
        List<TimedExam> entries = entries(diary);
        firstRun(entries, crowding).ifPresent(run -> runs.before().merge(run, 1, Integer::sum));
        insert(entries, new TimedExam(placed.position(), placed.timeOf(diary.student())));
        firstRun(entries, crowding).ifPresent(run -> runs.after().merge(run, 1, Integer::sum));
      }
    }
    return runs;
  }

  /** Each run is one violation, and lasts for as long as it is any student's first. */
  private void addFaults(Rule rule, ExamPlace placed, Runs runs, Crowding crowding, Cost cost) {
    ExamIndex index = table.index();
    runs.after()
        .forEach(
            (run, students) -> {
              if (run.contains(placed.position())) {
                List<String> others =
                    run.stream().filter(exam -> exam != placed.position()).map(index::id).toList();
                cost.add(new Fault(Term.STUDENT_RULES, placed.id(), others, students, rule));
              }
            });
    for (List<Integer> run : runs.before().keySet()) {
      if (!runs.after().containsKey(run)
          && index.diariesOf(run.get(0)).stream()
              .filter(
                  diary ->
                      rule.binds(diary.student()) && !diary.exams().contains(placed.position()))
              .noneMatch(diary -> firstRun(entries(diary), crowding).equals(Optional.of(run)))) {
        cost.addHard(-1);
      }
    }
  }

  private List<TimedExam> entries(ExamIndex.Diary diary) {
    List<TimedExam> entries = new ArrayList<>(diary.exams().size());
    for (int exam : diary.exams()) {
      ExamPlace other = table.placed(exam);
      if (other != null) {
        insert(entries, new TimedExam(exam, other.timeOf(diary.student())));
      }
    }
    return entries;
  }

  private static void insert(List<TimedExam> sorted, TimedExam entry) {
    int at = sorted.size();
    while (at > 0 && IN_ORDER.compare(sorted.get(at - 1), entry) > 0) {
      at--;
    }
    sorted.add(at, entry);
  }

  private static Optional<List<Integer>> firstRun(List<TimedExam> entries, Crowding crowding) {
    int exams = crowding.exams();
    for (int first = 0; first + exams <= entries.size(); first++) {
      if (crowding
          .tooClose()
          .test(entries.get(first).time(), entries.get(first + exams - 1).time())) {
        return Optional.of(
            entries.subList(first, first + exams).stream().map(TimedExam::exam).toList());
      }
    }
    return Optional.empty();
  }
}
