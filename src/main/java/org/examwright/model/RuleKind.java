package org.examwright.model;

import java.util.Arrays;
import java.util.Optional;

/** The kinds of {@link Rule}, and the parts that each takes. */
public enum RuleKind {
  SAME_TIME(2),
  DIFFERENT_TIME(2),
  BEFORE(2),
  IMMEDIATELY_BEFORE(2),
  SAME_DAY(2),
  DIFFERENT_DAY(2),
  DAYS_APART(2),
  SAME_ROOM(2),
  DIFFERENT_ROOM(2),
  ALONE(1),
  ONLY_WHEN(1),
  NOT_WHEN(1),
  ONLY_ROOMS(1),
  ROOM_CLOSED(0),
  STUDENT_BREAK(0),
  TRAVEL(0),
  TURNAROUND(0),
  ONE_EXAM_A_ROOM(0),
  AT_MOST(0),
  MAY_RUN_ON(0),
  SECOND_SITTINGS(0),
  CANDIDATES_PER_INVIGILATOR(0),
  INVIGILATORS_PER_ROOM(0),
  SENIORS_PER_ROOM(0),
  INVIGILATOR_BREAK(0);

  private final int fewestExams;

  RuleKind(int fewestExams) {
    this.fewestExams = fewestExams;
  }

  /** The word used in files, such as {@code same-time}. */
  public String key() {
    return Words.key(this);
  }

  public static Optional<RuleKind> ofKey(String key) {
    return Arrays.stream(values()).filter(kind -> kind.key().equals(key)).findFirst();
  }

  /** How many exams the rule needs; 0 when it needs none. */
  public int fewestExams() {
    return fewestExams;
  }

  public boolean takesExams() {
    return fewestExams > 0 || this == MAY_RUN_ON;
  }

  /** Whether it is a {@link Rule.Policy}. */
  public boolean isPolicy() {
    return compareTo(STUDENT_BREAK) >= 0;
  }

  /** Whether it is about how rooms are watched, rather than about where exams go. */
  public boolean concernsInvigilators() {
    return compareTo(CANDIDATES_PER_INVIGILATOR) >= 0;
  }

  public boolean needsRooms() {
    return this == ONLY_ROOMS || this == ROOM_CLOSED;
  }

  /** Where it does not {@link #needsRooms need} them, listing none means every room. */
  public boolean takesRooms() {
    return needsRooms()
        || this == TURNAROUND
        || this == ONE_EXAM_A_ROOM
        || (concernsInvigilators() && this != INVIGILATOR_BREAK);
  }

  public boolean takesWhen() {
    return this == ONLY_WHEN || this == NOT_WHEN || this == ROOM_CLOSED;
  }

  public boolean takesNumber() {
    return !numberOf().isEmpty();
  }

  /** What its number counts, such as "minutes"; empty when it takes none. */
  public String numberOf() {
    return switch (this) {
      case DAYS_APART -> "days";
      case STUDENT_BREAK, TRAVEL, TURNAROUND, INVIGILATOR_BREAK -> "minutes";
      case AT_MOST -> "exams";
      case CANDIDATES_PER_INVIGILATOR -> "candidates";
      case INVIGILATORS_PER_ROOM, SENIORS_PER_ROOM -> "invigilators";
      default -> "";
    };
  }

  public boolean takesDays() {
    return this == AT_MOST;
  }

  /** Whether it can bind only some students. */
  public boolean takesStudents() {
    return this == AT_MOST || this == STUDENT_BREAK;
  }

  /** Whether a weight can make it a preference. */
  public boolean takesWeight() {
    return this != MAY_RUN_ON && this != SECOND_SITTINGS && !concernsInvigilators();
  }

  /** Whether it binds each exam to the next listed, rather than every two. */
  public boolean isOrdered() {
    return this == BEFORE || this == IMMEDIATELY_BEFORE;
  }

  /**
   * For a rule on the times of several exams, whether two of them may be at these, in the order
   * listed. The solver and the adviser both ask; the scorer that checks them does not.
   */
  public boolean allows(Interval first, Interval second, int number, Clock clock) {
    return switch (this) {
      case SAME_TIME -> clock.startTogether(first, second);
      case DIFFERENT_TIME -> !clock.overlap(first, second);
      case BEFORE -> clock.before(first, second);
      case IMMEDIATELY_BEFORE -> clock.backToBack(first, second);
      case SAME_DAY -> first.day() == second.day();
      case DIFFERENT_DAY -> first.day() != second.day();
      case DAYS_APART -> Math.abs(first.day() - second.day()) >= number;
      default -> throw new IllegalStateException(this + " does not link two times");
    };
  }

  /** Whether it is about rooms, rather than only about periods. */
  public boolean concernsRooms() {
    return takesRooms() || this == SAME_ROOM || this == DIFFERENT_ROOM || this == ALONE;
  }
}
