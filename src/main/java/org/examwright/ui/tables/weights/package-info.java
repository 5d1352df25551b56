/** The Weights page: what the institution dislikes and how much, and its promises to students. */
package org.examwright.ui.tables.weights;
