/** The convergence chart of one run or several. */
package org.examwright.ui.chart;
