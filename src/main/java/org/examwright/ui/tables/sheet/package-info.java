/**
 * The one editable table behind every data page: its columns, rows, pasting and undo steps. A page
 * supplies a {@link org.examwright.ui.tables.sheet.SheetContent}.
 */
package org.examwright.ui.tables.sheet;
