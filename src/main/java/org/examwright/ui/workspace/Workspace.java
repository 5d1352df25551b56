package org.examwright.ui.workspace;

import java.time.LocalDateTime;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyLongProperty;
import javafx.beans.property.ReadOnlyLongWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Timetable;
import org.examwright.model.Words;
import org.examwright.ui.text.Texts;

/**
 * The open project, and what the views share about it. Every change goes through {@link #edit}, so
 * that it can be undone. Use it on the window's thread only.
 */
public final class Workspace {
  private static final Project BLANK = Project.of(Texts.get("workspace.untitled"), Problem.EMPTY);

  private final History history = new History();
  private final ReadOnlyObjectWrapper<Project> project = new ReadOnlyObjectWrapper<>(BLANK);
  private final ReadOnlyObjectWrapper<Problem> problem =
      new ReadOnlyObjectWrapper<>(BLANK.problem());
  private final ReadOnlyObjectWrapper<Scored> scored =
      new ReadOnlyObjectWrapper<>(Scored.of(BLANK.problem(), BLANK.timetable()));
  private final ReadOnlyObjectWrapper<Scored> shown = new ReadOnlyObjectWrapper<>(scored.get());
  private final ObjectProperty<Optional<Scored>> bestSoFar =
      new SimpleObjectProperty<>(Optional.empty());
  private final BooleanProperty watching = new SimpleBooleanProperty(true);
  private final ReadOnlyObjectWrapper<List<String>> selection =
      new ReadOnlyObjectWrapper<>(List.of());
  private final ReadOnlyStringWrapper undoName = new ReadOnlyStringWrapper("");
  private final ReadOnlyStringWrapper redoName = new ReadOnlyStringWrapper("");
  private final BooleanProperty solving = new SimpleBooleanProperty();
  private final ObjectProperty<Optional<Baseline>> baseline =
      new SimpleObjectProperty<>(Optional.empty());
  private final StringProperty find = new SimpleStringProperty("");
  private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.TIMETABLE);
  private final Signal<Project> openings = new Signal<>();
  private final Signal<String> examRequests = new Signal<>();
  private final Signal<String> studentRequests = new Signal<>();
  private final Signal<String> notices = new Signal<>();
  private final Signal<Page> results = new Signal<>();
  private final Signal<String> refusals = new Signal<>();
  private final Signal<Page> changeRequests = new Signal<>();
  private final ReadOnlyObjectWrapper<Optional<SinceEdition>> sinceEdition =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyLongWrapper penalty = new ReadOnlyLongWrapper();
  private final Latest<Scored> scoring;
  private final Latest<Optional<SinceEdition>> comparing;
  private boolean readOnly;

  public Workspace(Background background) {
    scoring = new Latest<>(background, scored::set);
    comparing = new Latest<>(background, sinceEdition::set);
    Stream.of(scored, bestSoFar, watching)
        .forEach(
            input ->
                input.addListener(
                    (property, was, now) ->
                        shown.set(
                            bestSoFar.get().filter(best -> watching.get()).orElse(scored.get()))));
    shown.subscribe(now -> penalty.set(now.score().penalty()));
  }

  /** Replaces the project, forgetting the undo steps, the selection and the search. */
  public void open(Project opened) {
    history.clear();
    selection.set(List.of());
    baseline.set(Optional.empty());
    find.set("");
    sinceEdition.set(Optional.empty());
    replace(opened);
    openings.send(opened);
  }

  /**
   * Makes one undoable step, named like "Move MATH101". A change that throws, or that changes
   * nothing, leaves no trace. Nor does one that would alter the frozen past.
   */
  public void edit(String name, UnaryOperator<Project> change) {
    if (readOnly) {
      say(Texts.get("workspace.read-only"));
      return;
    }
    Project before = project();
    Project after = inThePresent(change.apply(before));
    if (after.equals(before)) {
      return;
    }
    if (isWatchingRun()
        && page.get() == Page.TIMETABLE
        && after.problem().equals(before.problem())
        && !after.timetable().equals(before.timetable())) {
      // It was aimed at the timetable on show, and would have changed another.
      watching.set(false);
      say(Texts.get("workspace.watched-not-edited"));
      return;
    }
    if (differ(before, after) && after.timetable().isSeated()) {
      // Whoever has moved gets a desk in the same step.
      after = after.withTimetable(after.timetable().seated(after.problem()));
    }
    if (keepsThePast(before, after)) {
      history.add(name, before);
      replace(after);
    }
  }

  private boolean keepsThePast(Project before, Project after) {
    if (before.problem().now().isEmpty() || !differ(before, after)) {
      return true;
    }
    PastEdits past = new PastEdits(before, after);
    List<String> exams = past.exams();
    if (exams.isEmpty() && !past.changesDuties()) {
      return true;
    }
    refusals.send(
        Texts.get(
            "workspace.past-exams",
            exams.isEmpty() ? Texts.get("workspace.past-duties") : Words.exams(exams),
            Words.moment(before.problem().now().orElseThrow())));
    return false;
  }

  /** Freezes what starts before this time. It is no edit: it is neither saved nor undone. */
  public void freezeUpTo(Optional<LocalDateTime> now) {
    replace(project().withNow(now.orElse(null)));
  }

  private Project inThePresent(Project other) {
    return other.withNow(problem().now().orElse(null));
  }

  /** Edits the problem, keeping as much of the timetable as still applies. */
  public void editProblem(String name, UnaryOperator<Problem> change) {
    edit(name, now -> now.withProblem(change.apply(now.problem())));
  }

  public void editTimetable(String name, UnaryOperator<Timetable> change) {
    edit(name, now -> now.withTimetable(change.apply(now.timetable())));
  }

  /** For a change whose price is known, so that the new penalty need not wait for the score. */
  public void editTimetable(String name, UnaryOperator<Timetable> change, long price) {
    Scored before = scored();
    boolean current = isCurrent(before);
    editTimetable(name, change);
    if (current && !isCurrent(scored()) && !isWatchingRun()) {
      penalty.set(before.score().penalty() + price);
    }
  }

  private boolean isCurrent(Scored known) {
    return known.problem().equals(problem()) && known.timetable().equals(timetable());
  }

  /** Refuses all edits from now on. */
  public void makeReadOnly() {
    readOnly = true;
  }

  public void undo() {
    replace(inThePresent(history.undo(project())));
  }

  public void redo() {
    replace(inThePresent(history.redo(project())));
  }

  /** What {@link #undo} would bring back. */
  public Optional<Project> beforeLastStep() {
    return history.previous();
  }

  private void replace(Project next) {
    Project before = project();
    // First, so that no listener meets a selected exam that is gone.
    select(selection.get().stream().filter(next.problem()::hasExam).toList());
    undoName.set(history.undoName());
    redoName.set(history.redoName());
    project.set(next);
    problem.set(problem());
    Project now = project();
    if (differ(before, next)) {
      if (solving.get()) {
        watching.set(false);
      }
      penalty.set(shown().score().penalty());
      scoring.request(() -> Scored.of(now.problem(), now.timetable()));
    }
    if (!now.editions().isEmpty() || !before.editions().isEmpty()) {
      comparing.request(
          () ->
              now.latestEdition()
                  .map(latest -> new SinceEdition(latest, latest.changesIn(now.sittings()))));
    }
  }

  private static boolean differ(Project one, Project other) {
    return !one.problem().equals(other.problem()) || !one.timetable().equals(other.timetable());
  }

  /** Takes a score that is known already, if it is the project's, so that nobody waits for one. */
  public void offerScore(Scored known) {
    if (isCurrent(known)) {
      scored.set(known);
    }
  }

  public Project project() {
    return project.get();
  }

  public Problem problem() {
    return project().problem();
  }

  public Timetable timetable() {
    return project().timetable();
  }

  public ReadOnlyObjectProperty<Project> projectProperty() {
    return project.getReadOnlyProperty();
  }

  /** For views that need not hear of every moved exam. */
  public ReadOnlyObjectProperty<Problem> problemProperty() {
    return problem.getReadOnlyProperty();
  }

  /** It trails an edit by a moment, so read a score with its own problem and timetable. */
  public Scored scored() {
    return scored.get();
  }

  public ReadOnlyObjectProperty<Scored> scoredProperty() {
    return scored.getReadOnlyProperty();
  }

  /** Empty until the project is published. It trails an edit by a moment. */
  public ReadOnlyObjectProperty<Optional<SinceEdition>> sinceEditionProperty() {
    return sinceEdition.getReadOnlyProperty();
  }

  /** What the timetable page draws: the best of a run that is being watched, or {@link #scored}. */
  public Scored shown() {
    return shown.get();
  }

  public ReadOnlyObjectProperty<Scored> shownProperty() {
    return shown.getReadOnlyProperty();
  }

  /** That of {@link #shown}, or after a move by hand, the one that its score is going to have. */
  public ReadOnlyLongProperty penaltyProperty() {
    return penalty.getReadOnlyProperty();
  }

  /** The best timetable of the run in progress. It is no part of the project. */
  public ObjectProperty<Optional<Scored>> bestSoFarProperty() {
    return bestSoFar;
  }

  /** Whether the officer wants to see that, not their own. An edit during a run turns it off. */
  public BooleanProperty watchingProperty() {
    return watching;
  }

  public boolean isWatchingRun() {
    return watching.get() && bestSoFar.get().isPresent();
  }

  /** The step that {@link #undo} would take back, or empty. */
  public ReadOnlyStringProperty undoNameProperty() {
    return undoName.getReadOnlyProperty();
  }

  public ReadOnlyStringProperty redoNameProperty() {
    return redoName.getReadOnlyProperty();
  }

  /** The ids of the selected exams, all of which exist. */
  public List<String> selection() {
    return selection.get();
  }

  public ReadOnlyObjectProperty<List<String>> selectionProperty() {
    return selection.getReadOnlyProperty();
  }

  public void select(Collection<String> exams) {
    List<String> next = exams.stream().distinct().filter(problem()::hasExam).toList();
    if (!next.equals(selection.get())) {
      selection.set(next);
    }
  }

  /** Whether the solver is at work. Editing stays allowed meanwhile. */
  public BooleanProperty solvingProperty() {
    return solving;
  }

  /** What the grid marks differences against. Fit its timetable to the problem before use. */
  public ObjectProperty<Optional<Baseline>> baselineProperty() {
    return baseline;
  }

  /** The text in the toolbar's Find field, by which the page on show filters. */
  public StringProperty findProperty() {
    return find;
  }

  public ObjectProperty<Page> pageProperty() {
    return page;
  }

  public void show(Page wanted) {
    page.set(wanted);
  }

  /** Goes to the timetable, selects these exams, and asks the grid to scroll to the first. */
  public void showExams(List<String> exams) {
    show(Page.TIMETABLE);
    select(exams);
    selection().stream().findFirst().ifPresent(examRequests::send);
  }

  public void showStudent(String student) {
    show(Page.STUDENTS);
    studentRequests.send(student);
  }

  /** Has the timetable page list what has changed. */
  public void showChanges() {
    changeRequests.send(Page.TIMETABLE);
  }

  public void onShowChanges(Runnable listener) {
    changeRequests.listen(page -> listener.run());
  }

  /** Hears why an edit was not made. */
  public void onRefusal(Consumer<String> listener) {
    refusals.listen(listener);
  }

  /** Puts a passing remark, such as "Pinned 3 exams", in the status bar. */
  public void say(String notice) {
    notices.send(notice);
  }

  /** Says that background work has left its result on this page. */
  public void announce(Page where) {
    results.send(where);
  }

  public void onResult(Consumer<Page> listener) {
    results.listen(listener);
  }

  /** Hears of each project that replaces the last. */
  public void onOpen(Consumer<Project> listener) {
    openings.listen(listener);
  }

  public void onShowExam(Consumer<String> listener) {
    examRequests.listen(listener);
  }

  public void onShowStudent(Consumer<String> listener) {
    studentRequests.listen(listener);
  }

  public void onNotice(Consumer<String> listener) {
    notices.listen(listener);
  }
}
