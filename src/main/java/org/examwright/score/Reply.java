package org.examwright.score;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.examwright.model.Exam;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.Timetable;

/**
 * The answer to a request.
 *
 * @param reason sentences that name no student; empty when it is met, or no reason has been sought
 */
public record Reply(Rule request, boolean met, String reason) {
  /** One for each of the problem's requests, without reasons. An exam with no place meets none. */
  public static List<Reply> of(Problem problem, Timetable timetable) {
    List<Rule> requests = problem.rules().stream().filter(Rule::isRequest).distinct().toList();
    if (requests.isEmpty()) {
      return List.of();
    }
    // A request may be met though it was declined, and stays unmet when its day has passed.
    Problem asked =
        problem
            .withNow(null)
            .withRules(problem.rules().stream().map(rule -> rule.withDeclined(false)).toList());
    Set<Rule> broken = Scorer.score(asked, timetable).brokenRules();
    return requests.stream()
        .map(
            request ->
                new Reply(
                    request,
                    unplaced(request, problem, timetable).isEmpty()
                        && !broken.contains(request.withDeclined(false)),
                    ""))
        .toList();
  }

  /** The exams without a place that the rule is about: any, if it lists none. */
  public static List<String> unplaced(Rule rule, Problem problem, Timetable timetable) {
    Stream<String> exams =
        rule.exams().isEmpty() ? problem.exams().stream().map(Exam::id) : rule.exams().stream();
    return exams.filter(exam -> timetable.placementOf(exam).isEmpty()).toList();
  }
}
