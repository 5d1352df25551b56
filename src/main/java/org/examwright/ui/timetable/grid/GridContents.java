package org.examwright.ui.timetable.grid;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.examwright.model.Booking;
import org.examwright.model.Exam;
import org.examwright.model.Party;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.Sittings;
import org.examwright.model.Timetable;
import org.examwright.score.Violation;
import org.examwright.score.advice.Adviser;
import org.examwright.score.advice.Closures;
import org.examwright.score.advice.ExamCosts;
import org.examwright.ui.timetable.edit.HoldingRules;
import org.examwright.ui.workspace.Baseline;
import org.examwright.ui.workspace.Scored;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the grid shows of one timetable. It is built off the window's thread. An edit is
 * shown before it has been scored, with the marks of the last score on the exams it left alone.
 */
final class GridContents {
  private static final Comparator<Chip> ORDER =
      Comparator.comparing(Chip::kind)
          .thenComparing(Comparator.comparingInt(Chip::seats).reversed());

  /** More exams than this changing at once make a new timetable, and not an edit. */
  private static final int MOST_CHANGES_OF_AN_EDIT = 40;

  /**
   * A timetable of the scored problem, which is shown instead if it is only an edit ahead.
   *
   * @param faulty the exams that the edit was foretold to put at fault
   */
  record Unscored(Timetable timetable, Set<String> faulty) {}

  /** All that an exam's chips depend on, for one problem and one set of options. */
  private record Source(
      Placement placement, List<Party> parties, Set<Chip.Mark> marks, List<Violation> faults) {}

  private record Made(Source source, List<Chip> chips) {}

  private final Scored scored;
  private final Map<String, Made> made = new HashMap<>();
  private final Set<String> foretold;
  private final Problem problem;
  private final GridOptions options;
  private final Sittings sittings;
  private final RoomColumns columns;
  private final PeriodRows rows;
  private final SeatsTaken taken;
  private final Closures closures;
  private final ExamCosts costs;
  private final @Nullable Timetable earlier;
  private final Map<String, List<Violation>> faults = new HashMap<>();
  private final Set<String> moved = new LinkedHashSet<>();
  private final List<String> matching = new ArrayList<>();
  private final Map<Integer, List<Chip>> cells = new HashMap<>();
  private final Map<String, List<Chip>> byExam = new HashMap<>();
  private final BitSet usedRooms = new BitSet();
  private final BitSet allRooms;
  private final Set<String> held;

  /**
   * @param before the contents that these replace, whose work is reused where it still holds
   */
  GridContents(
      Scored scored,
      Unscored latest,
      GridOptions options,
      Optional<Baseline> baseline,
      @Nullable GridContents before) {
    this.scored = scored;
    this.options = options;
    problem = scored.problem();
    Optional<Set<String>> unscored = edited(problem, scored.timetable(), latest.timetable());
    Timetable shown = unscored.isPresent() ? latest.timetable() : scored.timetable();
    sittings =
        before == null ? Sittings.of(problem, shown) : before.sittings.updated(problem, shown);
    GridContents alike =
        before != null && before.problem.equals(problem) && before.options.equals(options)
            ? before
            : null;
    foretold = unscored.orElse(Set.of()).isEmpty() ? Set.of() : latest.faulty();
    columns = new RoomColumns(problem, options.eachSmallRoom());
    allRooms = columns.all();
    rows = new PeriodRows(problem);
    taken = new SeatsTaken(sittings, rows);
    closures = new Closures(problem);
    held = HoldingRules.examsHeld(problem);
    costs =
        alike != null && alike.scored.equals(scored)
            ? alike.costs
            : new ExamCosts(problem, scored.score());
    earlier = baseline.map(other -> other.timetable().fittedTo(problem)).orElse(null);
    if (earlier != null) {
      moved.addAll(timetable().movedSince(earlier, problem));
    }
    for (Violation fault : scored.score().hardViolations()) {
      if (Collections.disjoint(unscored.orElse(Set.of()), fault.exams())) {
        fault
            .exams()
            .forEach(exam -> faults.computeIfAbsent(exam, id -> new ArrayList<>()).add(fault));
      }
    }
    BitSet matches = options.filter().matches(problem, timetable());
    ChipMaker maker = new ChipMaker(problem, columns, rows, options.byDay());
    for (int position = 0; position < problem.exams().size(); position++) {
      add(position, maker, matches.get(position), alike);
    }
    cells.values().forEach(chips -> chips.sort(ORDER));
  }

  /** The exams whose placements differ, or nothing when they are too many for an edit. */
  static Optional<Set<String>> edited(Problem problem, Timetable one, Timetable other) {
    Set<String> changed = new HashSet<>();
    for (Exam exam : problem.exams()) {
      if (!Objects.equals(one.placements().get(exam.id()), other.placements().get(exam.id()))) {
        changed.add(exam.id());
      }
    }
    return Optional.of(changed).filter(exams -> exams.size() <= MOST_CHANGES_OF_AN_EDIT);
  }

