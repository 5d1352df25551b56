/**
 * What can be known before solving: a problem's size, and proofs that no timetable can obey every
 * hard rule. A proof is about a {@code Subproblem}, and may miss an obstacle but never invent one.
 */
package org.examwright.solver.analysis;
