package org.examwright.ui.seats;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.examwright.model.Exam;
import org.examwright.model.Opening;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.RoomNames;
import org.examwright.model.SeatPlan;
import org.examwright.model.Sitting;
import org.examwright.model.Sittings;
import org.examwright.model.Timetable;
import org.examwright.model.Words;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Latest;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;

/** Which room and start are on show, and the edits of their seats. It works only while on show. */
final class SeatsViewModel {
  static final int MOST_FOUND = 100;

  /**
   * @param rooms those opened at the start on show
   * @param shown empty while no room is opened at all
   */
  record PageState(List<LocalDateTime> starts, List<Room> rooms, Optional<RoomSeats> shown) {}

  private final Services services;
  private final Workspace workspace;
  private final Latest<Sittings> reading;
  private final ReadOnlyObjectWrapper<PageState> state =
      new ReadOnlyObjectWrapper<>(new PageState(List.of(), List.of(), Optional.empty()));
  private Sittings sittings = Sittings.of(Problem.EMPTY, Timetable.EMPTY);
  private LocalDateTime start = LocalDateTime.MIN;
  private String room = "";

  SeatsViewModel(Services services) {
    this.services = services;
    workspace = services.workspace();
    reading = new Latest<>(services.background(), this::take);
    workspace.projectProperty().subscribe(this::refresh);
    workspace.pageProperty().subscribe(this::refresh);
    workspace.onOpen(
        project -> {
          start = LocalDateTime.MIN;
          room = "";
          take(Sittings.of(Problem.EMPTY, Timetable.EMPTY));
          refresh();
        });
    refresh();
  }

  ReadOnlyObjectProperty<PageState> stateProperty() {
    return state.getReadOnlyProperty();
  }

  PageState state() {
    return state.get();
  }

  /** Whether what is on show has caught up with the project. */
  boolean isCurrent() {
    return sittings.problem().equals(workspace.problem())
        && sittings.timetable().equals(workspace.timetable());
  }

  RoomNames names() {
    return sittings.problem().roomNames();
  }

  boolean isSeated() {
    return sittings.timetable().isSeated();
  }

  private void refresh() {
    if (workspace.pageProperty().get() == Page.SEATS) {
      Project project = workspace.project();
      reading.request(() -> Sittings.of(project.problem(), project.timetable()));
    }
  }

  private void take(Sittings next) {
    sittings = next;
    publish();
  }

  /** It stays with the same room, where that is opened then. */
  void choose(LocalDateTime wanted) {
    choose(wanted, room);
  }

  void choose(LocalDateTime wanted, String id) {
    start = wanted;
    room = id;
    publish();
  }

  private void publish() {
    List<Opening> opened =
        sittings.openings().stream().filter(opening -> opening.candidates() > 0).toList();
    List<LocalDateTime> starts = opened.stream().map(Opening::start).distinct().toList();
    Optional<LocalDateTime> nearest =
        starts.stream()
            .filter(each -> !each.isBefore(start))
            .findFirst()
            .or(() -> starts.stream().max(Comparator.naturalOrder()));
    List<Opening> then =
        opened.stream().filter(opening -> nearest.equals(Optional.of(opening.start()))).toList();
    state.set(
        new PageState(
            starts,
            then.stream().map(Opening::room).distinct().toList(),
            Stream.concat(
                    then.stream().filter(opening -> opening.room().id().equals(room)),
                    then.stream())
                .findFirst()
                .map(opening -> new RoomSeats(sittings, opening))));
  }

  /** Over the whole season, the first sittings whose id, name or exam has the text. */
  List<Sitting> find(String text) {
    String wanted = text.strip().toLowerCase(Locale.ROOT);
    return wanted.isEmpty()
        ? List.of()
        : sittings.openings().stream()
            .flatMap(opening -> opening.sittings().stream())
            .filter(
                sitting ->
                    Stream.of(
                            sitting.student(),
                            RoomSeats.nameOf(sittings.problem(), sitting),
                            sitting.exam().id())
                        .anyMatch(part -> part.toLowerCase(Locale.ROOT).contains(wanted)))
            .limit(MOST_FOUND)
            .toList();
  }

