package org.examwright.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Who sits what, indexed both ways. Exams are given by their position in the problem, and students
 * by their position in {@link #students}.
 */
public final class Enrolments {
  private final List<String> students;
  private final Map<String, Integer> studentPositions = new HashMap<>();
  private final int[][] studentsOf;
  private final int[][] examsOf;
  private final int[][] neighbours;
  private final int[][] shared;
  private final int count;

  Enrolments(List<Exam> exams) {
    List<String> ids = new ArrayList<>();
    studentsOf = new int[exams.size()][];
    for (int exam = 0; exam < exams.size(); exam++) {
      studentsOf[exam] =
          exams.get(exam).students().stream()
              .mapToInt(
                  id ->
                      studentPositions.computeIfAbsent(
                          id,
                          added -> {
                            ids.add(added);
                            return ids.size() - 1;
                          }))
              .sorted()
              .toArray();
    }
    students = List.copyOf(ids);
    count = Arrays.stream(studentsOf).mapToInt(sitting -> sitting.length).sum();
    examsOf = transposed(studentsOf, students.size());
    neighbours = new int[exams.size()][];
    shared = new int[exams.size()][];
    countSharedStudents();
  }

  private static int[][] transposed(int[][] rows, int columns) {
    int[] filled = new int[columns];
    for (int[] row : rows) {
      for (int column : row) {
        filled[column]++;
      }
    }
    int[][] result = new int[columns][];
    Arrays.setAll(result, column -> new int[filled[column]]);
    Arrays.fill(filled, 0);
    for (int row = 0; row < rows.length; row++) {
      for (int column : rows[row]) {
        result[column][filled[column]++] = row;
      }
    }
    return result;
  }

  private void countSharedStudents() {
    int[] tally = new int[studentsOf.length];
    int[] found = new int[studentsOf.length];
    for (int exam = 0; exam < studentsOf.length; exam++) {
      int size = 0;
      for (int student : studentsOf[exam]) {
        for (int other : examsOf[student]) {
          if (other != exam && tally[other]++ == 0) {
            found[size++] = other;
          }
        }
      }
      Arrays.sort(found, 0, size);
      neighbours[exam] = Arrays.copyOf(found, size);
      shared[exam] = new int[size];
      for (int i = 0; i < size; i++) {
        shared[exam][i] = tally[found[i]];
        tally[found[i]] = 0;
      }
    }
  }

  /** Every student's id, in order of first appearance. */
  public List<String> students() {
    return students;
  }

  /** The number of (student, exam) pairs. */
  public int count() {
    return count;
  }

  /** The student's position, or -1 for one who sits nothing. */
  public int studentPosition(String id) {
    return studentPositions.getOrDefault(id, -1);
  }

  /** The student's exams, ascending, as a fresh array. */
  public int[] examsOf(int student) {
    return examsOf[student].clone();
  }

  /** The exam's students, ascending, as a fresh array. */
  public int[] studentsOf(int exam) {
    return studentsOf[exam].clone();
  }

  /** The exams that share a student with this one, ascending, as a fresh array. */
  public int[] neighboursOf(int exam) {
    return neighbours[exam].clone();
  }

  /** How many students each of {@link #neighboursOf} shares with the exam, as a fresh array. */
  public int[] sharedWithNeighbours(int exam) {
    return shared[exam].clone();
  }

  /** How many students sit both of two different exams. */
  public int sharedCount(int exam, int other) {
    int at = Arrays.binarySearch(neighbours[exam], other);
    return at < 0 ? 0 : shared[exam][at];
  }

  /** The ids of the students who sit both exams. */
  public List<String> sharedStudents(int exam, int other) {
    return Arrays.stream(studentsOf[exam])
        .filter(student -> Arrays.binarySearch(studentsOf[other], student) >= 0)
        .mapToObj(students::get)
        .toList();
  }
}
