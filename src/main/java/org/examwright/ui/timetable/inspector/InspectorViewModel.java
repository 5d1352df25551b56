package org.examwright.ui.timetable.inspector;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.examwright.model.Booking;
import org.examwright.model.Exam;
import org.examwright.model.Group;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.RuleKind;
import org.examwright.model.Words;
import org.examwright.score.Term;
import org.examwright.score.Violation;
import org.examwright.score.advice.Adviser;
import org.examwright.score.advice.Change;
import org.examwright.score.advice.Explanation;
import org.examwright.ui.text.Texts;
import org.examwright.ui.timetable.edit.EditWords;
import org.examwright.ui.timetable.edit.HandEdits;
import org.examwright.ui.timetable.edit.HoldingRules;
import org.examwright.ui.workspace.Latest;
import org.examwright.ui.workspace.Scored;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;

/**
 * What is said about the selection. Why an exam costs what it does, and where else it could go, are
 * worked out off the window's thread.
 */
final class InspectorViewModel {
  private static final int PLACES = 4;
  private static final int EXAMS_NAMED = 6;
  private static final Set<Term> CHARGED_BY_ROOM =
      Set.of(Term.DUTIES, Term.ROOMS_OPENED, Term.ROOM_PENALTY, Term.MIXED_DURATIONS);

  /** How a line about the selection is set. */
  enum Tone {
    TITLE,
    ASIDE,
    PLACE,
    MOVED,
    PINNED
  }

  /** A line about the selection, which may lead to one of its exams. */
  record Fact(String text, Tone tone, Optional<String> exam) {
    Fact(String text, Tone tone) {
      this(text, tone, Optional.empty());
    }
  }

  /** Candidates who sit apart or later, in one room from one start. */
  record Booked(String place, List<String> candidates, boolean pinned) {}

  /** An answer about one exam, with the timetable that it holds for. */
  record About<T>(Scored scored, String exam, T answer) {}

  /** Empty when nothing is selected. */
  final ObjectProperty<List<Fact>> facts = new SimpleObjectProperty<>(List.of());

  /** Pins first, then later sittings. Empty for an exam that the office has no call to divide. */
  final ObjectProperty<Optional<List<Booked>>> booked =
      new SimpleObjectProperty<>(Optional.empty());

  final ObjectProperty<Optional<About<Explanation>>> explanation =
      new SimpleObjectProperty<>(Optional.empty());
  final ObjectProperty<Optional<About<List<Change>>>> places =
      new SimpleObjectProperty<>(Optional.empty());

  private final Workspace workspace;
  private final Latest<Optional<About<Explanation>>> explaining;
  private final Latest<Optional<About<List<Change>>>> searching;
  private final AtomicLong questions = new AtomicLong();

  InspectorViewModel(Services services, ObservableValue<Scored> shown) {
    workspace = services.workspace();
    explaining = new Latest<>(services.background(), explanation::set);
    searching = new Latest<>(services.background(), places::set);
    Stream.of(shown, workspace.selectionProperty(), workspace.baselineProperty())
        .forEach(input -> input.addListener((property, was, now) -> ask(shown.getValue())));
    workspace
        .projectProperty()
        .map(project -> project.timetable().placements())
        .subscribe((was, now) -> advise(shown.getValue()));
    ask(shown.getValue());
  }

  private void ask(Scored scored) {
    List<String> selection =
        workspace.selection().stream().filter(scored.problem()::hasExam).toList();
    Optional<String> exam = selection.stream().findFirst().filter(id -> selection.size() == 1);
    facts.set(exam.map(id -> describe(scored, id)).orElseGet(() -> describeAll(scored, selection)));
    booked.set(exam.flatMap(id -> bookedOf(scored, id)));
    explaining.request(
        () -> exam.map(id -> new About<>(scored, id, Explanation.of(scored.score(), id))));
    advise(scored);
  }

