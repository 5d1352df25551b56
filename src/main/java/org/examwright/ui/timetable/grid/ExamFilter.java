package org.examwright.ui.timetable.grid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.stream.Stream;
import org.examwright.model.Booking;
import org.examwright.model.Enrolments;
import org.examwright.model.Exam;
import org.examwright.model.Problem;
import org.examwright.model.Timetable;
import org.examwright.model.Words;

/** The exams that the officer is looking for. An empty part rules nothing out. */
public record ExamFilter(String department, String student, String text) {
  static final ExamFilter NONE = new ExamFilter("", "", "");

  public ExamFilter {
    student = student.strip().toLowerCase(Locale.ROOT);
    text = text.strip().toLowerCase(Locale.ROOT);
  }

  boolean isActive() {
    return !equals(NONE);
  }

  /** The positions of the matching exams. */
  public BitSet matches(Problem problem, Timetable timetable) {
    BitSet ofStudent = examsOf(student, problem, true);
    BitSet ofText = examsOf(text, problem, false);
    BitSet found = new BitSet();
    for (int position = 0; position < problem.exams().size(); position++) {
      Exam exam = problem.exams().get(position);
      found.set(
          position,
          (department.isEmpty() || department.equals(exam.department()))
              && (student.isEmpty() || ofStudent.get(position))
              && (text.isEmpty() || ofText.get(position) || mentions(exam, problem, timetable)));
    }
    return found;
  }

  private boolean mentions(Exam exam, Problem problem, Timetable timetable) {
    Stream<String> rooms =
        timetable.placementOf(exam.id()).stream()
            .flatMap(
                placement ->
                    Stream.concat(
                        placement.rooms().stream(),
                        placement.bookings().stream().map(Booking::room)))
            .filter(problem::hasRoom)
            .flatMap(room -> Stream.of(Words.room(room), problem.room(room).name()));
    // In an ITC file "3" means exam 3, not every exam in room 3.
    boolean number = text.chars().allMatch(Character::isDigit);
    return Stream.concat(
            Stream.of(Words.exam(exam.id()), exam.name(), exam.department()),
            number ? Stream.empty() : rooms)
        .anyMatch(words -> words.toLowerCase(Locale.ROOT).contains(text));
  }

  /** The exams of the student with this id, or of those with this in their names. */
  private static BitSet examsOf(String who, Problem problem, boolean asked) {
    BitSet exams = new BitSet();
    if (who.isEmpty() || (!asked && problem.hasExam(who))) {
      return exams;
    }
    Enrolments enrolments = problem.enrolments();
    for (int position = 0; position < enrolments.students().size(); position++) {
      String id = enrolments.students().get(position);
      String name = problem.studentNames().getOrDefault(id, "").toLowerCase(Locale.ROOT);
      if (id.equalsIgnoreCase(who) || (asked ? name.contains(who) : name.equals(who))) {
        Arrays.stream(enrolments.examsOf(position)).forEach(exams::set);
      }
    }
    return exams;
  }
}
