package org.examwright.solver.sittings;

import java.util.Arrays;
import org.examwright.model.Rule;

/** What a plan or one of its parts costs. Less of one tier is worth any amount of those below. */
public final class PlanCost implements Comparable<PlanCost> {
  /** Gravest first. */
  public enum Tier {
    /** What the scorer would accept but the officer has ruled out: a pin or a limit broken. */
    FORBIDDEN,
    /** Broken musts, most of them counted by the candidate. */
    FAULTS,
    MOVED_EXAMS,
    NEW_TIMES,
    NEW_ROOMS,
    EARLIER_TIMES,
    SECOND_SITTINGS,
    /** How far second sittings are from their main ones. */
    SECOND_WAITS,
    /** Sittings and halls beyond one of each. */
    DIVISIONS,
    PENALTY,
    /** Needless differences from what is stored, and odd or late starts. */
    UNTIDINESS
  }

  private static final int TIERS = Tier.values().length;

  private final long[] amounts = new long[TIERS];

  PlanCost() {}

  public long of(Tier tier) {
    return amounts[tier.ordinal()];
  }

  long faults() {
    return of(Tier.FAULTS);
  }

  void add(Tier tier, long amount) {
    amounts[tier.ordinal()] += amount;
  }

  /** A must counts so many faults, unless it is over; a preference costs its weight once. */
  void addBroken(Rule rule, long faults) {
    add(rule.isMust() ? Tier.FAULTS : Tier.PENALTY, rule.isMust() ? faults : rule.weight());
  }

  void replace(PlanCost before, PlanCost after) {
    for (int tier = 0; tier < TIERS; tier++) {
      amounts[tier] += after.amounts[tier] - before.amounts[tier];
    }
  }

  PlanCost copy() {
    PlanCost copy = new PlanCost();
    System.arraycopy(amounts, 0, copy.amounts, 0, TIERS);
    return copy;
  }

  /** By how much it exceeds the other in the first of these tiers in which they differ. */
  public long excessOver(PlanCost other, Tier from, Tier to) {
    for (int tier = from.ordinal(); tier <= to.ordinal(); tier++) {
      if (amounts[tier] != other.amounts[tier]) {
        return amounts[tier] - other.amounts[tier];
      }
    }
    return 0;
  }

  /** Whether it has anything in these tiers. */
  public boolean hasAny(Tier from, Tier to) {
    return excessOver(new PlanCost(), from, to) != 0;
  }

  @Override
  public int compareTo(PlanCost other) {
    return Arrays.compare(amounts, other.amounts);
  }

  @Override
  public String toString() {
    return Arrays.toString(amounts);
  }
}
