package org.examwright.ui.timetable.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.examwright.model.Booking;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Timetable;
import org.examwright.model.Words;
import org.examwright.score.advice.Change;
import org.examwright.ui.text.Texts;
import org.examwright.ui.timetable.edit.EditWords;
import org.examwright.ui.timetable.edit.HandEdits;
import org.examwright.ui.workspace.Baseline;
import org.examwright.ui.workspace.Latest;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Scored;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Signal;
import org.examwright.ui.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/** What the grid shows, where its cursor is, and what the officer has picked up. */
final class GridViewModel {
  private static final double[] ZOOMS = {
    Geometry.WHOLE, 0.6, 0.75, Geometry.COMPACT, 1, 1.2, 1.5, 2
  };
  private static final int USUAL_ZOOM = 4;
  private static final int MOST_EXAMS_A_ROOMY_PERIOD = 8;

  final StringProperty department = new SimpleStringProperty("");

  final BooleanProperty hideEmpty = new SimpleBooleanProperty();
  final BooleanProperty byDay = new SimpleBooleanProperty();
  final BooleanProperty eachSmallRoom = new SimpleBooleanProperty();
  final DoubleProperty zoom = new SimpleDoubleProperty(1);
  final ObjectProperty<GridContents> contents = new SimpleObjectProperty<>();
  final ObjectProperty<Optional<HeldExams>> inHand = new SimpleObjectProperty<>(Optional.empty());

  /** The keyboard's place, and while carrying, the cell that is aimed at. */
  final ObjectProperty<GridPosition> cursor =
      new SimpleObjectProperty<>(new GridPosition(0, 0, -1));

  /** Whether a drop on another exam is meant as a swap. */
  final BooleanProperty swapping = new SimpleBooleanProperty();

  /** Asks the view to scroll to the cursor. */
  final Signal<GridPosition> reveals = new Signal<>();

  private final Services services;
  private final Workspace workspace;
  private final HandEdits edits;
  private final Latest<GridContents> building;
  private @Nullable String toReveal;
  private double closeZoom = 1;

  /** The last drop, whose faults are marked until it has been scored. */
  private Optional<Change> foretold = Optional.empty();

  GridViewModel(Services services) {
    this.services = services;
    workspace = services.workspace();
    edits = new HandEdits(workspace);
    contents.set(
        new GridContents(
            workspace.shown(),
            new GridContents.Unscored(workspace.shown().timetable(), Set.of()),
            GridOptions.USUAL,
            Optional.empty(),
            null));
    building = new Latest<>(services.background(), this::show);
    Stream.of(
            workspace.shownProperty(),
            workspace.baselineProperty(),
            workspace.findProperty(),
            department,
            byDay,
            hideEmpty,
            eachSmallRoom)
        .forEach(input -> input.addListener((property, was, now) -> rebuild()));
    workspace
        .projectProperty()
        .subscribe(
            (was, now) -> {
              // New desks can wait for their score, which a rebuild now would only hold up.
              if (now.problem().equals(was.problem())
                  && !(now.timetable().placements().equals(was.timetable().placements())
                      && now.timetable().pins().equals(was.timetable().pins()))) {
                rebuild();
              }
            });
    workspace.scoredProperty().subscribe((was, now) -> foretold = Optional.empty());
    workspace.onShowExam(this::reveal);
    workspace.onOpen(
        project -> {
          cancel();
          zoom.set(firstZoom());
          department.set("");

          moveCursor(contents.get().firstCell());
        });
    zoom.set(firstZoom());
    rebuild();
  }

  Services services() {
    return services;
  }

  Workspace workspace() {
    return workspace;
  }

  HandEdits edits() {
    return edits;
  }

  private void rebuild() {
    Scored scored = workspace.shown();
    Optional<Baseline> baseline = workspace.baselineProperty().get();
    ExamFilter filter = new ExamFilter(department.get(), workspace.findProperty().get());
    GridOptions options =
        new GridOptions(filter, byDay.get(), hideEmpty.get(), eachSmallRoom.get());
    Timetable latest =
        !workspace.isWatchingRun() && workspace.problem().equals(scored.problem())
            ? workspace.timetable()
            : scored.timetable();
    GridContents known = contents.get();
    GridContents.Unscored ahead =
        new GridContents.Unscored(
            latest,
            foretold
                .filter(
                    change -> latest.placements().entrySet().containsAll(change.moves().entrySet()))
                .map(GridViewModel::atFault)
                .orElse(Set.of()));
    building.request(() -> new GridContents(scored, ahead, options, baseline, known));
  }

