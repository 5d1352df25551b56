/**
 * What a timetable asks of students and of the office, counted in people and rooms instead of
 * penalty.
 */
package org.examwright.score.hardship;
