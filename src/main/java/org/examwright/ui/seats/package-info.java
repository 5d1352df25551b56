/**
 * The Seats page. {@code RoomSeats} is one room at one start, {@code SeatsViewModel} chooses and
 * edits it, and {@code DeskTiles} draws it.
 */
package org.examwright.ui.seats;
