/**
 * The plain scorer: every violation of a timetable, with its words. It is the judge of the solver
 * and the adviser, and shares no code with them.
 */
package org.examwright.score;
