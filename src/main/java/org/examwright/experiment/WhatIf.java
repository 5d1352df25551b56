package org.examwright.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Project;
import org.examwright.model.Settings;
import org.examwright.solver.analysis.Analysis;
import org.examwright.solver.analysis.Obstacle;

/**
 * Solves a scenario beside the project as it is. Both start afresh around their pins, since going
 * on from a polished timetable would favour the side that can keep it. The two runs of a seed are
 * made at the same time, so that a busy computer slows both alike.
 */
public final class WhatIf extends Experiment<WhatIfAnswer> {
  public static final int USUAL_SEEDS = 3;

  private final Scenario scenario;
  private final Settings settings;
  private final int seeds;

  /**
   * @param settings their budget is that of each run
   */
  public WhatIf(Scenario scenario, Settings settings, int seeds) {
    if (seeds < 1 || seeds > 100) {
      throw new InvalidValueException("The number of seeds must be from 1 to 100");
    }
    this.scenario = scenario;
    this.settings =
        settings.toBuilder()
            .maxMoves(null)
            .start(Settings.Start.FRESH)
            .threads(Math.max(1, settings.threads()))
            .build();
    this.seeds = seeds;
  }

  /** How many runs' lengths it takes in all, on this computer. */
  public static int rounds(int seeds, int threads) {
    int atOnce = Math.max(1, Runtime.getRuntime().availableProcessors() / (2 * threads));
    return (seeds + atOnce - 1) / atOnce;
  }

  @Override
  public int threads() {
    int rounds = rounds(seeds, settings.threads());
    return 2 * settings.threads() * ((seeds + rounds - 1) / rounds);
  }

  @Override
  public WhatIfAnswer run() {
    Project original = scenario.original();
    List<List<Entry>> rounds = new ArrayList<>();
    IntStream.range(0, rounds(seeds, settings.threads()))
        .forEach(round -> rounds.add(new ArrayList<>()));
    for (int more = 0; more < seeds; more++) {
      Settings seeded = settings.toBuilder().seed(settings.seed() + more).build();
      List<Entry> round = rounds.get(more * rounds.size() / seeds);
      round.add(new Entry(original.problem(), original.timetable(), seeded));
      round.add(new Entry(scenario.problem(), scenario.pins(), seeded));
    }
    List<Attempt> all = inTurn(rounds).stream().flatMap(List::stream).toList();
    // Now, and not on the thread that shows the answer.
    all.forEach(attempt -> attempt.hardship().office());
    List<Repeats> sides =
        Repeats.bySide(
            IntStream.range(0, all.size() / 2)
                .mapToObj(pair -> all.subList(2 * pair, 2 * pair + 2))
                .toList());
    List<Obstacle> obstacles =
        sides.get(1).feasible() > 0 || isStopped()
            ? List.of()
            : Analysis.of(scenario.problem(), scenario.pins()).obstacles();
    return new WhatIfAnswer(scenario, sides.get(0), sides.get(1), obstacles);
  }
}
