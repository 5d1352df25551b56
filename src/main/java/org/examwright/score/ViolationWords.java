package org.examwright.score;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.examwright.model.Exam;
import org.examwright.model.Interval;
import org.examwright.model.Opening;
import org.examwright.model.Party;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.Sitting;
import org.examwright.model.Sittings;
import org.examwright.model.Timetable;
import org.examwright.model.Words;

/** Puts one violation into a sentence. */
record ViolationWords(Problem problem, Timetable timetable, Violation violation) {

  String message() {
    String exams = Words.exams(violation.exams());
    String students = Words.count(violation.students().size(), "student");
    return switch (violation.term()) {
      case CONFLICTS -> clash();
      case ROOM_OCCUPANCY -> overfull();
      case PERIOD_UTILISATION ->
          !violation.students().isEmpty()
              ? afterHours()
              : exams
                  + " lasts "
                  + Words.duration(exam().minutes())
                  + ", but the period on "
                  + period()
                  + " lasts "
                  + Words.duration(problem.period(periodId()).minutes());
      case PERIOD_RELATED, ROOM_RELATED, STUDENT_RULES, PREFERENCES -> brokenRule();
      case UNPLACED -> exams + " is not placed";
      case SEAT_COUNT ->
          exams
              + " has "
              + Words.count(exam().size(), "candidate")
              + " but is given "
              + Words.count(seatsGiven(), "seat")
              + (exam().needsRoom() ? "" : ", though it needs no room");
      case TWO_IN_A_ROW -> exams + " are back to back for " + students;
      case TWO_IN_A_DAY -> exams + " are on the same day for " + students;
      case PERIOD_SPREAD -> exams + " are close together for " + students;
      case MIXED_DURATIONS -> exams + " differ in length and share " + room() + " on " + period();
      case FRONT_LOAD -> exams + " is one of the largest exams and is late, on " + period();
      case ROOM_PENALTY -> exams + " uses " + room() + ", which has a penalty";
      case PERIOD_PENALTY -> exams + " is on " + period() + ", which has a penalty";
      case SPLIT_ROOMS ->
          exams + " is split over " + Words.count(placement(exam().id()).seatings().size(), "room");
      case HARDSHIP_LIMITS -> exams + " fall within too few hours for " + students;
      case ROOMS_OPENED -> room() + " is opened on " + period() + " for " + exams;
      case DUTIES -> room() + " needs invigilators on " + period() + " for " + exams;
      case UNAVAILABLE -> exams + " is on " + period() + ", when " + students + " cannot come";
      case UNSUITABLE_ROOM -> unsuitable();
      case STAFF_CLASH ->
          exams
              + " overlap, and both need "
              + Words.list(
                  exam().staff().stream()
                      .filter(problem.exam(violation.exams().get(1)).staff()::contains)
                      .toList());
      case LATER_SITTING ->
          exams
              + " is held at another time for "
              + students
              + (violation.students().size() == exam().size()
                  ? ", and for nobody in its period"
                  : ", but no rule allows second sittings");
    };
  }

  private String clash() {
    List<Sitting> pair = pair();
    return pair.get(0).time().start() == pair.get(1).time().start()
        ? Words.exams(violation.exams())
            + " share "
            + Words.count(violation.students().size(), "student")
            + " and are both on "
            + Words.moment(pair.get(0).start())
        : handover();
  }

  /** The two sittings, earlier first, of the student whose first ends last. */
  private List<Sitting> pair() {
    Sittings sittings = Sittings.of(problem, timetable);
    Map<String, List<Sitting>> pairs = new LinkedHashMap<>();
    violation.students().forEach(student -> pairs.put(student, new ArrayList<>()));
    // Not from the students' diaries: making them all would hold up the window.
    violation.exams().stream()
        .flatMap(exam -> sittings.ofExam(exam).stream())
        .filter(sitting -> pairs.containsKey(sitting.candidate()))
        .sorted(
            Comparator.<Sitting>comparingLong(sitting -> sitting.time().start())
                .thenComparingLong(sitting -> sitting.time().end()))
        .forEach(sitting -> Objects.requireNonNull(pairs.get(sitting.candidate())).add(sitting));
    return pairs.values().stream()
        .max(Comparator.comparing(pair -> pair.get(0).end()))
        .orElseThrow();
  }

  /** "ALG ends at 12:00, and 3 of its students start BIO at 11:00". */
  private String handover() {
    Sitting first = pair().get(0);
    Sitting next = pair().get(1);
    int count = violation.students().size();
    boolean oneDate = first.end().toLocalDate().equals(next.start().toLocalDate());
    return Words.exam(first.exam().id())
        + " ends "
        + (oneDate
            ? "at " + Words.time(first.end().toLocalTime())
            : "on " + Words.moment(first.end()))
        + (first.minutes() > first.exam().minutes() ? " with extra time" : "")
        + ", and "
        + Words.number(count)
        + " of its students "
        + (count == 1 ? "starts " : "start ")
        + Words.exam(next.exam().id())
        + " at "
        + Words.time(next.start().toLocalTime())
        + " on "
        + Words.day(next.start().toLocalDate());
  }

