package org.examwright.ui.workspace;

import org.examwright.model.Timetable;

/**
 * A timetable against which the grid marks differences.
 *
 * @param name completes "Compared with ..."
 */
public record Baseline(String name, Timetable timetable) {}
