/**
 * The neighbourhoods. Each proposes a move, prices it from the tables, and makes it if it is within
 * the allowance.
 */
package org.examwright.solver.move;
