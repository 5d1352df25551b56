package org.examwright.ui.project;

/**
 * The window as it was left.
 *
 * @param divider the grid's share of the height of the timetable page
 */
public record WindowLayout(
    double x, double y, double width, double height, boolean maximised, double divider) {}
