/** The manual, read from the Markdown files of {@code docs}. */
package org.examwright.ui.help;
