/**
 * Decides who sits where and when: the number of sittings, the halls, second sittings and each
 * candidate's place. It starts from what a timetable stores, and knows every rule exactly, where
 * the quick search knows only head counts.
 */
package org.examwright.solver.sittings;
