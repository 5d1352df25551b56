/**
 * The improvement phase: one loop, an {@code Acceptance} for each method, and the threads that
 * share a run.
 */
package org.examwright.solver.improve;
