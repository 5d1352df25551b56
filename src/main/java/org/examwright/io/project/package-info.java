/**
 * Examwright's own file: a whole project as versioned JSON, and the upgrade of one that was saved
 * in an earlier format.
 */
package org.examwright.io.project;
