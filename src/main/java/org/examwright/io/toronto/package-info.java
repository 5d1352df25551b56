/**
 * The files of the Toronto benchmark of Carter, Laporte and Lee: {@code .stu} and {@code .crs} for
 * a problem, and {@code .sol} for a timetable.
 */
package org.examwright.io.toronto;
