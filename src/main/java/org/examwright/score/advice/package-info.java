/**
 * Prices changes to a timetable without scoring it afresh: drops, swaps and better places. Every
 * figure is exactly the plain scorer's, which the property tests hold it to.
 */
package org.examwright.score.advice;
