package org.examwright.ui.tiles;

/** Where a tile is, counted from 0. */
public record Spot(int row, int column) {}
