package org.examwright.ui.timetable.edit;

import java.util.Collection;
import java.util.List;
import org.examwright.model.Exam;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Words;
import org.examwright.score.advice.Change;
import org.examwright.score.advice.Fault;

/** The words for exams, places and prices that the grid and the inspector share. */
public final class EditWords {
  private EditWords() {}

  /** "+12", "−31" or "±0". */
  public static String signed(long change) {
    return sign(change) + Words.number(Math.abs(change));
  }

  public static String sign(long change) {
    return change > 0 ? "+" : change < 0 ? "−" : "±";
  }

  /** "MATH101", or "3 exams". */
  public static String subject(Collection<String> exams) {
    return exams.size() == 1
        ? Words.exam(exams.iterator().next())
        : Words.count(exams.size(), "exam");
  }

  public static String title(Exam exam) {
    return Words.exam(exam.id()) + (exam.name().isEmpty() ? "" : " " + exam.name());
  }

  public static String room(Room room) {
    return Words.room(room.label());
  }

  public static String rooms(Problem problem, Placement placement) {
    boolean split = placement.seatings().size() > 1;
    return Words.list(
        placement.seatings().stream()
            .map(
                part ->
                    room(problem.room(part.room()))
                        + (split ? " (" + Words.number(part.seats()) + ")" : ""))
            .toList());
  }

  public static String place(Problem problem, Placement placement) {
    return Words.period(problem.period(placement.period())) + " in " + rooms(problem, placement);
  }

  public static String pin(Pin pin) {
    return switch (pin) {
      case PERIOD -> "Period pinned";
      case ROOMS -> "Rooms pinned";
      case BOTH -> "Period and rooms pinned";
    };
  }

  /** "Penalty +12. PHY2 clashes with CHE1 for 4 students." */
  public static String outcome(Change change) {
    List<String> faults = change.faults().stream().map(Fault::message).distinct().toList();
    return "Penalty "
        + signed(change.penaltyChange())
        + ". "
        + (faults.isEmpty()
            ? "No rule is broken"
            : String.join(". ", faults.subList(0, Math.min(2, faults.size()))))
        + (faults.size() > 2 ? ", and " + Words.count(faults.size() - 2, "more fault") : "")
        + ".";
  }
}