  private static Set<String> atFault(Change change) {
    return change.faults().stream()
        .flatMap(fault -> Stream.concat(Stream.of(fault.exam()), fault.others().stream()))
        .collect(Collectors.toSet());
  }

  private void show(GridContents next) {
    GridContents last = contents.get();
    GridPosition at = cursor.get();
    Optional<Chip> followed =
        at.chip(last).filter(chip -> inHand.get().isEmpty()).flatMap(chip -> sameChip(chip, next));

    Optional<HeldExams> carried = inHand.get().flatMap(held -> held.over(next));
    // The cursor and the exams in hand must make sense on whichever contents their listeners see.
    inHand.set(Optional.empty());
    cursor.set(new GridPosition(0, GridPosition.ALL_ROOMS, -1));
    contents.set(next);
    cursor.set(followed.map(chip -> GridPosition.of(chip, next)).orElse(next.nearest(at)));
    inHand.set(carried);
    if (toReveal != null) {
      reveal(toReveal);
    } else if (next.options().byDay() != last.options().byDay()) {
      reveals.send(cursor.get());
    } else if (next.options().filter().isActive()
        && !next.options().filter().equals(last.options().filter())) {
      next.matching().stream()
          .flatMap(exam -> next.chipOf(exam).stream())
          .min(Comparator.comparingInt(Chip::period).thenComparingInt(Chip::room))
          .ifPresent(chip -> moveCursor(GridPosition.of(chip, next)));
      if (next.matching().size() == 1 && workspace.pageProperty().get() == Page.TIMETABLE) {
        workspace.select(next.matching());
      }
    }
  }

  private static Optional<Chip> sameChip(Chip chip, GridContents next) {
    return next.chipsOf(chip.id()).stream()
        .filter(
            part ->
                part.room() == chip.room()
                    && part.kind() == chip.kind()
                    && part.kind() != Chip.Kind.GONE)
        .findFirst()
        .or(() -> next.chipOf(chip.id()));
  }

  /** Scrolls to the exam, as soon as the grid has caught up with the timetable. */
  void reveal(String exam) {
    GridContents now = contents.get();
    boolean current = now.timetable().equals(workspace.timetable()) || workspace.isWatchingRun();
    toReveal = current ? null : exam;
    if (current) {
      now.chipOf(exam)
          .ifPresent(
              chip -> {
                moveCursor(GridPosition.of(chip, now));
                if (hideEmpty.get()
                    && chip.room() >= 0
                    && Arrays.binarySearch(now.rooms(), chip.room()) < 0) {
                  toReveal = exam;
                  hideEmpty.set(false);
                }
              });
    }
  }

  void moveCursor(GridPosition spot) {
    cursor.set(spot);
    reveals.send(spot);
  }

  /** A large season starts with codes alone, so that a day of it is in view. */
  private double firstZoom() {
    Problem problem = workspace.problem();
    return problem.exams().size() > MOST_EXAMS_A_ROOMY_PERIOD * problem.periods().size()
        ? Geometry.COMPACT
        : 1;
  }

  void stepZoom(int steps) {
    int now = Arrays.binarySearch(ZOOMS, zoom.get());
    zoom.set(ZOOMS[steps == 0 ? USUAL_ZOOM : Math.max(0, Math.min(ZOOMS.length - 1, now + steps))]);
  }

  boolean isWhole() {
    return zoom.get() == Geometry.WHOLE;
  }

  /** Fits the whole season in the view, or goes back to the zoom from which that was asked. */
  void showWhole(boolean whole) {
    if (whole != isWhole()) {
      closeZoom = whole ? zoom.get() : closeZoom;
      zoom.set(whole ? Geometry.WHOLE : closeZoom);
    }
  }

  /** Leaves the whole season for one cell, and selects an exam that is at fault there. */
  void goTo(GridPosition cell) {
    GridContents now = contents.get();
    Optional<Chip> faulty =
        cell.chips(now).stream().filter(chip -> chip.is(Chip.Mark.FAULTY)).findFirst();
    cursor.set(faulty.map(chip -> GridPosition.of(chip, now)).orElse(cell));
    faulty.ifPresent(chip -> workspace.select(List.of(chip.id())));
    showWhole(false);
  }

