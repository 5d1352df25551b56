/** {@code Main} picks the command line or the window, so that a command never loads JavaFX. */
package org.examwright;
