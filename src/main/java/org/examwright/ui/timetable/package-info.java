/**
 * The timetable's page: the grid with the inspector beside it, and the lists of violations and
 * unplaced exams.
 */
package org.examwright.ui.timetable;
