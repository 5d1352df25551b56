package org.examwright.model;

import java.util.Collections;
import java.util.List;

/**
 * Something that the institution demands, or with a weight prefers. Exams and rooms are given by
 * id.
 */
public sealed interface Rule {

  /** The weight of a rule that must hold. */
  int MUST = 0;

  RuleKind kind();

  /** {@link #MUST}, or the cost of each exam, or pair of exams, that breaks this preference. */
  int weight();

  default boolean isMust() {
    return weight() == MUST;
  }

  default List<String> exams() {
    return List.of();
  }

  default List<String> rooms() {
    return List.of();
  }

  default When when() {
    return When.NEVER;
  }

  default int number() {
    return 0;
  }

  default int days() {
    return 0;
  }

  /** The ids of those whom it binds, sorted; none means everyone. As private as arrangements. */
  default List<String> students() {
    return List.of();
  }

  default boolean binds(String student) {
    return students().isEmpty() || Collections.binarySearch(students(), student) >= 0;
  }

  /** Who asked for it, or empty. */
  default String from() {
    return "";
  }

  /** Why it is wanted, or empty. */
  default String note() {
    return "";
  }

  default boolean isRequest() {
    return !from().isEmpty();
  }

  /** A declined request binds nothing, and is kept only to be answered. It is never a must. */
  default boolean isDeclined() {
    return false;
  }

  /** The same rule about other exams and rooms. */
  default Rule about(List<String> exams, List<String> rooms) {
    return of(kind(), exams, rooms, when(), number(), days(), weight()).withDetailsOf(this);
  }

  default Rule withWhen(When when) {
    return of(kind(), exams(), rooms(), when, number(), days(), weight()).withDetailsOf(this);
  }

  default Rule withWeight(int weight) {
    return of(kind(), exams(), rooms(), when(), number(), days(), weight).withDetailsOf(this);
  }

  /** Only a kind that {@link RuleKind#takesStudents} may be given any. */
  default Rule withStudents(List<String> students) {
    return with(students, from(), note(), isDeclined());
  }

  default Rule withFrom(String from) {
    return with(students(), from, note(), isDeclined());
  }

  default Rule withNote(String note) {
    return with(students(), from(), note, isDeclined());
  }

  /** Only a request that is a preference can be declined. */
  default Rule withDeclined(boolean declined) {
    return with(students(), from(), note(), declined);
  }

  private Rule withDetailsOf(Rule other) {
    return with(other.students(), other.from(), other.note(), other.isDeclined());
  }

  private Rule with(List<String> students, String from, String note, boolean declined) {
    Rule plain = this instanceof Detailed detailed ? detailed.plain() : this;
    return students.isEmpty() && from.isBlank() && note.isBlank()
        ? plain
        : new Detailed(plain, students, from, note, declined);
  }

  /** As the other {@code of}, over one day. */
  static Rule of(
      RuleKind kind, List<String> exams, List<String> rooms, When when, int number, int weight) {
    return of(kind, exams, rooms, when, number, 1, weight);
  }

  /** Makes a rule from a row of a table. Parts that its kind does not take are not used. */
  static Rule of(
      RuleKind kind,
      List<String> exams,
      List<String> rooms,
      When when,
      int number,
      int days,
      int weight) {
    return switch (kind) {
      case SAME_TIME -> new SameTime(exams, weight);
      case DIFFERENT_TIME -> new DifferentTime(exams, weight);
      case BEFORE -> new Before(exams, weight);
      case IMMEDIATELY_BEFORE -> new ImmediatelyBefore(exams, weight);
      case SAME_DAY -> new SameDay(exams, weight);
      case DIFFERENT_DAY -> new DifferentDay(exams, weight);
      case DAYS_APART -> new DaysApart(exams, number, weight);
      case SAME_ROOM -> new SameRoom(exams, weight);
      case DIFFERENT_ROOM -> new DifferentRoom(exams, weight);
      case ALONE -> new Alone(exams, weight);
      case ONLY_WHEN -> new OnlyWhen(exams, when, weight);
      case NOT_WHEN -> new NotWhen(exams, when, weight);
      case ONLY_ROOMS -> new OnlyRooms(exams, rooms, weight);
      case ROOM_CLOSED -> new RoomClosed(rooms, when, weight);
      default -> new Policy(kind, exams, rooms, number, days, weight);
    };
  }

