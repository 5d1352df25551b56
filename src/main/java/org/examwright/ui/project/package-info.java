/**
 * The window's dealings with files: opening and saving the project, timetables in other formats,
 * the autosave, and the officer's preferences.
 */
package org.examwright.ui.project;
