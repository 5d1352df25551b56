/** The Rooms page. */
package org.examwright.ui.tables.rooms;
