/** The operations on sets that the JDK lacks, for the search and the proofs alike. */
package org.examwright.solver.sets;
