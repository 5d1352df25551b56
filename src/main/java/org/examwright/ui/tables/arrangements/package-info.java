/** The Arrangements page, and the dialog for what one student is owed. */
package org.examwright.ui.tables.arrangements;
