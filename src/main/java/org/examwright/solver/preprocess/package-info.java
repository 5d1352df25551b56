/** The paper's conflict weighting, which orders the exams for construction. */
package org.examwright.solver.preprocess;
