/**
 * The last step of an import: a draft of plans becomes a project, an account of every row, and any
 * questions.
 */
package org.examwright.io.sheet.read;
