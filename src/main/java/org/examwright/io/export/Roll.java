package org.examwright.io.export;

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

/** Who sits what, when and where: the facts that every report is made from. */
final class Roll {
  private final Edition edition;
  private final String department;
  private final Map<String, Sitting> sittings = new LinkedHashMap<>();
  private final Map<String, List<Share>> shares = new LinkedHashMap<>();

  /** An empty department stands for them all. */
  Roll(Edition edition, String department) {
    this.edition = edition;
    this.department = department;
    for (Sitting sitting : Sitting.allOf(edition.problem(), edition.timetable())) {
      if (covers(sitting.exam())) {
        sittings.put(sitting.exam().id(), sitting);
        shares.put(sitting.exam().id(), Share.allOf(sitting, edition.problem()));
      }
    }
  }

  Problem problem() {
    return edition.problem();
  }

  /** The same edition with every department. */
  Roll whole() {
    return department.isEmpty() ? this : new Roll(edition, "");
  }

  /** The placements of the exams that are covered. */
  Timetable timetable() {
    return Timetable.of(
        sittings().stream()
            .collect(Collectors.toMap(sitting -> sitting.exam().id(), Sitting::placement)));
  }

  boolean covers(Exam exam) {
    return department.isEmpty() || department.equals(exam.department());
  }

  /** In order of time. */
  List<Sitting> sittings() {
    return List.copyOf(sittings.values());
  }

  Optional<Sitting> sittingOf(String exam) {
    return Optional.ofNullable(sittings.get(exam));
  }

  /** In order of time. */
  List<Share> shares() {
    return shares.values().stream().flatMap(List::stream).toList();
  }

  List<Share> sharesOf(Exam exam) {
    return shares.getOrDefault(exam.id(), List.of());
  }

  List<Exam> unplaced() {
    return problem().exams().stream()
        .filter(exam -> covers(exam) && !sittings.containsKey(exam.id()))
        .sorted(Comparator.comparing(Exam::id, IdOrder.NATURAL))
        .toList();
  }

  /** The student's name, or empty. */
  String nameOf(String student) {
    return problem().studentNames().getOrDefault(student, "");
  }

  /** Each student's exams in order of time, with the unplaced last. Students are in order of id. */
  List<List<Entry>> diaries() {
    Map<String, List<Entry>> diaries = new HashMap<>();
    Stream.concat(sittings().stream().map(Sitting::exam), unplaced().stream())
        .flatMap(exam -> entriesOf(exam).stream())
        .forEach(
            entry ->
                diaries.computeIfAbsent(entry.student(), student -> new ArrayList<>()).add(entry));
    return diaries.values().stream()
        .sorted(Comparator.comparing(diary -> diary.get(0).student(), IdOrder.NATURAL))
        .toList();
  }

  /** One for each of the exam's students. */
  List<Entry> entriesOf(Exam exam) {
    Map<String, Room> rooms = new HashMap<>();
    for (Share share : sharesOf(exam)) {
      share.students().forEach(student -> rooms.put(student, share.room()));
    }
    Sitting sitting = sittings.get(exam.id());
    return exam.students().stream()
        .map(student -> new Entry(student, exam, sitting, rooms.get(student)))
        .toList();
  }
}
