/** The Periods page, and the dialog that makes a season's periods from its dates. */
package org.examwright.ui.tables.periods;
