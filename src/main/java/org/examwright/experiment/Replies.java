package org.examwright.experiment;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.Settings;
import org.examwright.model.Timetable;
import org.examwright.model.Words;
import org.examwright.score.Reply;
import org.examwright.score.Score;
import org.examwright.score.Scorer;
import org.examwright.score.Violation;
import org.examwright.solver.analysis.Analysis;
import org.examwright.solver.analysis.Obstacle;
import org.jspecify.annotations.Nullable;

/**
 * Finds out why requests are not met. Each is made a must, and then either a proof refuses it, or
 * the timetable is mended around it and the harm to others is counted.
 */
public final class Replies extends Experiment<List<Replies.Answer>> {
  private static final int MOST_STEPS = 6;
  private static final long MOVES = 10_000;

  /**
   * A reply, with what granting the request would take.
   *
   * @param way the timetable that the reason tells of, if one was found
   * @param impossible whether the reason is a proof
   */
  public record Answer(Reply reply, Optional<Timetable> way, boolean impossible) {}

  private final Problem problem;
  private final Timetable timetable;
  private @Nullable List<Reply> found;

  public Replies(Problem problem, Timetable timetable) {
    this.problem = problem;
    this.timetable = timetable;
  }

  /** Itself if it is about these already, so that what it has found is kept. */
  public Replies about(Problem nextProblem, Timetable next) {
    return problem.equals(nextProblem) && timetable.equals(next)
        ? this
        : new Replies(nextProblem, next);
  }

  /** For each request, in the order of the rules. They are found when first wanted, and once. */
  public synchronized List<Reply> all() {
    if (found == null) {
      found = run().stream().map(Answer::reply).toList();
    }
    return found;
  }

  /** The problem with the request as a must. */
  public static Problem granting(Problem problem, Rule request) {
    return problem.withRules(
        problem.rules().stream()
            .map(rule -> rule.equals(request) ? rule.withWeight(Rule.MUST) : rule)
            .toList());
  }

  @Override
  public int threads() {
    return 1;
  }

  @Override
  public List<Answer> run() {
    return Reply.of(problem, timetable).stream()
        .takeWhile(reply -> !isStopped())
        .map(
            reply ->
                reply.met() ? new Answer(reply, Optional.empty(), false) : explain(reply.request()))
        .toList();
  }

  private Answer explain(Rule request) {
    Rule must = request.withWeight(Rule.MUST);
    Problem granted = granting(problem, request);
    List<String> unplaced = Reply.unplaced(request, problem, timetable);
    if (unplaced.isEmpty()) {
      if (breaches(must, Scorer.score(granted, timetable)).isEmpty()) {
        return refusal(request, "It is too late: what breaks it has already begun", true);
      }
      Optional<Timetable> near = byHand(granted, must);
      if (near.isPresent()) {
        return price(request, near.get());
      }
    }
    Optional<Obstacle> proof =
        Analysis.of(granted, timetable).obstacles().stream()
            .filter(obstacle -> obstacle.rules().contains(must))
            .findFirst();
    if (proof.isPresent()) {
      return refusal(request, "It cannot be done. " + proof.get().message(), true);
    }
    return unplaced.isEmpty()
        ? bySearch(request, granted)
        : refusal(
            request,
            Words.exams(unplaced) + (unplaced.size() == 1 ? " has" : " have") + " no place yet",
            false);
  }

  /**
   * Mends each breach in turn. Far quicker than the solver, and kinder, as it weighs the penalty.
   */
  private Optional<Timetable> byHand(Problem granted, Rule must) {
    Optional<Timetable> way = Optional.of(timetable);
    for (int steps = MOST_STEPS; way.isPresent() && !isStopped(); steps--) {
      Score score = Scorer.score(granted, way.get());
      List<Violation> left = breaches(must, score);
      if (left.isEmpty() || left.size() > steps) {
        return way.filter(mended -> newFault(score, must).isEmpty());
      }
      way = new Detour(granted, must).from(way.get(), left.get(0).exams());
    }
    return Optional.empty();
  }

  /** A breach of the must, or a fault that the timetable does not have already. */
  private Optional<Violation> newFault(Score score, Rule must) {
    if (score.feasible()) {
      return Optional.empty();
    }
    Set<Violation> already = new HashSet<>(Scorer.score(problem, timetable).hardViolations());
    return score.hardViolations().stream()
        .filter(fault -> must.equals(fault.rule()) || !already.contains(fault))
        .findFirst();
  }

  private Answer bySearch(Rule request, Problem granted) {
    Settings settings =
        Settings.DEFAULT.toBuilder()
            .threads(1)
            .seconds(null)
            .iterations(MOVES)
            .start(Settings.Start.REPAIR)
            .build();
    Attempt found = inTurn(List.of(List.of(new Entry(granted, timetable, settings)))).get(0).get(0);
    return newFault(found.score(), request.withWeight(Rule.MUST))
        .map(
            fault ->
                refusal(
                    request,
                    "No way was found to meet it and every other rule, though none is proved impossible. In the nearest attempt, "
                        + fault.message(granted, found.timetable()),
                    false))
        .orElseGet(() -> price(request, found.timetable()));
  }

  private static List<Violation> breaches(Rule must, Score score) {
    return score.hardViolations().stream().filter(fault -> must.equals(fault.rule())).toList();
  }

  private Answer price(Rule request, Timetable way) {
    return new Answer(
        reply(request, new WayWords(problem, timetable, way, request).sentences()),
        Optional.of(way),
        false);
  }

  private static Answer refusal(Rule request, String why, boolean proved) {
    return new Answer(reply(request, why + "."), Optional.empty(), proved);
  }

  private static Reply reply(Rule request, String reason) {
    return new Reply(request, false, (request.isDeclined() ? "Declined. " : "") + reason);
  }
}
