/** The pieces that the data pages' dialogs share, and the reading of what is typed into them. */
package org.examwright.ui.tables.form;