  /**
   * A rule for the whole season, or for the exams or rooms that it lists. {@link Policies} says
   * which apply. As a preference about students, it costs its weight for each student.
   */
  record Policy(
      RuleKind kind, List<String> exams, List<String> rooms, int number, int days, int weight)
      implements Rule {
    public Policy {
      if (!kind.isPolicy() || (weight != MUST && !kind.takesWeight())) {
        throw new InvalidValueException(
            "The rule " + kind.key() + (kind.isPolicy() ? " takes no weight" : " is no policy"));
      }
      exams = RuleParts.distinct(kind.takesExams() ? exams : List.of(), weight);
      rooms = RuleParts.distinct(kind.takesRooms() ? rooms : List.of(), weight);
      number = kind.takesNumber() ? number : 0;
      days = kind.takesDays() ? days : 0;
      boolean positive = kind == RuleKind.AT_MOST || kind == RuleKind.CANDIDATES_PER_INVIGILATOR;
      Limits.requireBetween(
          number, positive ? 1 : 0, Limits.MINUTES, "The number of " + kind.numberOf());
      Limits.requireBetween(days, kind.takesDays() ? 1 : 0, 1000, "The number of days");
    }

    /** A must for every exam and room. */
    public static Policy of(RuleKind kind, int number) {
      return new Policy(kind, List.of(), List.of(), number, 1, MUST);
    }
  }

  /**
   * A rule of any kind with students, an asker or a note, as the {@code with} methods make it. So
   * tell rules apart by their {@link #kind}, and not by their class.
   */
  record Detailed(Rule plain, List<String> students, String from, String note, boolean isDeclined)
      implements Rule {
    public Detailed {
      if (!students.isEmpty() && !plain.kind().takesStudents()) {
        throw new InvalidValueException(
            "The rule "
                + plain.kind().key()
                + " takes no students: only at-most and student-break do");
      }
      students = students.stream().distinct().sorted().toList();
      from = from.strip();
      note = note.strip();
      isDeclined = isDeclined && !from.isEmpty() && !plain.isMust();
    }

    @Override
    public RuleKind kind() {
      return plain.kind();
    }

    @Override
    public int weight() {
      return plain.weight();
    }

    @Override
    public List<String> exams() {
      return plain.exams();
    }

    @Override
    public List<String> rooms() {
      return plain.rooms();
    }

    @Override
    public When when() {
      return plain.when();
    }

    @Override
    public int number() {
      return plain.number();
    }

    @Override
    public int days() {
      return plain.days();
    }
  }

  /** All the exams start together. */
  record SameTime(List<String> exams, int weight) implements Rule {
    public SameTime {
      exams = RuleParts.exams(RuleKind.SAME_TIME, exams, weight);
    }

    @Override
    public RuleKind kind() {
      return RuleKind.SAME_TIME;
    }
  }

  /** No two of the exams overlap. */
  record DifferentTime(List<String> exams, int weight) implements Rule {
    public DifferentTime {
      exams = RuleParts.exams(RuleKind.DIFFERENT_TIME, exams, weight);
    }

    @Override
    public RuleKind kind() {
      return RuleKind.DIFFERENT_TIME;
    }
  }

  /** Each exam ends before the next listed starts. */
  record Before(List<String> exams, int weight) implements Rule {
    public Before {
      exams = RuleParts.exams(RuleKind.BEFORE, exams, weight);
    }

    @Override
    public RuleKind kind() {
      return RuleKind.BEFORE;
    }
  }

