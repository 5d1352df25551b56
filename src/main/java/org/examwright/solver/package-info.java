/**
 * {@code Solver} runs the three phases and is the only way in. {@code Course} has the order of a
 * run's steps.
 */
package org.examwright.solver;
