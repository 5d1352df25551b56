/** One class a report. Each says what is shown and to whom, and knows no file format. */
package org.examwright.io.export.report;
