package org.examwright.ui.timetable.grid;

import java.util.List;
import java.util.Optional;

/** A cell, by the positions of its period and room, and which of its chips is meant, or -1. */
record GridPosition(int period, int room, int index) {
  /** The room of a cell in the view by day. */
  static final int ALL_ROOMS = -1;

  GridPosition withIndex(int next) {
    return new GridPosition(period, room, next);
  }

  List<Chip> chips(GridContents contents) {
    return contents.chips(period, room);
  }

  static GridPosition of(Chip chip, GridContents contents) {
    return new GridPosition(
        chip.period(), chip.room(), contents.chips(chip.period(), chip.room()).indexOf(chip));
  }

  Optional<Chip> chip(GridContents contents) {
    List<Chip> chips = contents.chips(period, room);
    return index >= 0 && index < chips.size() ? Optional.of(chips.get(index)) : Optional.empty();
  }
}
