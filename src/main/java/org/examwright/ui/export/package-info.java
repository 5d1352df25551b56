/** The Export dialog: the choice of a report, its preview, and the writing of it. */
package org.examwright.ui.export;
