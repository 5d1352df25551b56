package org.examwright.solver.move;

/** One kind of move. */
interface Neighbourhood {
  /** Proposes one move, and makes it if it raises the cost by no more than the allowance. */
  boolean attempt(long allowance);
}
