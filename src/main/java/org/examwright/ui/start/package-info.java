/** The page on show before a project is open. */
package org.examwright.ui.start;
