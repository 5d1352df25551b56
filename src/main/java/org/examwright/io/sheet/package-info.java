/**
 * Spreadsheets become a project. These types are the way in; the packages inside are its steps, and
 * are public only to reach each other.
 */
package org.examwright.io.sheet;
