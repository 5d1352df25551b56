/** The import wizard: the choice of files, how each is read, and the questions that remain. */
package org.examwright.ui.importing;