  /** Each exam is back to back with the next listed. */
  record ImmediatelyBefore(List<String> exams, int weight) implements Rule {
    public ImmediatelyBefore {
      exams = RuleParts.exams(RuleKind.IMMEDIATELY_BEFORE, exams, weight);
    }

    @Override
    public RuleKind kind() {
      return RuleKind.IMMEDIATELY_BEFORE;
    }
  }

  /** All the exams share a date. */
  record SameDay(List<String> exams, int weight) implements Rule {
    public SameDay {
      exams = RuleParts.exams(RuleKind.SAME_DAY, exams, weight);
    }

    @Override
    public RuleKind kind() {
      return RuleKind.SAME_DAY;
    }
  }

  /** No two of the exams share a date. */
  record DifferentDay(List<String> exams, int weight) implements Rule {
    public DifferentDay {
      exams = RuleParts.exams(RuleKind.DIFFERENT_DAY, exams, weight);
    }

    @Override
    public RuleKind kind() {
      return RuleKind.DIFFERENT_DAY;
    }
  }

  /** Every two of the exams are at least {@code number} calendar days apart. */
  record DaysApart(List<String> exams, int number, int weight) implements Rule {
    public DaysApart {
      exams = RuleParts.exams(RuleKind.DAYS_APART, exams, weight);
      Limits.requireBetween(number, 1, 1000, "The number of days");
    }

    @Override
    public RuleKind kind() {
      return RuleKind.DAYS_APART;
    }
  }

  /** All the exams have the same rooms, in whatever periods. */
  record SameRoom(List<String> exams, int weight) implements Rule {
    public SameRoom {
      exams = RuleParts.exams(RuleKind.SAME_ROOM, exams, weight);
    }

    @Override
    public RuleKind kind() {
      return RuleKind.SAME_ROOM;
    }
  }

  /** No two of the exams share a room, in whatever periods. */
  record DifferentRoom(List<String> exams, int weight) implements Rule {
    public DifferentRoom {
      exams = RuleParts.exams(RuleKind.DIFFERENT_ROOM, exams, weight);
    }

    @Override
    public RuleKind kind() {
      return RuleKind.DIFFERENT_ROOM;
    }
  }

  /** No exam outside the list shares a room with them while they are in it. */
  record Alone(List<String> exams, int weight) implements Rule {
    public Alone {
      exams = RuleParts.exams(RuleKind.ALONE, exams, weight);
    }

    @Override
    public RuleKind kind() {
      return RuleKind.ALONE;
    }
  }

  /** The exams are inside {@code when}. */
  record OnlyWhen(List<String> exams, When when, int weight) implements Rule {
    public OnlyWhen {
      exams = RuleParts.exams(RuleKind.ONLY_WHEN, exams, weight);
      RuleParts.requireSome(when);
    }

    @Override
    public RuleKind kind() {
      return RuleKind.ONLY_WHEN;
    }
  }

  /** The exams are outside {@code when}. */
  record NotWhen(List<String> exams, When when, int weight) implements Rule {
    public NotWhen {
      exams = RuleParts.exams(RuleKind.NOT_WHEN, exams, weight);
      RuleParts.requireSome(when);
    }

    @Override
    public RuleKind kind() {
      return RuleKind.NOT_WHEN;
    }
  }

  /** The exams use only these rooms. */
  record OnlyRooms(List<String> exams, List<String> rooms, int weight) implements Rule {
    public OnlyRooms {
      exams = RuleParts.exams(RuleKind.ONLY_ROOMS, exams, weight);
      rooms = RuleParts.rooms(rooms, weight);
    }

    @Override
    public RuleKind kind() {
      return RuleKind.ONLY_ROOMS;
    }
  }

  /** The rooms are unused during {@code when}. */
  record RoomClosed(List<String> rooms, When when, int weight) implements Rule {
    public RoomClosed {
      rooms = RuleParts.rooms(rooms, weight);
      RuleParts.requireSome(when);
    }

    @Override
    public RuleKind kind() {
      return RuleKind.ROOM_CLOSED;
    }
  }
}
