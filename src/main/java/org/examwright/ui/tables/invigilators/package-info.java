/** The Invigilators page: who can watch a room, how much, and when. */
package org.examwright.ui.tables.invigilators;
