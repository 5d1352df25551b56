/**
 * Spreadsheets become a project. {@link SheetFiles} opens them, {@link Guesser} finds how each is
 * to be read, and a {@link Draft} reads them. What is not public here is those steps' own.
 */
package org.examwright.io.sheet;