  /** Searching a timetable that a run or a move has left behind would only hold up what follows. */
  private void advise(Scored scored) {
    List<String> selection = workspace.selection();
    boolean current =
        !workspace.isWatchingRun()
            && scored.timetable().placements().equals(workspace.timetable().placements());
    Optional<String> toAdvise =
        selection.stream()
            .filter(id -> current && selection.size() == 1 && scored.problem().hasExam(id))
            .findFirst();
    long question = questions.incrementAndGet();
    Adviser adviser = new Adviser(scored.problem(), scored.timetable());
    places.set(Optional.empty());
    searching.request(
        () ->
            toAdvise.map(
                id ->
                    new About<>(
                        scored,
                        id,
                        adviser.otherPlaces(id, PLACES, () -> questions.get() != question))));
  }

  private List<Fact> describe(Scored scored, String id) {
    Problem problem = scored.problem();
    Exam exam = problem.exam(id);
    Optional<Placement> now = scored.timetable().placementOf(id);
    List<Fact> lines = new ArrayList<>();
    lines.add(new Fact(EditWords.title(exam), Tone.TITLE));
    lines.add(
        new Fact(
            EditWords.sizeAndLength(exam)
                + (exam.department().isEmpty() ? "" : " · " + exam.department()),
            Tone.ASIDE));
    demands(problem, exam).forEach(words -> lines.add(new Fact(words, Tone.ASIDE)));
    lines.add(
        new Fact(
            now.map(at -> EditWords.place(problem, at)).orElse(Texts.get("inspector.not-placed")),
            Tone.PLACE));
    now.flatMap(at -> EditWords.runningOn(exam, problem.period(at.period())))
        .ifPresent(words -> lines.add(new Fact(words, Tone.ASIDE)));
    now.map(InspectorViewModel::exceptions)
        .orElse(List.of())
        .forEach(words -> lines.add(new Fact(words, Tone.ASIDE)));
    workspace
        .baselineProperty()
        .get()
        .flatMap(other -> other.timetable().placementOf(id))
        .filter(
            was ->
                problem.hasPeriod(was.period()) && was.rooms().stream().allMatch(problem::hasRoom))
        .filter(was -> now.filter(was::isSamePlaceAs).isEmpty())
        .ifPresent(
            was ->
                lines.add(
                    new Fact(
                        Texts.get("hand.moved-from", EditWords.place(problem, was)), Tone.MOVED)));
    scored
        .timetable()
        .pinOf(id)
        .ifPresent(pin -> lines.add(new Fact(EditWords.pin(pin), Tone.PINNED)));
    HoldingRules.of(problem, id)
        .forEach(rule -> lines.add(new Fact(EditWords.heldBy(rule, problem), Tone.PINNED)));
    return lines;
  }

  /** What limits the exam's time and rooms, besides its students and the rules. */
  private static List<String> demands(Problem problem, Exam exam) {
    List<String> lines = new ArrayList<>();
    List<String> groups =
        problem.groups().stream()
            .filter(group -> group.exams().contains(exam.id()))
            .map(Group::id)
            .toList();
    if (!groups.isEmpty()) {
      lines.add(Texts.get("inspector.groups", Words.list(groups)));
    }
    if (exam.needsRoom() && !exam.needs().isEmpty()) {
      lines.add(Texts.get("candidate.needs", Words.list(exam.needs())));
    }
    if (!exam.staff().isEmpty()) {
      lines.add(Texts.get("inspector.staff", Words.list(exam.staff())));
    }
    if (exam.sittings() > 1) {
      lines.add(Texts.get("inspector.sittings", exam.sittings()));
    }
    return lines;
  }

  /** How many are not with the rest, since the list of them may be out of sight. */
  private static List<String> exceptions(Placement placement) {
    List<String> lines = new ArrayList<>();
    List<String> rooms =
        placement.bookings().stream()
            .filter(booking -> !booking.isLater())
            .map(Booking::room)
            .toList();
    if (!rooms.isEmpty()) {
      lines.add(Texts.get("inspector.apart", rooms.size(), rooms.stream().distinct().count()));
    }
    int later = placement.bookings().size() - rooms.size();
    if (later > 0) {
      lines.add(Texts.get("inspector.later", later));
    }
    return lines;
  }

