/** The timetable drawn on a canvas, by room or by day, with its mouse, keys, menus and toolbar. */
package org.examwright.ui.timetable.grid;
