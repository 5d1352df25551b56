/** Editions: publishing one, what has changed since, and the frozen past. */
package org.examwright.ui.publish;
