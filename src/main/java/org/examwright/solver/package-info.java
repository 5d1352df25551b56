/**
 * {@code Solver} runs the three phases and is the only way in. Second sittings and desks, which
 * follow the search, are added here.
 */
package org.examwright.solver;