  /**
   * The room's fullest opening in the period at which just the violation's exams are present.
   *
   * @param counted the parties that the check looked at
   */
  private Opening opening(Predicate<Party> counted) {
    Sittings sittings = Sittings.of(problem, timetable);
    return sittings.openingsIn(roomId()).stream()
        .filter(opening -> opening.period().id().equals(periodId()))
        .filter(
            opening ->
                RoomChecks.exams(sittings.presentAt(opening).stream().filter(counted))
                    .equals(violation.exams()))
        .max(Comparator.comparingInt(opening -> seatsTaken(sittings.presentAt(opening), opening)))
        .orElseThrow();
  }

  private int seatsTaken(List<Party> present, Opening opening) {
    return present.stream().mapToInt(party -> party.seatsAt(opening.time(), problem.clock())).sum();
  }

  private String overfull() {
    Opening opening = opening(party -> true);
    List<Party> present = Sittings.of(problem, timetable).presentAt(opening);
    String candidates = Words.count(seatsTaken(present, opening), "candidate");
    String when =
        " on " + Words.moment(opening.start()) + ", for " + Words.exams(violation.exams());
    String staying =
        present.stream()
            .filter(party -> party.time().start() < opening.time().start())
            .max(Comparator.comparingLong(party -> party.time().end()))
            .map(
                party ->
                    "; "
                        + Words.exam(party.exam().id())
                        + " is there until "
                        + Words.time(party.time().endsAt().toLocalTime()))
            .orElse("");
    return violation.students().isEmpty()
        ? room()
            + " has "
            + Words.count(opening.room().capacity(), "seat")
            + " but "
            + candidates
            + when
            + staying
        : room()
            + " holds "
            + candidates
            + when
            + ", which is over the room limit of "
            + Words.count(violation.students().size(), "student")
            + staying;
  }

  /** A student's own needs are private, so only an exam's are named. */
  private String unsuitable() {
    Room room = problem.room(roomId());
    List<String> lacking = exam().needs().stream().filter(need -> !room.offers(need)).toList();
    String exam = Words.exam(exam().id());
    if (!violation.students().isEmpty()) {
      return room()
          + " does not suit "
          + Words.count(violation.students().size(), "student")
          + " seated apart for "
          + exam;
    }
    return lacking.isEmpty()
        ? room() + " is reserved, and not for " + exam
        : exam + " needs " + Words.list(lacking) + ", which " + room() + " lacks";
  }

  private String brokenPolicy(Rule rule) {
    String exams = Words.exams(violation.exams());
    return switch (rule.kind()) {
      case STUDENT_BREAK, TRAVEL -> handover();
      case AT_MOST ->
          Words.count(violation.students().size(), "student sits ", "students sit ")
              + exams
              + ", from "
              + Words.day(problem.period(placement(exam().id()).period()).date());
      case TURNAROUND -> turnaround(rule);
      default ->
          room()
              + " holds "
              + exams
              + " on "
              + Words.moment(opening(RoomChecks::takesHall).start());
    };
  }

  private String turnaround(Rule rule) {
    List<Opening> openings =
        Sittings.of(problem, timetable).openingsIn(roomId()).stream()
            .filter(
                opening ->
                    opening.exams().stream()
                        .allMatch(exam -> violation.exams().contains(exam.id())))
            .toList();
    for (int next = 1; next < openings.size(); next++) {
      if (openings.get(next - 1).time().closerThan(rule.number(), openings.get(next).time())) {
        return room()
            + " is in use until "
            + Words.time(openings.get(next - 1).end().toLocalTime())
            + " and again from "
            + Words.moment(openings.get(next).start())
            + ", for "
            + Words.exams(violation.exams());
      }
    }
    return room() + " is not clear between " + Words.exams(violation.exams());
  }

  private String brokenRule() {
    Rule rule = Objects.requireNonNull(violation.rule());
    return Words.rule(rule, problem)
        + ", but "
        + (rule.kind().isPolicy()
            ? brokenPolicy(rule)
            : new BreachWords(problem, culprits(), rule).facts() + forWhom());
  }

  private String forWhom() {
    int students = violation.students().size();
    return students == 0 ? "" : " for " + Words.count(students, "student");
  }

  private String afterHours() {
    List<Interval> times = culprits().times(exam().id());
    Interval last = times.get(times.size() - 1).lasting(exam().minutes());
    return Words.exam(exam().id())
        + " has a sitting until "
        + Words.time(last.endsAt().toLocalTime())
        + " on "
        + Words.day(last.startsAt().toLocalDate())
        + ", after the day's last period has ended";
  }

  private Culprits culprits() {
    return new Culprits(new Layout(Sittings.of(problem, timetable)), violation);
  }

  private long seatsGiven() {
    Placement placement = placement(exam().id());
    return placement.seats()
        + placement.bookings().stream().filter(booking -> !booking.room().isEmpty()).count();
  }

  private Exam exam() {
    return problem.exam(violation.exams().get(0));
  }

  private Placement placement(String exam) {
    return timetable.placementOf(exam).orElseThrow();
  }

  private String periodId() {
    return Objects.requireNonNull(violation.period());
  }

  private String roomId() {
    return Objects.requireNonNull(violation.room());
  }

  private String period() {
    return Words.period(problem.period(periodId()));
  }

  private String room() {
    return problem.roomNames().brief(roomId());
  }
}
