/** Starting, watching and stopping the solver, its settings, and what becomes of its runs. */
package org.examwright.ui.solve;
