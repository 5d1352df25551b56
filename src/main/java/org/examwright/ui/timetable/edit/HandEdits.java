package org.examwright.ui.timetable.edit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.examwright.model.Booking;
import org.examwright.model.Exam;
import org.examwright.model.Period;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Reopening;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.SeatList;
import org.examwright.model.Sittings;
import org.examwright.model.Timetable;
import org.examwright.model.When;
import org.examwright.model.Words;
import org.examwright.score.advice.Adviser;
import org.examwright.score.advice.Change;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Workspace;

/** The changes that the officer makes to a timetable by hand, each one named step to undo. */
public record HandEdits(Workspace workspace) {

  public void move(Change change) {
    List<String> exams = List.copyOf(change.moves().keySet());
    boolean placed = workspace.timetable().placementOf(exams.get(0)).isPresent();
    String first = Words.exam(exams.get(0));
    String subject =
        exams.size() > 1 ? Texts.get("hand.and-others", first, exams.size() - 1) : first;
    apply(Texts.get(placed ? "hand.move" : "hand.put", subject), change);
  }

  public boolean canSwap(List<String> exams) {
    return exams.size() == 2 && placed(exams).size() == 2;
  }

  public void swap(List<String> exams) {
    if (canSwap(exams)) {
      apply(Texts.get("hand.swap", Words.exams(exams)), adviser().swap(exams.get(0), exams.get(1)));
    } else {
      workspace.say(Texts.get("hand.swap-needs-two"));
    }
  }

  public void seat(String exam, Placement placement) {
    if (applies(Map.of(exam, placement))) {
      workspace.edit(
          Texts.get("hand.change-rooms", Words.exam(exam)),
          now ->
              allowingSplit(
                  now.withTimetable(reseated(now.problem(), now.timetable(), exam, placement)),
                  exam,
                  placement));
    }
  }

  /** With the exam's candidates kept in their rooms as far as the new seats allow, and stored. */
  static Timetable reseated(
      Problem problem, Timetable timetable, String exam, Placement placement) {
    Timetable next = timetable.divided(problem).with(exam, placement);
    Map<String, List<SeatList>> seats = new HashMap<>(next.seats());
    seats.put(
        exam,
        placement.seatings().size() > 1 || next.isSeated()
            ? SeatList.of(Sittings.of(problem, next).ofExam(exam))
            : List.of());
    return next.withSeats(seats);
  }

  /** The step's name leaves the candidate out, since sitting apart is a private matter. */
  void rebook(String exam, Project basis, Timetable next) {
    if (basis.problem().equals(workspace.problem())
        && basis.timetable().equals(workspace.timetable())) {
      workspace.editTimetable(Texts.get("hand.rebook", Words.exam(exam)), now -> next);
    } else {
      workspace.say(Texts.get("hand.changed-meanwhile"));
    }
  }

  /** Splitting an exam by hand is the officer's leave for the solver to keep it split. */
  public static Project allowingSplit(Project project, String id, Placement placement) {
    Problem problem = project.problem();
    if (placement.seatings().size() < 2 || new Adviser(problem, project.timetable()).maySplit(id)) {
      return project;
    }
    List<Exam> exams = new ArrayList<>(problem.exams());
    exams.set(problem.examPosition(id), problem.exam(id).withMaySplit(true));
    return project.withProblem(problem.withExams(exams));
  }

  private void apply(String name, Change change) {
    if (applies(change.moves())) {
      saying(
          name + ". " + EditWords.outcome(workspace.problem(), change),
          () -> workspace.editTimetable(name, change::applyTo, change.penaltyChange()));
    }
  }

  /** Advice trails the project by a moment, in which an exam, a room or a period may have gone. */
  private boolean applies(Map<String, Placement> moves) {
    Problem problem = workspace.problem();
    return moves.keySet().stream().allMatch(problem::hasExam)
        && moves.values().stream()
            .allMatch(
                to ->
                    problem.hasPeriod(to.period())
                        && to.rooms().stream().allMatch(problem::hasRoom)
                        && to.bookings().stream()
                            .map(Booking::room)
                            .allMatch(room -> room.isEmpty() || problem.hasRoom(room)));
  }

  public void unplace(List<String> exams) {
    String subject = EditWords.subject(placed(exams));
    step(
        Texts.get("hand.unplace", subject),
        timetable -> timetable.without(exams),
        Texts.get("hand.unplaced", subject));
  }

  public void pin(List<String> exams, Pin pin) {
    String subject = EditWords.subject(placed(exams));
    step(
        Texts.get("hand.pin", subject),
        timetable -> timetable.pinning(exams, pin),
        Texts.get("hand.pinned-for", EditWords.pin(pin), subject));
  }

  public void unpin(List<String> exams) {
    String subject = EditWords.subject(pinned(exams));
    step(
        Texts.get("hand.unpin", subject),
        timetable -> timetable.unpinning(exams),
        Texts.get("hand.unpinned", subject));
  }

  public boolean allPinned(List<String> exams) {
    return !pinned(exams).isEmpty() && pinned(exams).size() == placed(exams).size();
  }

  public void togglePin(List<String> exams) {
    if (allPinned(exams)) {
      unpin(exams);
    } else {
      pin(exams, Pin.BOTH);
    }
  }

  private void step(String name, UnaryOperator<Timetable> change, String notice) {
    saying(notice, () -> workspace.editTimetable(name, change));
  }

  private void saying(String notice, Runnable edit) {
    Timetable before = workspace.timetable();
    edit.run();
    if (!workspace.timetable().equals(before)) {
      workspace.say(notice);
    }
  }

  /** Exams that are in the room stay there, marked, for the officer or Repair to move. */
  public void closeRoom(Room room, When when, String during) {
    workspace.editProblem(
        Texts.get("hand.close", workspace.problem().roomNames().brief(room), during),
        problem -> {
          List<Rule> rules = new ArrayList<>(problem.rules());
          rules.add(new Rule.RoomClosed(List.of(room.id()), when, Rule.MUST));
          return problem.withRules(rules);
        });
  }

  public void reopenRoom(Room room, Period period) {
    workspace.editProblem(
        Texts.get("hand.reopen", workspace.problem().roomNames().brief(room), Words.period(period)),
        problem -> new Reopening(problem, room, period).apply());
  }

  public List<String> placed(List<String> exams) {
    return exams.stream().filter(workspace.timetable().placements()::containsKey).toList();
  }

  public List<String> pinned(List<String> exams) {
    return exams.stream().filter(workspace.timetable().pins()::containsKey).toList();
  }

  public List<String> examsOn(LocalDate day) {
    Problem problem = workspace.problem();
    return examsWhere(
        exam ->
            workspace
                .timetable()
                .placementOf(exam.id())
                .filter(placement -> problem.period(placement.period()).date().equals(day))
                .isPresent());
  }

  public List<String> examsWhere(Predicate<Exam> test) {
    return workspace.problem().exams().stream().filter(test).map(Exam::id).toList();
  }

  private Adviser adviser() {
    return new Adviser(workspace.problem(), workspace.timetable());
  }
}
