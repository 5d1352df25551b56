package org.examwright.solver.preprocess.temporal;

import java.util.ArrayList;
import java.util.List;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.When;
import org.examwright.model.Words;

/**
 * One thing that must hold: the part of a rule that binds some of its exams. Those of other origins
 * take the form of the rule that they amount to, so that they can be reasoned about in the same
 * way.
 */
public record Clause(Origin origin, Rule rule, List<String> exams) {
  private static final int LONGEST_QUOTED_RULE = 6;

  /** Why it must hold. */
  public enum Origin {
    RULE,
    CLASH,
    PIN,
    /** Someone must attend both exams. */
    STAFF,
    /** Some of the exam's students are unavailable. */
    ABSENCE,
    /** The exams are codes of one paper. */
    PAPER
  }

  /** The must-rules that name exams, each cut into the parts that can hold or fail separately. */
  public static List<Clause> of(List<Rule> rules) {
    List<Clause> clauses = new ArrayList<>();
    for (Rule rule : rules) {
      List<String> exams = rule.exams();
      if (rule.isMust() && rule.kind().fewestExams() > 0) {
        int width = rule.kind().isOrdered() ? 2 : rule.kind().fewestExams() == 1 ? 1 : exams.size();
        for (int from = 0; from + width <= exams.size(); from++) {
          clauses.add(new Clause(Origin.RULE, rule, exams.subList(from, from + width)));
        }
      }
    }
    return clauses;
  }

  /** Those of the problem's must-rules and papers. */
  public static List<Clause> stated(Problem problem) {
    List<Clause> clauses = of(problem.rules());
    problem
        .policies()
        .papers()
        .forEach(paper -> clauses.add(new Clause(Origin.PAPER, paper, paper.exams())));
    return clauses;
  }

  public static Clause clash(String exam, String other) {
    List<String> exams = List.of(exam, other);
    return new Clause(Origin.CLASH, new Rule.DifferentTime(exams, Rule.MUST), exams);
  }

  public static Clause pin(String exam, Period period) {
    List<String> exams = List.of(exam);
    return new Clause(Origin.PIN, new Rule.OnlyWhen(exams, When.of(period), Rule.MUST), exams);
  }

  public static Clause pin(String exam, List<String> rooms) {
    List<String> exams = List.of(exam);
    return new Clause(Origin.PIN, new Rule.OnlyRooms(exams, rooms, Rule.MUST), exams);
  }

  /** The stated rules that the clauses come from. */
  public static List<Rule> rulesOf(List<Clause> clauses) {
    return clauses.stream()
        .filter(clause -> clause.origin == Origin.RULE)
        .map(Clause::rule)
        .distinct()
        .toList();
  }

  public static List<String> examsOf(List<Clause> clauses) {
    return clauses.stream().flatMap(clause -> clause.exams.stream()).distinct().toList();
  }

  /** The clauses as sentences without full stops, each said once. */
  public static List<String> words(List<Clause> clauses, Problem problem) {
    return clauses.stream().map(clause -> clause.words(problem)).distinct().toList();
  }

  public RuleKind kind() {
    return rule.kind();
  }

  public Clause about(List<String> someExams) {
    return new Clause(origin, rule, someExams);
  }

  /** What it says about each of its exams and any listed later. */
  Relation relation() {
    return switch (kind()) {
      case SAME_TIME -> Relation.EQUAL;
      case BEFORE, IMMEDIATELY_BEFORE -> Relation.BEFORE;
      case DIFFERENT_TIME, DIFFERENT_DAY, DAYS_APART -> Relation.NOT_EQUAL;
      default -> Relation.ANY_PERIODS;
    };
  }

  private String words(Problem problem) {
    return switch (origin) {
      case RULE, PAPER -> ruleWords(problem);
      case CLASH -> {
        int exam = problem.examPosition(exams.get(0));
        int shared = problem.enrolments().sharedCount(exam, problem.examPosition(exams.get(1)));
        yield Words.exams(exams) + " share " + Words.count(shared, "student");
      }
      case PIN -> Words.exams(exams) + " is pinned to " + pinnedPlace(problem);
      case STAFF -> Words.list(staff(problem)) + " must attend " + Words.exams(exams);
      case ABSENCE ->
          Words.rule(rule, problem)
              + ", when "
              + Words.count(
                  Clauses.absent(problem, this).count(),
                  "of its students is",
                  "of its students are")
              + " unavailable";
    };
  }

  private List<String> staff(Problem problem) {
    return problem.exam(exams.get(0)).staff().stream()
        .filter(
            person -> exams.stream().allMatch(exam -> problem.exam(exam).staff().contains(person)))
        .toList();
  }

  /** A long rule is cut short when it is put into words, so say the part that matters. */
  private String ruleWords(Problem problem) {
    int whole = rule.exams().size();
    if (whole <= LONGEST_QUOTED_RULE || whole == exams.size()) {
      return Words.rule(rule, problem);
    }
    Rule part = Rule.of(kind(), exams, rule.rooms(), rule.when(), rule.number(), rule.weight());
    return Words.rule(part, problem) + " (part of a rule on " + Words.count(whole, "exam") + ")";
  }

  private String pinnedPlace(Problem problem) {
    return kind().takesRooms()
        ? Words.rooms(rule.rooms(), problem)
        : Words.period(
            problem.periods().stream().filter(rule.when()::contains).findFirst().orElseThrow());
  }
}
