package org.examwright.io.export.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.model.Exam;
import org.examwright.model.IdOrder;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Timetable;
import org.jspecify.annotations.Nullable;

/** Who sits what, when and where: the facts that every report is made from. */
public final class Selection {
  private final Problem problem;
  private final Timetable timetable;
  private final String department;
  private final @Nullable LocalDate day;
  private final Map<String, PlacedExam> sittings = new LinkedHashMap<>();
  private final Map<String, List<Share>> shares = new LinkedHashMap<>();

  /** An empty department stands for them all. */
  public Selection(
      Problem problem, Timetable timetable, String department, @Nullable LocalDate day) {
    this.day = day;
    this.problem = problem;
    this.timetable = timetable;
    this.department = department;
    for (PlacedExam sitting : PlacedExam.allOf(problem, timetable)) {
      if (covers(sitting.exam())) {
        sittings.put(sitting.exam().id(), sitting);
        shares.put(sitting.exam().id(), Share.allOf(sitting, problem));
      }
    }
  }

  public Problem problem() {
    return problem;
  }

  /** The same edition with every department. */
  public Selection whole() {
    return department.isEmpty() && day == null ? this : new Selection(problem, timetable, "", null);
  }

  /** The placements of the exams that are covered. */
  public Timetable timetable() {
    return Timetable.of(
        sittings().stream()
            .collect(Collectors.toMap(sitting -> sitting.exam().id(), PlacedExam::placement)));
  }

  public boolean covers(Exam exam) {
    return (department.isEmpty() || department.equals(exam.department()))
        && (day == null
            || timetable
                .placementOf(exam.id())
                .filter(at -> problem.period(at.period()).date().equals(day))
                .isPresent());
  }

  /** In order of time. */
  public List<PlacedExam> sittings() {
    return List.copyOf(sittings.values());
  }

  public Optional<PlacedExam> sittingOf(String exam) {
    return Optional.ofNullable(sittings.get(exam));
  }

  /** In order of time. */
  public List<Share> shares() {
    return shares.values().stream().flatMap(List::stream).toList();
  }

  public List<Share> sharesOf(Exam exam) {
    return shares.getOrDefault(exam.id(), List.of());
  }

  public List<Exam> unplaced() {
    return problem().exams().stream()
        .filter(exam -> covers(exam) && !sittings.containsKey(exam.id()))
        .sorted(Comparator.comparing(Exam::id, IdOrder.NATURAL))
        .toList();
  }

  /** The student's name, or empty. */
  public String nameOf(String student) {
    return problem().studentNames().getOrDefault(student, "");
  }

  /** Each student's exams in order of time, with the unplaced last. Students are in order of id. */
  public List<List<StudentExam>> diaries() {
    Map<String, List<StudentExam>> diaries = new HashMap<>();
    Stream.concat(sittings().stream().map(PlacedExam::exam), unplaced().stream())
        .flatMap(exam -> entriesOf(exam).stream())
        .forEach(
            entry ->
                diaries.computeIfAbsent(entry.student(), student -> new ArrayList<>()).add(entry));
    return diaries.values().stream()
        .sorted(Comparator.comparing(diary -> diary.get(0).student(), IdOrder.NATURAL))
        .toList();
  }

  /** One for each of the exam's students. */
  public List<StudentExam> entriesOf(Exam exam) {
    Map<String, Room> rooms = new HashMap<>();
    for (Share share : sharesOf(exam)) {
      share.students().forEach(student -> rooms.put(student, share.room()));
    }
    PlacedExam sitting = sittings.get(exam.id());
    return exam.students().stream()
        .map(student -> new StudentExam(student, exam, sitting, rooms.get(student)))
        .toList();
  }
}
