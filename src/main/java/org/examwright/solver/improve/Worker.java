package org.examwright.solver.improve;

import org.examwright.solver.control.Budget;
import org.examwright.solver.control.Dice;
import org.examwright.solver.control.Trace;
import org.examwright.solver.state.State;

/** What one thread searches with. */
public record Worker(int member, Team team, State state, Dice dice, Budget budget, Trace trace) {}
