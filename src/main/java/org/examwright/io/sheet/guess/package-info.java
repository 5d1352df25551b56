/**
 * The second step of an import: each sheet gets a plan, from its name, its headings and a sample of
 * its cells.
 */
package org.examwright.io.sheet.guess;