  /** Whether the contents are an edit of those before, or the next glimpse of a run. */
  boolean continues(GridContents before) {
    GridContents now = contents.get();
    return now.hasSameAxesAs(before)
        && (workspace.solvingProperty().get()
            || GridContents.edited(now.problem(), before.timetable(), now.timetable()).isPresent());
  }

  /** The first of those who sit apart or later in the chip at the cursor, if it is such a chip. */
  Optional<String> candidateAtCursor() {
    GridContents now = contents.get();
    return cursor
        .get()
        .chip(now)
        .flatMap(chip -> now.bookedIn(chip).stream().findFirst())
        .map(Booking::candidate);
  }

  void toggleSelected(String exam) {
    List<String> next = new ArrayList<>(workspace.selection());
    if (!next.remove(exam)) {
      next.add(exam);
    }
    workspace.select(next);
  }

  void addToSelection(List<String> exams) {
    workspace.select(Stream.concat(workspace.selection().stream(), exams.stream()).toList());
  }

  /** The exams that pass the filter in the block of cells between two corners. */
  List<String> examsBetween(GridPosition one, GridPosition other) {
    return contents
        .get()
        .liveChips()
        .filter(
            chip ->
                isBetween(chip.period(), one.period(), other.period())
                    && isBetween(chip.room(), one.room(), other.room()))
        .map(Chip::id)
        .toList();
  }

  private static boolean isBetween(int value, int one, int other) {
    return value >= Math.min(one, other) && value <= Math.max(one, other);
  }

  /** Picks up the selection, led by the exam at the cursor if that is part of it. */
  void pickUp() {
    if (workspace.isWatchingRun()) {
      workspace.watchingProperty().set(false);
    }
    GridContents now = contents.get();
    List<String> selection = workspace.selection().stream().filter(now.problem()::hasExam).toList();
    if (selection.isEmpty() || !now.hasCells()) {
      return;
    }
    Optional<Chip> held =
        cursor
            .get()
            .chip(now)
            .filter(chip -> chip.kind() == Chip.Kind.MAIN && selection.contains(chip.id()))
            .or(() -> now.chipOf(selection.get(0)))
            .filter(Chip::startsHere);
    held.ifPresent(chip -> cursor.set(GridPosition.of(chip, now)));
    List<String> exams =
        Stream.concat(held.map(Chip::id).stream(), selection.stream()).distinct().toList();
    String room =
        held.filter(chip -> chip.kind() == Chip.Kind.MAIN && GridPosition.isRoom(chip.room()))
            .map(chip -> now.problem().rooms().get(chip.room()).id())
            .orElse(null);
    swapping.set(false);
    inHand.set(Optional.of(new HeldExams(now, exams, room)));
  }

  void drop() {
    HeldExams held = inHand.get().orElse(null);
    if (held == null) {
      return;
    }
    Optional<String> partner = partner(held);
    Change change = aimed(held);
    foretold = Optional.of(change);
    cancel();
    String lead = held.exams().get(0);
    if (partner.isPresent()) {
      edits.swap(List.of(lead, partner.get()));
    } else {
      edits.move(change);
    }
    reveal(lead);
  }

  void cancel() {
    inHand.set(Optional.empty());
  }

  private Optional<String> partner(HeldExams held) {
    return swapping.get() ? held.partnerAt(cursor.get()) : Optional.empty();
  }

  /** What putting the carried exams down at the cursor would do. */
  Change aimed(HeldExams held) {
    return partner(held).map(held::swapWith).orElseGet(() -> held.at(cursor.get()));
  }

  /** "MATH101 to Mon 23 Jan at 09:00 in Hall A". */
  String aimWords(HeldExams held) {
    String lead = held.exams().get(0);
    Placement to = Objects.requireNonNull(aimed(held).moves().get(lead));
    return partner(held)
        .map(other -> Texts.get("hand.swap", Words.exams(List.of(lead, other))))
        .orElse(
            Texts.get(
                "hand.exam-to",
                EditWords.subject(held.exams()),
                EditWords.place(contents.get().problem(), to)));
  }

  /** What a screen reader says at the cursor. */
  String spoken() {
    if (!contents.get().hasCells()) {
      return Texts.get("grid.empty");
    }
    return inHand
        .get()
        .map(
            held ->
                aimWords(held) + ". " + EditWords.outcome(contents.get().problem(), aimed(held)))
        .orElseGet(() -> String.join(". ", GridWords.describe(contents.get(), cursor.get())));
  }
}
