package org.examwright.ui.timetable.grid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.examwright.model.Booking;
import org.examwright.model.Enrolments;
import org.examwright.model.Exam;
import org.examwright.model.Problem;
import org.examwright.model.Timetable;
import org.examwright.model.Words;

/** The exams that the officer is looking for. An empty part rules nothing out. */
public record ExamFilter(String department, String text) {
  static final ExamFilter NONE = new ExamFilter("", "");

  public ExamFilter {

    text = text.strip().toLowerCase(Locale.ROOT);
  }

  boolean isActive() {
    return !equals(NONE);
  }

  /** The positions of the matching exams. Part of a student's name is the last thing tried. */
  public BitSet matches(Problem problem, Timetable timetable) {
    List<Exam> exams = problem.exams();
    BitSet found = examsOf(problem, text::equals);
    for (int position = 0; position < exams.size(); position++) {
      if (text.isEmpty() || mentions(exams.get(position), problem, timetable)) {
        found.set(position);
      }
    }
    if (found.isEmpty()) {
      found = examsOf(problem, name -> name.contains(text));
    }
    for (int position = 0; position < exams.size(); position++) {
      if (!department.isEmpty() && !department.equals(exams.get(position).department())) {
        found.clear(position);
      }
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

  /** The exams of the student whose id is the text, and of those with such a name. */
  private BitSet examsOf(Problem problem, Predicate<String> named) {
    BitSet exams = new BitSet();
    if (text.isEmpty() || problem.hasExam(text)) {
      return exams;
    }
    Enrolments enrolments = problem.enrolments();
    for (int position = 0; position < enrolments.students().size(); position++) {
      String id = enrolments.students().get(position);
      String name = problem.studentNames().getOrDefault(id, "").toLowerCase(Locale.ROOT);
      if (id.equalsIgnoreCase(text) || named.test(name)) {
        Arrays.stream(enrolments.examsOf(position)).forEach(exams::set);
      }
    }
    return exams;
  }
}
