package org.examwright.solver.sittings;

import java.util.List;

/** A piece of a plan that is priced by itself, and afresh whenever something in it moves. */
abstract class Part {
  static final int SOUND = -1;

  PlanCost cost = new PlanCost();
  boolean stale;

  /** Its position among the plan's parts that have a fault, or {@link #SOUND}. */
  int faultyAt = SOUND;

  abstract PlanCost price();

  /** Exams whose moving might mend its faults. Never empty while it has any. */
  abstract List<PlannedExam> suspects();
}
