/** The exam-day settings, as controls that stand under the tables that they bear on. */
package org.examwright.ui.tables.examday;