  private void add(int position, ChipMaker maker, boolean matches, @Nullable GridContents before) {
    Exam exam = problem.exams().get(position);
    Set<Chip.Mark> marks = EnumSet.noneOf(Chip.Mark.class);
    if (matches) {
      matching.add(exam.id());
    } else {
      marks.add(Chip.Mark.FILTERED_OUT);
    }
    movedFrom(exam.id())
        .ifPresent(was -> maker.outlines(exam, was, Set.copyOf(marks)).forEach(this::put));
    Placement placement = timetable().placements().get(exam.id());
    if (placement == null) {
      return;
    }
    Pin pin = timetable().pins().get(exam.id());
    for (Chip.Mark mark : Chip.Mark.values()) {
      boolean applies =
          switch (mark) {
            case COSTLY -> costs.isCostly(position);
            case SPLIT -> placement.seatings().size() > 1;
            case RUNS_ON -> exam.minutes() > problem.period(placement.period()).minutes();
            case PERIOD_PINNED -> pin != null && pin.holdsPeriod();
            case ROOMS_PINNED -> pin != null && pin.holdsRooms();
            case HELD -> held.contains(exam.id());
            case PAST -> isPast(problem.periodPosition(placement.period()));
            case MOVED -> moved.contains(exam.id());
            case FAULTY -> foretold.contains(exam.id());
            case FILTERED_OUT -> false;
          };
      if (applies) {
        marks.add(mark);
      }
    }
    Source source =
        new Source(placement, sittings.partiesOf(exam.id()), marks, faultsOf(exam.id()));
    Made known = before == null ? null : before.made.get(exam.id());
    Made own =
        known != null && known.source().equals(source)
            ? known
            : new Made(
                source, maker.chips(exam, placement, source.parties(), marks, source.faults()));
    made.put(exam.id(), own);
    own.chips().forEach(this::put);
  }

  private void put(Chip chip) {
    cells.computeIfAbsent(key(chip.period(), chip.room()), cell -> new ArrayList<>()).add(chip);
    byExam.computeIfAbsent(chip.id(), id -> new ArrayList<>()).add(chip);
    if (chip.room() >= 0) {
      allRooms.set(chip.room());
      if (!chip.is(Chip.Mark.FILTERED_OUT)) {
        usedRooms.set(chip.room());
      }
    }
  }

  private int key(int period, int room) {
    return room * problem.periods().size() + period;
  }

  /** The last score, which may be of the timetable before an edit. */
  Scored scored() {
    return scored;
  }

  Problem problem() {
    return problem;
  }

  Timetable timetable() {
    return sittings.timetable();
  }

  RoomColumns columns() {
    return columns;
  }

  PeriodRows rows() {
    return rows;
  }

  List<Violation> faultsOf(String exam) {
    return faults.getOrDefault(exam, List.of());
  }

  long costOf(String exam) {
    return costs.cost(problem.examPosition(exam));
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
        && problem.rooms().equals(other.problem.rooms())
        && columns.all().equals(other.columns.all());
  }

  GridPosition firstCell() {
    return new GridPosition(
        0, options.byDay() ? GridPosition.ALL_ROOMS : Math.max(0, allRooms.nextSetBit(0)), -1);
  }

  /** The chips of the exams that pass the filter, where they are now, in order of time. */
  Stream<Chip> liveChips() {
    return cells.values().stream()
        .flatMap(List::stream)
        .filter(chip -> chip.startsHere() && !chip.is(Chip.Mark.FILTERED_OUT))
        .sorted(Comparator.comparingInt(Chip::period).thenComparingInt(Chip::room));
  }

  int seats(int room) {
    return columns.roomsIn(room).map(each -> problem.rooms().get(each).capacity()).sum();
  }

  /** A room's seats, or those of a column's rooms that are open in the period. */
  int seats(int period, int room) {
    return GridPosition.isRoom(room)
        ? seats(room)
        : columns
            .roomsIn(room)
            .filter(each -> !closures.forbids(period, each))
            .map(this::seats)
            .sum();
  }

  /** The rules and preferences that close a cell's room. */
  List<Rule> closing(GridPosition cell) {
    return !GridPosition.isRoom(cell.room()) ? List.of() : closures.at(cell.period(), cell.room());
  }

  boolean isPast(int period) {
    return problem.isPast(problem.periods().get(period).startsAt());
  }

  boolean hasCells() {
    return !problem.periods().isEmpty() && !allRooms.isEmpty();
  }

  /** Largest first, and outlines last. */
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
    return chipsOf(exam).stream().min(Comparator.comparing(Chip::kind));
  }

  int seatsTaken(int period, int room) {
    return columns.roomsIn(room).map(each -> taken.at(period, each)).sum();
  }

  long roomsInUse(int period, int room) {
    return columns.roomsIn(room).filter(each -> taken.at(period, each) > 0).count();
  }

  /** The cell that is most like one of other contents. */
  GridPosition nearest(GridPosition at) {
    if (at.period() >= problem.periods().size()) {
      return firstCell();
    }
    boolean kept = !options.byDay() && at.room() >= 0 && allRooms.get(at.room());
    return new GridPosition(at.period(), kept ? at.room() : firstCell().room(), -1);
  }

  /** The columns to show. When none is in use, hiding them all would help nobody. */
  int[] rooms() {
    return options.hideEmpty() && !usedRooms.isEmpty()
        ? usedRooms.stream().toArray()
        : allRooms.stream().toArray();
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

  /** Who a chip stands for, if they sit apart or later. */
  List<Booking> bookedIn(Chip chip) {
    Placement placement = timetable().placements().get(chip.id());
    if (placement == null || (chip.kind() != Chip.Kind.APART && chip.kind() != Chip.Kind.LATER)) {
      return List.of();
    }
    long delay =
        chip.time().start()
            - problem.clock().at(problem.periodPosition(placement.period()), 1).start();
    return placement.bookings().stream()
        .filter(booking -> booking.delay() == delay)
        .filter(
            booking ->
                options.byDay()
                    || booking.room().isEmpty()
                    || columns.of(problem.room(booking.room())) == chip.room())
        .toList();
  }
}
