/**
 * What every phase of a search needs: its budget, its random numbers and the trace of its progress.
 */
package org.examwright.solver.control;
