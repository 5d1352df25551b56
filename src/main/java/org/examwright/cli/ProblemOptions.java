package org.examwright.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.examwright.model.HardshipLimit;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import picocli.CommandLine.Option;

/** The flags that change the problem itself. */
final class ProblemOptions {
  private static final Pattern LIMIT = Pattern.compile("(\\d{1,6})/(\\d{1,6})([hd])");

  @Option(
      names = "--avoid",
      paramLabel = "3/27h",
      description =
          "Add a heavily weighted limit: no student has 3 exams in 27 hours. 4/5d counts days of 24 hours. May be repeated.")
  private List<String> avoided = new ArrayList<>();

  @Option(
      names = "--split",
      description = "Let an exam that is too large for any room take several.")
  private boolean split;

  @Option(
      names = "--second-sittings",
      description = "Let a student who would clash sit one of the exams at another time.")
  private boolean secondSittings;

  Problem applyTo(Problem problem) {
    List<HardshipLimit> limits = new ArrayList<>(problem.weights().limits());
    for (String text : avoided) {
      HardshipLimit added = limit(text);
      Predicate<HardshipLimit> same =
          limit -> limit.exams() == added.exams() && limit.hours() == added.hours();
      limits.removeIf(same.and(limit -> limit.weight() < added.weight()));
      if (limits.stream().noneMatch(same)) {
        limits.add(added);
      }
    }
    List<Rule> rules = new ArrayList<>(problem.rules());
    if (secondSittings && !problem.policies().has(RuleKind.SECOND_SITTINGS)) {
      rules.add(Rule.Policy.of(RuleKind.SECOND_SITTINGS, 0));
    }
    return problem
        .withRules(rules)
        .withWeights(problem.weights().withLimits(limits))
        .withSplitting(split || problem.splitting());
  }

  private static HardshipLimit limit(String text) {
    Matcher parts = LIMIT.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new InvalidValueException(
          "--avoid takes exams/hours, such as 3/27h, not \"" + text + "\"");
    }
    int hours = Integer.parseInt(parts.group(2)) * (parts.group(3).equals("d") ? 24 : 1);
    return new HardshipLimit(Integer.parseInt(parts.group(1)), hours, HardshipLimit.HIGH_WEIGHT);
  }
}
