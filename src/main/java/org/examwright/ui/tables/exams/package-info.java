/** The Exams page: each exam's details, its students, and its place in the timetable. */
package org.examwright.ui.tables.exams;
