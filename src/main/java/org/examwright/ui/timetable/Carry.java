package org.examwright.ui.timetable;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.examwright.score.advice.Change;
import org.examwright.score.advice.Drops;
import org.jspecify.annotations.Nullable;

/** Exams that have been picked up and not yet put down, with the price of every cell. */
final class Carry {
  private final Sheet sheet;
  private final List<String> exams;
  private final @Nullable String heldRoom;
  private final Drops drops;
  private final Map<String, Change> swaps = new HashMap<>();

  Carry(Sheet sheet, List<String> exams, @Nullable String heldRoom) {
    this.sheet = sheet;
    this.exams = exams;
    this.heldRoom = heldRoom;
    drops = sheet.adviser().drops(exams, heldRoom);
  }

  /** The same exams over a changed timetable, unless one of them is no more. */
  Optional<Carry> over(Sheet next) {
    return next.hasCells() && exams.stream().allMatch(next.problem()::hasExam)
        ? Optional.of(new Carry(next, exams, heldRoom))
        : Optional.empty();
  }

  List<String> exams() {
    return exams;
  }

  Change at(int period, int room) {
    return drops.at(period, room);
  }

  /** The exam at the spot, if the one in hand could change places with it. */
  Optional<String> partnerAt(Spot spot) {
    boolean onePlaced =
        exams.size() == 1 && sheet.timetable().placementOf(exams.get(0)).isPresent();
    return spot.chip(sheet)
        .filter(chip -> onePlaced && !chip.is(Chip.Mark.GONE) && !exams.contains(chip.id()))
        .map(Chip::id);
  }

  Change swapWith(String partner) {
    return swaps.computeIfAbsent(partner, other -> sheet.adviser().swap(exams.get(0), other));
  }
}
