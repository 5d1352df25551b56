package org.examwright.score.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.examwright.model.Arrangements;
import org.examwright.model.Enrolments;
import org.examwright.model.Exam;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Timetable;

/** What is known of each exam wherever it goes, by position. Much of it is found on first use. */
final class ExamIndex {
  private final Problem problem;
  private final Timetable timetable;
  private final Map<Integer, List<Rule>> rules = new HashMap<>();
  private final Map<Integer, Map<String, Provision>> provisions = new HashMap<>();
  private final Map<Integer, Map<String, Integer>> ranks = new HashMap<>();
  private final Map<Integer, List<Diary>> diaries = new HashMap<>();
  private final Map<Integer, List<Integer>> sharingStaff = new HashMap<>();
  private final Set<String> largest;

  /** One student and all their exams. */
  record Diary(String student, List<Integer> exams) {}

  ExamIndex(Problem problem, Timetable timetable) {
    this.problem = problem;
    this.timetable = timetable;
    largest = problem.largestExams().stream().map(Exam::id).collect(Collectors.toSet());
    for (Rule rule : problem.policies().all()) {
      for (String exam : rule.exams()) {
        rules.computeIfAbsent(problem.examPosition(exam), e -> new ArrayList<>()).add(rule);
      }
    }
    problem.arrangements().forEach(this::addProvisions);
  }

  private void addProvisions(String student, Arrangements own) {
    Enrolments enrolments = problem.enrolments();
    int position = enrolments.studentPosition(student);
    if (position >= 0 && enrolments.isNamed(position)) {
      for (int exam : enrolments.examsOf(position)) {
        provisions
            .computeIfAbsent(exam, added -> new LinkedHashMap<>())
            .put(student, Provision.of(student, own, exam(exam)));
      }
    }
  }

  Problem problem() {
    return problem;
  }

  Timetable timetable() {
    return timetable;
  }

  Exam exam(int exam) {
    return problem.exams().get(exam);
  }

  String id(int exam) {
    return exam(exam).id();
  }

  List<Rule> rulesOf(int exam) {
    return rules.getOrDefault(exam, List.of());
  }

  /** By student, for those who have arrangements. */
  Map<String, Provision> provisionsOf(int exam) {
    return provisions.getOrDefault(exam, Map.of());
  }

  /** Each candidate's position in {@link Problem#candidates}. */
  Map<String, Integer> ranksOf(int exam) {
    return ranks.computeIfAbsent(
        exam,
        added -> {
          Map<String, Integer> own = new HashMap<>();
          problem.candidates(exam).forEach(candidate -> own.put(candidate, own.size()));
          return own;
        });
  }

  /** Those of its students who sit anything else. */
  List<Diary> diariesOf(int exam) {
    Enrolments enrolments = problem.enrolments();
    return diaries.computeIfAbsent(
        exam,
        added ->
            Arrays.stream(enrolments.studentsOf(exam))
                .mapToObj(
                    student ->
                        new Diary(
                            enrolments.students().get(student),
                            Arrays.stream(enrolments.examsOf(student)).boxed().toList()))
                .filter(diary -> diary.exams().size() > 1)
                .toList());
  }

  /** The exams of other papers that one of its staff must attend. */
  List<Integer> sharingStaffWith(int exam) {
    List<String> staff = exam(exam).staff();
    return sharingStaff.computeIfAbsent(
        exam,
        added ->
            IntStream.range(0, staff.isEmpty() ? 0 : problem.exams().size())
                .filter(
                    other ->
                        !isOnePaper(exam, other)
                            && !Collections.disjoint(staff, exam(other).staff()))
                .boxed()
                .toList());
  }

  boolean isOnePaper(int exam, int other) {
    return exam(exam).paperKey().equals(exam(other).paperKey());
  }

  /** Whether it has begun where the timetable has it. */
  boolean isPast(int exam) {
    return timetable
        .placementOf(id(exam))
        .filter(at -> problem.isPast(problem.period(at.period()).startsAt()))
        .isPresent();
  }

  boolean isAmongLargest(int exam) {
    return largest.contains(id(exam));
  }

  /** Whether the room may be one of the exam's halls. */
  boolean mayUse(int exam, Room room) {
    for (Rule rule : rulesOf(exam)) {
      if (rule.kind() == RuleKind.ONLY_ROOMS
          && rule.isMust()
          && !rule.rooms().contains(room.id())) {
        return false;
      }
    }
    return room.suits(exam(exam).needs());
  }

  /** Whether the officer allows a split, or no room that the exam may use is large enough. */
  boolean maySplit(int exam) {
    long apart = provisionsOf(exam).values().stream().filter(own -> own.kind().apart()).count();
    long size = exam(exam).size() - apart;
    return exam(exam).maySplit()
        || (problem.splitting()
            && problem.rooms().stream()
                .noneMatch(room -> room.capacity() >= size && mayUse(exam, room)));
  }

  /** Whether a must keeps the guest out of the host's halls. */
  boolean shutsOut(int host, int guest) {
    for (Rule rule : rulesOf(host)) {
      if (rule.kind() == RuleKind.ALONE && rule.isMust() && !rule.exams().contains(id(guest))) {
        return true;
      }
    }
    return false;
  }
}
