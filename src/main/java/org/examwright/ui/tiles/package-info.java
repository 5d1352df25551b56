/**
 * A scrolling drawing of rows and columns, in which what one tile holds can be carried to another
 * by mouse or keyboard. The Rota and Seats pages say what its tiles are.
 */
package org.examwright.ui.tiles;
