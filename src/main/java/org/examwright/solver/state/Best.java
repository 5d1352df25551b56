package org.examwright.solver.state;

/**
 * The best complete timetable that a state has been in. A new best copies only the exams that have
 * moved since the last.
 */
public final class Best {
  private final Snapshot snapshot;
  private final boolean[] stale;
  private final int[] staleExams;
  private int staleCount;
  private long merit = Long.MAX_VALUE;
  private long penalty;
  private long plainPenalty;
  private long amount;
  private long clashes;
  private long faults;

  Best(Instance instance) {
    snapshot = new Snapshot(instance);
    stale = new boolean[instance.examCount()];
    staleExams = new int[instance.examCount()];
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  /** See {@link State#merit}. */
  public long merit() {
    return merit;
  }

  public long penalty() {
    return penalty;
  }

  /** See {@link State#clashes}. */
  public long clashes() {
    return clashes;
  }

  public long plainPenalty() {
    return plainPenalty;
  }

  /** See {@link State#amount}. */
  public long amount() {
    return amount;
  }

  public long faults() {
    return faults;
  }

  /** False until every exam has been placed. */
  public boolean isWhole() {
    return merit < Long.MAX_VALUE;
  }

  /** Whether the search sees no hard rule broken. */
  public boolean isClean() {
    return isWhole() && clashes == 0 && faults == 0;
  }

  /** The next timetable that is offered is the best, whatever it costs. */
  void forget() {
    merit = Long.MAX_VALUE;
  }

  void touch(int exam) {
    if (!stale[exam]) {
      stale[exam] = true;
      staleExams[staleCount++] = exam;
    }
  }

  void offer(State state) {
    if (state.merit() < merit) {
      merit = state.merit();
      penalty = state.penalty();
      plainPenalty = state.plainPenalty();
      amount = state.amount();
      clashes = state.clashes();
      faults = state.faults();
      while (staleCount > 0) {
        int exam = staleExams[--staleCount];
        stale[exam] = false;
        snapshot.copy(exam, state.cells());
      }
    }
  }
}
