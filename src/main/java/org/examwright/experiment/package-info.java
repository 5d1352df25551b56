/**
 * Runs of the solver that are scored and set side by side: what if, and the four methods. The
 * window and the commands share them. Nothing here is promised to other programs.
 */
package org.examwright.experiment;
