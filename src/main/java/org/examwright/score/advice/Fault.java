package org.examwright.score.advice;

import java.time.LocalDateTime;
import java.util.List;
import org.examwright.model.Interval;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Words;
import org.examwright.score.Term;
import org.jspecify.annotations.Nullable;

/**
 * A hard rule that an exam would break in some place.
 *
 * @param others the other exams concerned, whose moving could mend it
 * @param number the students concerned, or the seats that are lacking
 * @param apart whether it lies in a room of those seated apart
 * @param handover the two sittings that come too close, where their times explain it
 */
public record Fault(
    Term term,
    String exam,
    List<String> others,
    int number,
    @Nullable Rule rule,
    boolean apart,
    @Nullable Handover handover) {

  /** One exam's end, and the start of the next. */
  public record Handover(String first, Interval firstTime, String next, Interval nextTime) {
    /** In order of time, or null if they start together. */
    static @Nullable Handover of(String exam, Interval time, String other, Interval otherTime) {
      if (time.start() == otherTime.start()) {
        return null;
      }
      return time.start() < otherTime.start()
          ? new Handover(exam, time, other, otherTime)
          : new Handover(other, otherTime, exam, time);
    }

    private String words(int students) {
      boolean oneDate = firstTime.endsAt().toLocalDate().equals(nextTime.startsAt().toLocalDate());
      String starts =
          students == 0
              ? Words.exam(next) + " starts"
              : Words.count(students, "of its students starts ", "of its students start ")
                  + Words.exam(next);
      return Words.exam(first)
          + " ends "
          + at(firstTime.endsAt(), oneDate)
          + ", and "
          + starts
          + " "
          + at(nextTime.startsAt(), oneDate);
    }

    private static String at(LocalDateTime time, boolean oneDate) {
      return oneDate ? "at " + Words.time(time.toLocalTime()) : "on " + Words.moment(time);
    }
  }

  public Fault(Term term, String exam, List<String> others, int number, @Nullable Rule rule) {
    this(term, exam, others, number, rule, false, null);
  }

  /** One that concerns no other exam. */
  static Fault of(Term term, String exam, int number) {
    return new Fault(term, exam, List.of(), number, null);
  }

  /** The exam has begun, or the place has. It is the time that is unavailable, and no student. */
  static Fault past(String exam) {
    return of(Term.UNAVAILABLE, exam, 0);
  }

  /** A broken rule on exams or rooms. */
  static Fault of(Rule rule, String exam, List<String> others) {
    Term term = rule.kind().concernsRooms() ? Term.ROOM_RELATED : Term.PERIOD_RELATED;
    return new Fault(term, exam, others, 0, rule);
  }

  Fault with(@Nullable Handover times) {
    return new Fault(term, exam, others, number, rule, apart, times);
  }

  Fault in(RoomStay stay) {
    return new Fault(term, exam, others, number, rule, stay.apart(), handover);
  }

  /** A word or two, to fit in a cell. */
  public String label() {
    if (apart) {
      return "No room apart";
    }
    if (rule != null) {
      return switch (rule.kind()) {
        case BEFORE, IMMEDIATELY_BEFORE -> "Order rule";
        case SAME_DAY, DIFFERENT_DAY, DAYS_APART -> "Day rule";
        case ALONE, ONE_EXAM_A_ROOM -> "No sharing";
        case ROOM_CLOSED -> "Closed";
        case STUDENT_BREAK -> "No break";
        case TRAVEL -> "Travel";
        case TURNAROUND -> "Turnaround";
        case AT_MOST -> "Too many";
        default -> rule.kind().concernsRooms() ? "Room rule" : "Time rule";
      };
    }
    return switch (term) {
      case CONFLICTS -> "Clash";
      case PERIOD_UTILISATION -> "Too long";
      case UNAVAILABLE -> number == 0 ? "Past" : "Unavailable";
      case UNSUITABLE_ROOM -> "Unsuitable";
      case STAFF_CLASH -> "Staff";
      case LATER_SITTING -> "Later sitting";
      case ROOM_OCCUPANCY -> number == 0 ? "Room limit" : "No seats";
      default -> "No seats";
    };
  }

  /** The same as the other {@code message}, with rooms by their codes. */
  public String message() {
    return message(Problem.EMPTY);
  }

  /** A sentence without its full stop. It never says who has an arrangement, or which. */
  public String message(Problem problem) {
    String name = Words.exam(exam);
    if (apart) {
      return "No suitable room is free for all who are seated apart for " + name;
    }
    String students = Words.count(number, "student");
    if (rule != null && rule.kind() == RuleKind.AT_MOST) {
      return Words.rule(rule, problem)
          + ", but "
          + students
          + " would sit "
          + name
          + " as well as "
          + Words.exams(others);
    }
    if (rule != null && rule.kind().isOrdered() && number > 0) {
      return Words.rule(rule, problem) + ", but a second sitting turns that round for " + students;
    }
    if (rule != null) {
      return Words.rule(rule, problem)
          + (handover == null ? "" : ", but " + handover.words(number));
    }
    String times = handover == null ? "" : ": " + handover.words(0);
    return switch (term) {
      case CONFLICTS ->
          handover == null
              ? name + " clashes with " + Words.exams(others) + " for " + students
              : handover.words(number);
      case PERIOD_UTILISATION ->
          name
              + (number == 0
                  ? " is longer than the period"
                  : " would have a sitting after the day's last period");
      case SEAT_COUNT -> name + " does not have exactly one seat for each candidate";
      case UNAVAILABLE ->
          number == 0
              ? name + " cannot move into or out of the past"
              : students + " of " + name + " cannot come then";
      case UNSUITABLE_ROOM -> "The room lacks what " + name + " needs, or is reserved for others";
      case STAFF_CLASH -> name + " needs the same staff as " + Words.exams(others) + times;
      case LATER_SITTING -> name + " may not be held at another time for " + students;
      default ->
          number == 0
              ? name + " would take the room over a student's room limit" + times
              : "The room is " + Words.count(number, "seat") + " short for " + name + times;
    };
  }
}
