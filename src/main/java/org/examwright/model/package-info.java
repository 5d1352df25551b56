/**
 * The problem, the timetable, every candidate's sitting, the settings and the runs. All are
 * immutable, use only the JDK, and know nothing of files or scores.
 */
package org.examwright.model;
