package org.examwright.ui.timetable.grid;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.model.Exam;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.Seating;
import org.examwright.model.Timetable;
import org.examwright.score.advice.Adviser;
import org.examwright.score.advice.Closures;
import org.examwright.score.advice.ExamCosts;
import org.examwright.ui.workspace.Baseline;
import org.examwright.ui.workspace.Scored;
import org.jspecify.annotations.Nullable;

/** Everything that the grid shows of one scored timetable. It is built off the window's thread. */
final class GridContents {
  private static final Comparator<Chip> ORDER =
      Comparator.<Chip, Boolean>comparing(chip -> chip.is(Chip.Mark.GONE))
          .thenComparing(Comparator.comparingInt(Chip::seats).reversed());

  private final Scored scored;
  private final Problem problem;
  private final Closures closures;
  private final @Nullable Timetable earlier;
  private final Set<String> moved = new LinkedHashSet<>();
  private final List<String> matching = new ArrayList<>();
  private final Map<Integer, List<Chip>> cells = new HashMap<>();
  private final Map<String, List<Chip>> byExam = new HashMap<>();
  private final BitSet usedRooms = new BitSet();
  private final GridOptions options;

  GridContents(Scored scored, GridOptions options, Optional<Baseline> baseline) {
    this.scored = scored;
    this.options = options;
    problem = scored.problem();
    closures = new Closures(problem);
    earlier = baseline.map(other -> other.timetable().fittedTo(problem)).orElse(null);
    if (earlier != null) {
      moved.addAll(scored.timetable().movedSince(earlier, problem));
    }
    ExamCosts costs = new ExamCosts(problem, scored.score());
    BitSet matches = options.filter().matches(problem, scored.timetable());
    for (int position = 0; position < problem.exams().size(); position++) {
      add(position, costs, matches.get(position));
    }
    cells.values().forEach(chips -> chips.sort(ORDER));
  }

  private void add(int position, ExamCosts costs, boolean matches) {
    Exam exam = problem.exams().get(position);
    Set<Chip.Mark> marks = EnumSet.noneOf(Chip.Mark.class);
    if (matches) {
      matching.add(exam.id());
    } else {
      marks.add(Chip.Mark.FILTERED_OUT);
    }
    movedFrom(exam.id())
        .ifPresent(
            was ->
                addChips(
                    exam, was, 0, EnumSet.of(Chip.Mark.GONE, marks.toArray(Chip.Mark[]::new))));
    Placement placement = timetable().placements().get(exam.id());
    if (placement == null) {
      return;
    }
    Pin pin = timetable().pins().get(exam.id());
    for (Chip.Mark mark : Chip.Mark.values()) {
      boolean applies =
          switch (mark) {
            case FAULTY -> costs.isFaulty(position);
            case COSTLY -> costs.isCostly(position);
            case SPLIT -> placement.seatings().size() > 1;
            case PERIOD_PINNED -> pin != null && pin.holdsPeriod();
            case ROOMS_PINNED -> pin != null && pin.holdsRooms();
            case MOVED -> moved.contains(exam.id());
            case GONE, FILTERED_OUT -> false;
          };
      if (applies) {
        marks.add(mark);
      }
    }
    addChips(exam, placement, costs.cost(position), marks);
  }

  private void addChips(Exam exam, Placement placement, long cost, Set<Chip.Mark> marks) {
    int period = problem.periodPosition(placement.period());
    if (options.byDay()) {
      put(new Chip(exam, period, GridPosition.ALL_ROOMS, placement.seats(), cost, marks));
      return;
    }
    for (Seating seating : placement.seatings()) {
      put(
          new Chip(
              exam, period, problem.roomPosition(seating.room()), seating.seats(), cost, marks));
    }
  }

  private void put(Chip chip) {
    cells.computeIfAbsent(key(chip.period(), chip.room()), cell -> new ArrayList<>()).add(chip);
    byExam.computeIfAbsent(chip.id(), id -> new ArrayList<>()).add(chip);
    if (chip.room() >= 0 && !chip.is(Chip.Mark.FILTERED_OUT)) {
      usedRooms.set(chip.room());
    }
  }

  private int key(int period, int room) {
    return room * problem.periods().size() + period;
  }

  Scored scored() {
    return scored;
  }

  Problem problem() {
    return problem;
  }

  Timetable timetable() {
    return scored.timetable();
  }

  Adviser adviser() {
    return new Adviser(problem, timetable());
  }

  GridOptions options() {
    return options;
  }

  /** Whether the same periods and rooms are shown in the same way. */
  boolean hasSameAxesAs(GridContents other) {
    return options.equals(other.options)
        && problem.periods().equals(other.problem.periods())
        && problem.rooms().equals(other.problem.rooms());
  }

  GridPosition firstCell() {
    return new GridPosition(0, options.byDay() ? GridPosition.ALL_ROOMS : 0, -1);
  }

  /** The chips of the exams that pass the filter, where they are now, in order of time. */
  Stream<Chip> liveChips() {
    return cells.values().stream()
        .flatMap(List::stream)
        .filter(chip -> !chip.is(Chip.Mark.GONE) && !chip.is(Chip.Mark.FILTERED_OUT))
        .sorted(Comparator.comparingInt(Chip::period).thenComparingInt(Chip::room));
  }

  int seats(int room) {
    return problem.rooms().get(room).seats();
  }

  /** A room's seats, or those of all the rooms that are open in the period. */
  int seats(int period, int room) {
    return room != GridPosition.ALL_ROOMS
        ? seats(room)
        : IntStream.range(0, problem.rooms().size())
            .filter(each -> !closures.forbids(period, each))
            .map(this::seats)
            .sum();
  }

  /** The rules and preferences that close a cell's room. */
  List<Rule> closing(GridPosition cell) {
    return cell.room() < 0 ? List.of() : closures.at(cell.period(), cell.room());
  }

  boolean hasCells() {
    return !problem.periods().isEmpty() && !problem.rooms().isEmpty();
  }

  /** Largest first, then the outlines of the exams that have left. */
  List<Chip> chips(int period, int room) {
    return cells.getOrDefault(key(period, room), List.of());
  }

  Collection<List<Chip>> filledCells() {
    return cells.values();
  }

  /** The exam's parts, after any outlines of where it was. */
  List<Chip> chipsOf(String exam) {
    return byExam.getOrDefault(exam, List.of());
  }

  /** The exam's first part, or where it was if it is now unplaced. */
  Optional<Chip> chipOf(String exam) {
    return chipsOf(exam).stream().min(Comparator.comparing(chip -> chip.is(Chip.Mark.GONE)));
  }

  int seatsTaken(int period, int room) {
    int taken = 0;
    for (Chip chip : chips(period, room)) {
      taken += chip.is(Chip.Mark.GONE) ? 0 : chip.seats();
    }
    return taken;
  }

  /** The positions of the rooms to show. When none is in use, hiding them all would help nobody. */
  int[] rooms() {
    return options.hideEmpty() && !usedRooms.isEmpty()
        ? usedRooms.stream().toArray()
        : IntStream.range(0, problem.rooms().size()).toArray();
  }

  /** The exams that pass the filter. */
  List<String> matching() {
    return matching;
  }

  /** The exams that are elsewhere in the timetable being compared with. */
  List<String> moved() {
    return List.copyOf(moved);
  }

  Optional<Placement> movedFrom(String exam) {
    return earlier == null || !moved.contains(exam) ? Optional.empty() : earlier.placementOf(exam);
  }
}
