/**
 * The problem as arrays ({@code Instance}) and one thread's timetable with its running cost ({@code
 * State}). This is the hot loop, so it allocates nothing where it can.
 */
package org.examwright.solver.state;
