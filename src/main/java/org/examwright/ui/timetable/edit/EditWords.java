package org.examwright.ui.timetable.edit;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.examwright.model.Exam;
import org.examwright.model.Period;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.Words;
import org.examwright.score.advice.Change;
import org.examwright.ui.text.Texts;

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
        : Texts.get("hand.exams", exams.size());
  }

  public static String title(Exam exam) {
    return Words.exam(exam.id()) + (exam.name().isEmpty() ? "" : " " + exam.name());
  }

  public static String sizeAndLength(Exam exam) {
    return Texts.get("hand.candidates", exam.size()) + " · " + Words.duration(exam.minutes());
  }

  /** The halls, or for an exam with none, why it has none. */
  public static String rooms(Problem problem, Placement placement) {
    if (placement.seatings().isEmpty()) {
      return Texts.get(
          placement.bookings().stream().allMatch(booking -> booking.room().isEmpty())
              ? "hand.no-room"
              : "hand.all-apart");
    }
    boolean split = placement.seatings().size() > 1;
    return Words.list(
        placement.seatings().stream()
            .map(
                part ->
                    problem.roomNames().brief(part.room())
                        + (split ? " (" + Words.number(part.seats()) + ")" : ""))
            .toList());
  }

  /** "Runs on to 13:00, 1 h past its period". */
  public static Optional<String> runningOn(Exam exam, Period period) {
    int over = exam.minutes() - period.minutes();
    return over <= 0
        ? Optional.empty()
        : Optional.of(
            Texts.get(
                "hand.runs-on",
                Words.time(period.start().plusMinutes(exam.minutes())),
                Words.duration(over)));
  }

  public static String place(Problem problem, Placement placement) {
    return Texts.get(
        placement.seatings().isEmpty() ? "hand.place-without-hall" : "hand.place",
        Words.period(problem.period(placement.period())),
        rooms(problem, placement));
  }

  public static String pin(Pin pin) {
    return Texts.of("hand.pinned", pin);
  }

  /** "Penalty +12. PHY2 clashes with CHE1 for 4 students." */
  public static String outcome(Problem problem, Change change) {
    return outcome(
        change.penaltyChange(),
        change.faults().stream().map(fault -> fault.message(problem)).distinct().toList());
  }

  static String outcome(long penaltyChange, List<String> faults) {
    String price = signed(penaltyChange);
    if (faults.isEmpty()) {
      return Texts.get("hand.outcome-legal", price);
    }
    String first = String.join(". ", faults.subList(0, Math.min(2, faults.size())));
    return faults.size() > 2
        ? Texts.get("hand.outcome-many", price, first, faults.size() - 2)
        : Texts.get("hand.outcome", price, first);
  }

  public static String heldBy(Rule rule, Problem problem) {
    return Texts.get("hand.held", Words.rule(rule, problem));
  }
}
