/** The Students page: hardship figures, plots, and each student's own sittings. */
package org.examwright.ui.students;
