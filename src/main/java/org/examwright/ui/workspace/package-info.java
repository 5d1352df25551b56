/** What all views share: the open project, its undo steps, dialogs and background work. */
package org.examwright.ui.workspace;
