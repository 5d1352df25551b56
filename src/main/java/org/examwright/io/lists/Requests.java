package org.examwright.io.lists;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.examwright.model.Exam;
import org.examwright.model.Limits;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.When;

/** The rules that a department's answers ask for. */
public final class Requests {
  /** That of a request about the smallest exam. It outweighs some twenty exams back to back. */
  public static final int WEIGHT = 1_000;

  /** Or else, once a draft is out, the price of moving a large exam would refuse every request. */
  private static final int FOR_EACH_CANDIDATE = 15;

  private Requests() {}

  public static int weightFor(Exam exam) {
    return Math.min(Limits.WEIGHT, WEIGHT + FOR_EACH_CANDIDATE * exam.size());
  }

  /** The days from this one to the season's last. */
  public static When from(LocalDate day, List<Period> periods) {
    return days(
        day,
        Stream.concat(Stream.of(day), periods.stream().map(Period::date))
            .max(Comparator.naturalOrder())
            .orElse(day));
  }

  /** The days from the season's first to this one. */
  public static When until(LocalDate day, List<Period> periods) {
    return days(
        Stream.concat(Stream.of(day), periods.stream().map(Period::date))
            .min(Comparator.naturalOrder())
            .orElse(day),
        day);
  }

  private static When days(LocalDate first, LocalDate last) {
    return new When(List.of(new When.Option(first, last, null, null, null)));
  }

  /**
   * Adds the requests. One that the problem has already stays as it is, as it may have been
   * granted.
   *
   * @param answered by exam, who has answered for it afresh: their other requests about it go
   */
  public static Problem addedTo(
      Problem problem, List<Rule> requests, Map<String, String> answered) {
    Map<Rule, Rule> asked = new LinkedHashMap<>();
    requests.forEach(request -> asked.putIfAbsent(gist(request), request));
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : problem.rules()) {
      boolean outdated =
          !rule.exams().isEmpty() && rule.from().equals(answered.get(rule.exams().get(0)));
      if ((rule.isRequest() && asked.remove(gist(rule)) != null) || !outdated) {
        rules.add(rule);
      }
    }
    rules.addAll(asked.values());
    return problem.withRules(rules);
  }

  private static Rule gist(Rule request) {
    return request.withWeight(Rule.MUST).withNote("").withDeclined(false);
  }
}