  /** The candidate at one desk changes places with whoever is at the other. */
  void move(int from, int to) {
    RoomSeats seats = state().shown().orElseThrow();
    Optional<String> refusal = seats.refusal(from, to);
    if (refusal.isPresent() || !isCurrent()) {
      workspace.say(refusal.orElse(Texts.get("seats.overtaken")));
      return;
    }
    UnaryOperator<String> swap =
        seat ->
            seat.equals(seats.label(from))
                ? seats.label(to)
                : seat.equals(seats.label(to)) ? seats.label(from) : seat;
    workspace.editTimetable(
        seats.moveName(from, to), timetable -> seats.relabelled(timetable, swap));
  }

  /** For the whole season. Those who had the desk get a free one, once the officer agrees. */
  void toggleBlocked(int desk) {
    RoomSeats seats = state().shown().orElseThrow();
    String label = seats.label(desk);
    SeatPlan plan = seats.room().plan();
    List<String> blocked = new ArrayList<>(plan.blocked());
    boolean freed = blocked.remove(label);
    if (!freed) {
      blocked.add(label);
    }
    Room next = seats.room().withPlan(new SeatPlan(plan.rows(), plan.columns(), blocked));
    String name =
        freed
            ? Texts.get("seats.step.unblock", label, names().brief(next))
            : Texts.get("seats.step.block", label, names().brief(next));
    reseat(
        name,
        project -> {
          List<Room> rooms = new ArrayList<>(project.problem().rooms());
          rooms.replaceAll(each -> each.id().equals(next.id()) ? next : each);
          return project.withProblem(project.problem().withRooms(rooms));
        });
  }

  void giveOut() {
    reseat(
        Texts.get("seats.give-out"),
        project -> project.withTimetable(project.timetable().seated(project.problem())));
  }

  /** Forgets the desks of the room on show, and gives them out again. */
  void seatAfresh() {
    RoomSeats seats = state().shown().orElseThrow();
    reseat(
        Texts.get("seats.step.afresh", names().brief(seats.room())),
        project ->
            project.withTimetable(
                seats.relabelled(project.timetable(), seat -> "").seated(project.problem())));
  }

  private record Move(Sitting was, String seat) {
    String line() {
      String to = seat.isEmpty() ? Texts.get("seats.no-desk") : seat;
      return Texts.get(
          "seats.moves.line", Words.moment(was.start()), RoomSeats.who(was), was.seat(), to);
    }
  }

  private record Reseated(Project project, List<Move> moves) {}

  /** A seat is a promise, so the officer sees each one that would change before it does. */
  private void reseat(String name, UnaryOperator<Project> change) {
    Project from = workspace.project();
    Sittings before = sittings;
    if (!isCurrent()) {
      workspace.say(Texts.get("seats.overtaken"));
      return;
    }
    services
        .background()
        .run(
            () -> outcome(before, change.apply(from)),
            outcome -> {
              if (outcome.project().equals(from)) {
                workspace.say(Texts.get("seats.unchanged"));
              } else if (outcome.moves().isEmpty() || agreed(name, outcome)) {
                if (workspace.project().equals(from)) {
                  workspace.edit(name, project -> outcome.project());
                } else {
                  workspace.say(Texts.get("seats.overtaken"));
                }
              }
            },
            Background::unexpected);
  }

  private static Reseated outcome(Sittings before, Project project) {
    Sittings after = Sittings.of(project.problem(), project.timetable());
    List<Move> moved = new ArrayList<>();
    for (Exam exam : project.problem().exams()) {
      List<Sitting> was = before.ofExam(exam.id());
      List<Sitting> now = after.ofExam(exam.id());
      for (int at = 0; at < was.size(); at++) {
        String seat = at < now.size() ? now.get(at).seat() : "";
        if (!was.get(at).seat().isEmpty() && !was.get(at).seat().equals(seat)) {
          moved.add(new Move(was.get(at), seat));
        }
      }
    }
    moved.sort(Comparator.comparing(move -> move.was().start()));
    return new Reseated(project, moved);
  }

  private boolean agreed(String name, Reseated outcome) {
    long without = outcome.moves().stream().filter(move -> move.seat().isEmpty()).count();
    List<String> lines = outcome.moves().stream().map(Move::line).toList();
    String message =
        Texts.get("seats.moves.count", outcome.moves().size())
            + (without == 0 ? "" : " " + Texts.get("seats.moves.without", without));
    return services
        .dialogs()
        .choose(name, message, lines, List.of(Texts.get("seats.moves.action")))
        .isPresent();
  }
}
