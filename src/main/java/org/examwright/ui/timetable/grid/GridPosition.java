package org.examwright.ui.timetable.grid;

import java.util.List;
import java.util.Optional;
import org.examwright.model.Limits;

/** A cell, by the positions of its period and room, and which of its chips is meant, or -1. */
record GridPosition(int period, int room, int index) {
  /** The room of a cell in the view by day. */
  static final int ALL_ROOMS = -1;

  /** The one column for all the rooms that only take candidates seated apart. */
  static final int SMALL_ROOMS = Limits.ROOMS;

  /** The column of the exams that take no seats. */
  static final int NO_ROOM = Limits.ROOMS + 1;

  /** Whether it is a room's position, and none of the three above. */
  static boolean isRoom(int column) {
    return column >= 0 && column < SMALL_ROOMS;
  }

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
