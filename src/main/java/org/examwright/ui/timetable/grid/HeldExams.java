package org.examwright.ui.timetable.grid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.examwright.score.advice.Change;
import org.examwright.score.advice.Drops;
import org.jspecify.annotations.Nullable;

/** Exams that have been picked up and not yet put down, with the price of every cell. */
final class HeldExams {
  private final GridContents contents;
  private final List<String> exams;
  private final @Nullable String heldRoom;
  private final Drops drops;
  private final Map<String, Change> swaps = new HashMap<>();

  HeldExams(GridContents contents, List<String> exams, @Nullable String heldRoom) {
    this.contents = contents;
    this.exams = exams;
    this.heldRoom = heldRoom;
    drops = contents.adviser().drops(exams, heldRoom);
  }

  /** The same exams over a changed timetable, unless one of them is no more. */
  Optional<HeldExams> over(GridContents next) {
    return next.hasCells() && exams.stream().allMatch(next.problem()::hasExam)
        ? Optional.of(new HeldExams(next, exams, heldRoom))
        : Optional.empty();
  }

  List<String> exams() {
    return exams;
  }

  Change at(GridPosition cell) {
    return !GridPosition.isRoom(cell.room()) || !contents.problem().exam(exams.get(0)).needsRoom()
        ? drops.in(cell.period())
        : drops.at(cell.period(), cell.room());
  }

  /** The exam at the spot, if the one in hand could change places with it. */
  Optional<String> partnerAt(GridPosition spot) {
    boolean onePlaced =
        exams.size() == 1 && contents.timetable().placementOf(exams.get(0)).isPresent();
    return spot.chip(contents)
        .filter(chip -> onePlaced && chip.startsHere() && !exams.contains(chip.id()))
        .map(Chip::id);
  }

  Change swapWith(String partner) {
    return swaps.computeIfAbsent(partner, other -> contents.adviser().swap(exams.get(0), other));
  }
}
