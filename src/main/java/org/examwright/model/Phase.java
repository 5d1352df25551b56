package org.examwright.model;

/**
 * One finished stage of a run.
 *
 * @param seconds how long it took
 * @param iterations how many moves it tried
 * @param penalty that of the best timetable at its end; 0 while nothing is placed
 */
public record Phase(Stage stage, double seconds, long iterations, long penalty) {}
