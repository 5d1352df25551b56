/**
 * What is said about the selected exam: its place, its cost, and better places. It knows nothing of
 * the grid.
 */
package org.examwright.ui.timetable.inspector;
