package org.examwright.io.toronto;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.Loaded;
import org.examwright.model.Exam;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Limits;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Weights;
import org.examwright.model.Words;

/**
 * A Toronto problem: {@code NAME.crs} has each exam's number and size, and {@code NAME.stu} a line
 * of exam numbers for each student. It has no rooms and no dates, so its periods are given a day
 * each.
 */
public final class TorontoInstance {
  /** Two of a student's exams 1 to 5 periods apart cost 16, 8, 4, 2 and 1. */
  private static final Weights WEIGHTS =
      new Weights(
          0,
          0,
          new Weights.Spread(5, Weights.SpreadUnit.PERIODS, 1, true),
          0,
          new Weights.FrontLoad(0, 0, 0),
          0,
          List.of());

  private static final LocalDate FIRST_DAY = LocalDate.of(2001, 1, 1);
  private static final LocalTime START = LocalTime.of(9, 0);
  private static final int MINUTES = 120;

  private record Course(String id, int size, List<String> students) {}

  private TorontoInstance() {}

  /** Whether the problem is scored as this benchmark is. */
  public static boolean isOne(Problem problem) {
    return !problem.byClock() && problem.rooms().isEmpty() && problem.weights().equals(WEIGHTS);
  }

  /**
   * Reads both files, given either. A student's id is the number of their line.
   *
   * @param periods how many there are, which neither file says
   */
  public static Loaded<Problem> read(Path file, int periods) throws BadFileException {
    if (periods < 1 || periods > Limits.PERIODS) {
      throw new BadFileException(
          file, "The number of periods must be from 1 to " + Limits.PERIODS + ", not " + periods);
    }
    Path courseFile = partner(file, "crs");
    Path studentFile = partner(file, "stu");
    Map<Integer, Course> courses = courses(courseFile);
    enrol(studentFile, courses, courseFile);
    List<Exam> exams =
        courses.values().stream()
            .map(course -> Exam.of(course.id(), MINUTES, course.students()))
            .map(exam -> exam.withNeeds(List.of(Exam.NO_ROOM)))
            .toList();
    try {
      return new Loaded<>(
          Problem.of(exams, List.of(), periods(periods), List.of(), WEIGHTS).withByClock(false),
          warnings(List.copyOf(courses.values()), exams));
    } catch (InvalidValueException e) {
      throw new BadFileException(file, Objects.requireNonNull(e.getMessage()));
    }
  }

  private static Path partner(Path file, String extension) throws BadFileException {
    String name = String.valueOf(file.getFileName());
    if (name.toLowerCase(Locale.ROOT).endsWith("." + extension) || !Files.exists(file)) {
      return file;
    }
    String stem = name.substring(0, name.lastIndexOf('.') + 1);
    for (String spelling : List.of(extension, extension.toUpperCase(Locale.ROOT))) {
      if (Files.exists(file.resolveSibling(stem + spelling))) {
        return file.resolveSibling(stem + spelling);
      }
    }
    throw new BadFileException(
        file, "A Toronto problem has two files, and " + stem + extension + " is not beside it");
  }

  private static Map<Integer, Course> courses(Path file) throws BadFileException {
    Map<Integer, Course> courses = new LinkedHashMap<>();
    for (NumberLine line : NumberLine.read(file)) {
      line.requireTwo("an exam's number and its number of students");
      Course course =
          new Course(line.words().get(0), line.whole(1, "a number of students"), new ArrayList<>());
      if (courses.put(line.exam(0), course) != null) {
        throw line.fault("Exam " + course.id() + " is listed twice");
      }
    }
    if (courses.isEmpty()) {
      throw new BadFileException(file, "It lists no exams");
    }
    return courses;
  }

  private static void enrol(Path file, Map<Integer, Course> courses, Path courseFile)
      throws BadFileException {
    List<NumberLine> lines = NumberLine.read(file);
    if (lines.isEmpty()) {
      throw new BadFileException(file, "It lists no students");
    }
    for (NumberLine line : lines) {
      String student = Integer.toString(line.number());
      for (int at = 0; at < line.words().size(); at++) {
        Course course = courses.get(line.exam(at));
        if (course == null) {
          throw line.fault(
              "Exam " + line.words().get(at) + " is not in " + courseFile.getFileName());
        }
        course.students().add(student);
      }
    }
  }

  private static List<Period> periods(int count) {
    return IntStream.range(0, count)
        .mapToObj(at -> new Period(Integer.toString(at), FIRST_DAY.plusDays(at), START, MINUTES, 0))
        .toList();
  }

  private static List<String> warnings(List<Course> courses, List<Exam> exams) {
    List<String> repeating = new ArrayList<>();
    List<String> differing = new ArrayList<>();
    for (int at = 0; at < courses.size(); at++) {
      Course course = courses.get(at);
      int distinct = exams.get(at).size();
      if (distinct < course.students().size()) {
        repeating.add(course.id());
      }
      if (course.size() != distinct && course.size() != course.students().size()) {
        differing.add(course.id());
      }
    }
    List<String> warnings = new ArrayList<>();
    if (!repeating.isEmpty()) {
      warnings.add("A student is listed twice, and counts once, in " + Words.exams(repeating));
    }
    if (!differing.isEmpty()) {
      warnings.add(
          "The .crs and .stu files disagree about how many sit "
              + Words.exams(differing)
              + ". The .stu file is followed; check that it is whole");
    }
    return warnings;
  }
}
