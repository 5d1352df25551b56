/** The Checks page: what makes a timetable impossible, and what the rules imply. */
package org.examwright.ui.analysis;
