/**
 * The main window: menus, toolbar, navigation and status bar. It puts the other features' pages
 * together.
 */
package org.examwright.ui.shell;