  /** For a cost that is charged room by room: "Hall and 4 more rooms". */
  static Optional<String> rooms(Problem problem, Explanation.Reason reason) {
    if (!CHARGED_BY_ROOM.contains(reason.term())) {
      return Optional.empty();
    }
    List<String> rooms =
        reason.violations().stream()
            .map(Violation::room)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    String first = problem.roomNames().brief(rooms.get(0));
    return Optional.of(
        rooms.size() == 1 ? first : Texts.get("inspector.rooms-charged", first, rooms.size() - 1));
  }

  private static Optional<List<Booked>> bookedOf(Scored scored, String id) {
    record Place(int delay, String room) {}
    Problem problem = scored.problem();
    Placement placement = scored.timetable().placements().get(id);
    if (placement == null
        || (placement.bookings().isEmpty() && !problem.policies().has(RuleKind.SECOND_SITTINGS))) {
      return Optional.empty();
    }
    Map<Place, List<Booking>> places =
        new TreeMap<>(
            Comparator.<Place, Boolean>comparing(place -> place.delay() == 0)
                .thenComparingInt(Place::delay)
                .thenComparing(Place::room));
    placement
        .bookings()
        .forEach(
            booking ->
                places
                    .computeIfAbsent(
                        new Place(booking.delay(), booking.room()), place -> new ArrayList<>())
                    .add(booking));
    List<Booked> lines = new ArrayList<>();
    places.forEach(
        (place, own) -> {
          LocalDateTime start =
              problem.period(placement.period()).startsAt().plusMinutes(place.delay());
          String room = place.room().isEmpty() ? "" : problem.roomNames().brief(place.room());
          String words =
              place.delay() == 0
                  ? room
                  : room.isEmpty()
                      ? Words.moment(start)
                      : Texts.get("hand.place", Words.moment(start), room);
          lines.add(
              new Booked(
                  words,
                  own.stream().map(Booking::candidate).toList(),
                  own.stream().anyMatch(Booking::pinned)));
        });
    lines.sort(Comparator.comparing(line -> !line.pinned()));
    return Optional.of(lines);
  }

  private static List<Fact> describeAll(Scored scored, List<String> ids) {
    if (ids.isEmpty()) {
      return List.of();
    }
    List<Exam> exams = ids.stream().map(scored.problem()::exam).toList();
    long pinned = ids.stream().filter(scored.timetable().pins()::containsKey).count();
    List<Fact> lines = new ArrayList<>();
    lines.add(new Fact(Texts.get("hand.exams", ids.size()), Tone.TITLE));
    lines.add(
        new Fact(
            Texts.get(
                "inspector.seats-and-pins", exams.stream().mapToLong(Exam::size).sum(), pinned),
            Tone.ASIDE));
    exams.stream()
        .limit(EXAMS_NAMED)
        .forEach(
            exam -> lines.add(new Fact(EditWords.title(exam), Tone.PLACE, Optional.of(exam.id()))));
    if (ids.size() > EXAMS_NAMED) {
      lines.add(new Fact(Texts.get("inspector.more", ids.size() - EXAMS_NAMED), Tone.ASIDE));
    }
    return lines;
  }

  /** The heading under which a place is offered. */
  static String heading(About<List<Change>> about, Change offer) {
    if (!offer.isLegal()) {
      return Texts.get("inspector.least-bad");
    }
    if (about.scored().timetable().placementOf(about.exam()).isEmpty()) {
      return Texts.get("inspector.best");
    }
    return Texts.get(offer.improves() ? "inspector.better" : "inspector.next-best");
  }

  /** Advice about a timetable that has since changed is not taken. */
  void take(Scored advisedOn, Change change) {
    if (advisedOn.timetable().equals(workspace.timetable())) {
      new HandEdits(workspace).move(change);
      workspace.showExams(change.moves().keySet().stream().limit(1).toList());
    }
  }
}
