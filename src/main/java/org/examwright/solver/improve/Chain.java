package org.examwright.solver.improve;

import java.util.List;
import java.util.Set;
import org.examwright.model.Method;
import org.examwright.model.MoveKind;
import org.examwright.model.Parameter;
import org.examwright.model.Settings;
import org.examwright.model.Stage;
import org.examwright.solver.move.MoveSelector;
import org.examwright.solver.state.State;

/** The improvement phase: each method of the chain in turn, each starting from the best so far. */
public final class Chain {
  /** The share of the budget left for the hill climb that ends {@code auto}. */
  private static final double LAST_CLIMB = 0.01;

  private final Worker worker;
  private final Settings settings;
  private final State state;
  private final LocalSearch search;
  private final Population population;
  private double end;

  public Chain(Worker worker, Settings settings, Set<MoveKind> moves) {
    this.worker = worker;
    this.settings = settings;
    state = worker.state();
    MoveSelector neighbourhoods = new MoveSelector(state, worker.dice(), moves);
    search = new LocalSearch(worker, neighbourhoods, new MoveLimit(state));
    population = new Population(worker, search);
  }

  /**
   * @param warm whether the timetable is an officer's, which may be good already
   * @param end the share of the budget at which to end
   */
  public void run(boolean warm, double end) {
    this.end = end;
    List<Stage> stages = settings.method().stages();
    if (settings.method().equals(Method.AUTO)) {
      run(Stage.SA, 1 - LAST_CLIMB, Long.MAX_VALUE, warm);
      run(Stage.HC, 1, Long.MAX_VALUE, warm);
      return;
    }
    long idleMoves =
        (long)
            settings.parameter(
                Parameter.IDLE_ITERATIONS, 10_000 + 200.0 * state.instance().units().count());
    for (int i = 0; i < stages.size(); i++) {
      int left = stages.size() - i;
      run(stages.get(i), 1.0 / left, left == 1 ? Long.MAX_VALUE : idleMoves, warm);
    }
  }

  private void run(Stage stage, double part, long idleMoves, boolean warm) {
    double until = after(part);
    worker.trace().begin(stage);
    search.note(0);
    if (stage == Stage.SA && warm) {
      population.improve(
          new Annealing(worker.dice(), Cooling.geometric(temperatures().polishing())),
          after(part / 4),
          idleMoves);
    }
    Acceptance acceptance =
        stage == Stage.SA && fitsCooling()
            ? new Annealing(worker.dice(), TrialAnneal.run(worker, search, temperatures()))
            : acceptance(stage);
    population.improve(acceptance, until, idleMoves);
    worker.trace().end(state.best().plainPenalty());
  }

  /** The share at which this part of the phase's remaining budget will be used. */
  private double after(double part) {
    return new Stretch(worker.budget().share(), end).at(part);
  }

  private Acceptance acceptance(Stage stage) {
    return switch (stage) {
      case HC -> new HillClimbing();
      case SA -> new Annealing(worker.dice(), Cooling.geometric(temperatures()));
      case EGD -> new ExtendedGreatDeluge(settings, temperatures(), state.penalty());
      case MEGD ->
          new ModifiedExtendedGreatDeluge(
              settings, state.instance().units().count(), temperatures(), state.penalty());
      case PREPROCESSING, CONSTRUCTION, REPAIR, SITTINGS ->
          throw new IllegalArgumentException(stage + " is not a method of improvement");
    };
  }

  /** SA by name cools as the paper has it. Where moving costs, a trial would see little move. */
  private boolean fitsCooling() {
    return settings.method().equals(Method.AUTO) && !state.instance().anchored();
  }

  private Temperatures temperatures() {
    return Temperatures.of(state.instance(), settings);
  }
}
