package org.examwright.io.export.report;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.io.export.content.Wording;
import org.examwright.model.Exam;
import org.examwright.model.IdOrder;
import org.examwright.model.Opening;
import org.examwright.model.Problem;
import org.examwright.model.RoomNames;
import org.examwright.model.Rule;
import org.examwright.model.Sitting;
import org.examwright.model.Sittings;
import org.examwright.model.Timetable;
import org.examwright.model.Words;
import org.jspecify.annotations.Nullable;

/** The part of a timetable that a report covers: all of it, or one department's, or one day's. */
public final class Selection {
  private final Sittings sittings;
  private final String department;
  private final @Nullable LocalDate day;

  /** An empty department stands for them all, and so does no day. */
  public Selection(Sittings sittings, String department, @Nullable LocalDate day) {
    this.sittings = sittings;
    this.department = department;
    this.day = day;
  }

  public Problem problem() {
    return sittings.problem();
  }

  /** Everyone's, whether covered or not. */
  Sittings everyone() {
    return sittings;
  }

  Selection whole() {
    return isWhole() ? this : new Selection(sittings, "", null);
  }

  boolean isWhole() {
    return department.isEmpty() && day == null;
  }

  boolean hasEveryDepartment() {
    return department.isEmpty();
  }

  RoomNames rooms() {
    return problem().roomNames();
  }

  boolean covers(Exam exam) {
    return department.isEmpty() || department.equals(exam.department());
  }

  /** A department has the requests that it made, and those about its exams that no other made. */
  boolean covers(Rule request) {
    return department.isEmpty()
        || department.equalsIgnoreCase(request.from())
        || (problem().exams().stream()
                .noneMatch(exam -> exam.department().equalsIgnoreCase(request.from()))
            && request.exams().stream().map(problem()::exam).anyMatch(this::covers));
  }

  boolean covers(LocalDateTime start) {
    return day == null || day.equals(start.toLocalDate());
  }

  boolean covers(Sitting sitting) {
    return covers(sitting.exam()) && covers(sitting.start());
  }

  boolean covers(Opening opening) {
    return covers(opening.start()) && opening.exams().stream().anyMatch(this::covers);
  }

  /** The placements of the exams that are covered. */
  public Timetable timetable() {
    return Timetable.of(
        exams().stream()
            .collect(Collectors.toMap(placed -> placed.exam().id(), PlacedExam::placement)));
  }

  /** Those whose main sitting is covered, in order of time and then of code. */
  List<PlacedExam> exams() {
    return placed().filter(placed -> covers(placed.exam()) && covers(placed.start())).toList();
  }

  /** "Monday 11 January 2027 to Friday 22 January 2027". */
  String dates() {
    List<LocalDate> days =
        exams().stream().map(placed -> placed.period().date()).distinct().toList();
    if (days.isEmpty()) {
      return "No exam is placed";
    }
    return Wording.longDay(days.get(0))
        + (days.size() == 1 ? "" : " to " + Wording.longDay(days.get(days.size() - 1)));
  }

  private Stream<PlacedExam> placed() {
    return problem().exams().stream()
        .flatMap(exam -> placed(exam.id()).stream())
        .sorted(PlacedExam.BY_TIME);
  }

  /** Whether covered or not; empty for an exam that is unplaced or unknown. */
  Optional<PlacedExam> placed(String exam) {
    return sittings
        .timetable()
        .placementOf(exam)
        .filter(placement -> problem().hasExam(exam))
        .map(
            placement ->
                new PlacedExam(
                    problem().exam(exam), problem().period(placement.period()), placement));
  }

  List<Exam> unplaced() {
    return problem().exams().stream()
        .filter(exam -> day == null && covers(exam) && placed(exam.id()).isEmpty())
        .sorted(Comparator.comparing(Exam::id, IdOrder.NATURAL))
        .toList();
  }

  /** Exam by exam, in order of time. */
  Stream<Sitting> sittings() {
    return placed()
        .flatMap(placed -> sittings.ofExam(placed.exam().id()).stream())
        .filter(this::covers);
  }

  /** Those that hold anyone, in order of time and then of room. */
  List<Opening> openings() {
    return sittings.openings().stream()
        .filter(opening -> opening.candidates() > 0 && covers(opening))
        .toList();
  }

  /** Asked of the whole season, so that the answer points to nobody's exam. */
  boolean anyoneSitsElsewhere() {
    return sittings.timetable().placements().values().stream()
        .anyMatch(at -> !at.bookings().isEmpty());
  }

  /** The student's name, or empty. */
  String nameOf(String student) {
    return problem().studentNames().getOrDefault(student, "");
  }

  /** Each student's exams in order of time, with the unplaced last. Students are in order of id. */
  List<List<StudentExam>> diaries() {
    Map<String, List<StudentExam>> diaries = new HashMap<>();
    Stream.concat(
            sittings()
                .filter(Sitting::named)
                .sorted(Comparator.comparingLong(sitting -> sitting.time().start()))
                .map(sitting -> new StudentExam(sitting.student(), sitting.exam(), sitting)),
            unplaced().stream()
                .flatMap(
                    exam ->
                        exam.students().stream()
                            .map(student -> new StudentExam(student, exam, null))))
        .forEachOrdered(
            entry ->
                diaries.computeIfAbsent(entry.student(), student -> new ArrayList<>()).add(entry));
    return diaries.values().stream()
        .sorted(Comparator.comparing(diary -> diary.get(0).student(), IdOrder.NATURAL))
        .toList();
  }

  /** For the lists of exams that go to the public. */
  public List<String> warnOfExamsThatNobodySits() {
    List<String> codes =
        exams().stream()
            .map(PlacedExam::exam)
            .filter(exam -> exam.size() == 0)
            .map(Exam::id)
            .toList();
    return codes.isEmpty() ? List.of() : List.of("Nobody sits " + Words.exams(codes));
  }

  /** For the reports that are of little use without desks. */
  List<String> warnOfMissingSeats() {
    long without =
        sittings
            .all()
            .filter(
                sitting ->
                    sitting.exam().needsRoom() && sitting.seat().isEmpty() && covers(sitting))
            .count();
    return without == 0
        ? List.of()
        : List.of(
            Words.count(without, "candidate has", "candidates have")
                + " no seat yet. Publishing a final edition, or the Seats page, gives them one");
  }
}
