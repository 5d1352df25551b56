/**
 * The construction phase: tabu search to a complete timetable, and annealing on the clashes where
 * it finds no feasible one.
 */
package org.examwright.solver.construct;
