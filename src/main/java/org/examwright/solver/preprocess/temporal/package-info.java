/**
 * What the must-rules on time imply: Allen's relations kept path consistent, and the periods left
 * to each exam. Only {@link ImpliedRule}, {@link Clause} and {@link Relation}, which an analysis
 * returns, are for use outside the solver.
 */
package org.examwright.solver.preprocess.temporal;
