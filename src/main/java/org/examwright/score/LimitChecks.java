package org.examwright.score;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.examwright.model.HardshipLimit;
import org.examwright.model.Interval;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Sitting;

/**
 * Too many exams in so many hours or days. A student counts once for each limit, and those caught
 * by the same run of exams make one violation.
 */
record LimitChecks(Layout layout) {
  void run() {
    Problem problem = layout.problem();
    for (HardshipLimit limit : problem.weights().limits()) {
      if (limit.weight() > 0) {
        caught(
                student -> true,
                limit.exams(),
                (first, last) -> last.end() - first.start() <= 60L * limit.hours())
            .forEach(
                (exams, students) ->
                    layout.add(
                        Term.HARDSHIP_LIMITS,
                        (long) limit.weight() * students.size(),
                        exams,
                        List.copyOf(students),
                        null,
                        null));
      }
    }
    for (Rule rule : problem.policies().all(RuleKind.AT_MOST)) {
      // Only a student's first run is reported, and one that is over must not hide the next.
      caught(
              rule::binds,
              rule.number() + 1,
              (first, last) ->
                  last.day() - first.day() < rule.days()
                      && !(rule.isMust() && problem.isPast(last.startsAt())))
          .forEach((exams, students) -> layout.addBroken(rule, exams, List.copyOf(students), null));
    }
  }

  private Map<List<String>, List<String>> caught(
      Predicate<String> bound, int exams, BiPredicate<Interval, Interval> crowded) {
    Map<List<String>, List<String>> caught = new LinkedHashMap<>();
    for (int student = 0; student < layout.problem().enrolments().students().size(); student++) {
      List<Sitting> diary = layout.sittings().ofStudent(student);
      for (int first = 0; first + exams <= diary.size(); first++) {
        if (crowded.test(diary.get(first).time(), diary.get(first + exams - 1).time())
            && bound.test(diary.get(0).candidate())) {
          List<String> run =
              diary.subList(first, first + exams).stream()
                  .map(sitting -> sitting.exam().id())
                  .toList();
          caught.computeIfAbsent(run, added -> new ArrayList<>()).add(diary.get(0).candidate());
          break;
        }
      }
    }
    return caught;
  }
}
