/**
 * Changes made by hand, each one step to undo, with the dialogs, menus and words for them that the
 * grid and the inspector share.
 */
package org.examwright.ui.timetable.edit;
