package org.examwright.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Who sits what, indexed both ways. Exams are given by their position in the problem, and students
 * by their position in {@link #students}. Each member of a {@link Group} counts as a student.
 */
public final class Enrolments {
  /** The ids of those who also sit the other exam, in the order of {@link #students}. */
  public record SharedStudents(int other, List<String> students) {}

  private final List<String> students;
  private final Map<String, Integer> studentPositions = new HashMap<>();
  private final int[][] studentsOf;
  private final int[][] examsOf;
  private final int[][] neighbours;
  private final int[][] shared;
  private final int count;
  private final int named;
  private final Lazy<int[][]> inIdOrder = new Lazy<>();
  private final Lazy<List<List<SharedStudents>>> sharedWithLater = new Lazy<>();

  Enrolments(Catalogue<Exam> catalogue, List<Group> groups) {
    List<Exam> exams = catalogue.items();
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
    named = ids.size();
    count = Arrays.stream(studentsOf).mapToInt(sitting -> sitting.length).sum();
    for (Group group : groups) {
      int first = ids.size();
      for (int member = 1; member <= group.size() && !group.exams().isEmpty(); member++) {
        ids.add(unusedId(group.id(), member));
        studentPositions.put(ids.get(ids.size() - 1), ids.size() - 1);
      }
      for (String id : group.exams()) {
        int exam = catalogue.position(id);
        studentsOf[exam] =
            IntStream.concat(Arrays.stream(studentsOf[exam]), IntStream.range(first, ids.size()))
                .toArray();
      }
    }
    students = List.copyOf(ids);
    examsOf = transposed(studentsOf, students.size());
    neighbours = new int[exams.size()][];
    shared = new int[exams.size()][];
    countSharedStudents();
  }

  /** An id for a candidate who has none: "Physics 1 #3". */
  String unusedId(String stem, int number) {
    String id = stem + " #" + number;
    return studentPositions.containsKey(id) ? unusedId(id, number) : id;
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

  /** Every student's id, in order of first appearance, and then the members of groups. */
  public List<String> students() {
    return students;
  }

  /** Whether the student at this position has an id of their own, rather than being of a group. */
  public boolean isNamed(int student) {
    return student < named;
  }

  /** The exam's students in {@link IdOrder}, and then its groups' members. Not a copy. */
  int[] inIdOrder(int exam) {
    return inIdOrder.get(this::sortById)[exam];
  }

  private int[][] sortById() {
    int[] order =
        IntStream.concat(
                IntStream.range(0, named)
                    .parallel()
                    .boxed()
                    .sorted(Comparator.comparing(students::get, IdOrder.NATURAL))
                    .mapToInt(Integer::intValue),
                IntStream.range(named, students.size()))
            .toArray();
    int[][] rows =
        transposed(
            Arrays.stream(order).mapToObj(student -> examsOf[student]).toArray(int[][]::new),
            studentsOf.length);
    for (int[] row : rows) {
      Arrays.setAll(row, at -> order[row[at]]);
    }
    return rows;
  }

  /** The number of (student, exam) pairs, without groups. */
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

  /** For each of the exam's neighbours that has a later position, ascending. */
  public List<SharedStudents> sharedWithLater(int exam) {
    return sharedWithLater
        .get(() -> IntStream.range(0, studentsOf.length).mapToObj(this::listShared).toList())
        .get(exam);
  }

  private List<SharedStudents> listShared(int exam) {
    int[] others = neighbours[exam];
    int first = -Arrays.binarySearch(others, exam) - 1;
    String[][] ids = new String[others.length - first][];
    Arrays.setAll(ids, at -> new String[shared[exam][first + at]]);
    int[] filled = new int[ids.length];
    for (int student : studentsOf[exam]) {
      for (int other : examsOf[student]) {
        if (other > exam) {
          int at = Arrays.binarySearch(others, other) - first;
          ids[at][filled[at]++] = students.get(student);
        }
      }
    }
    return IntStream.range(0, ids.length)
        .mapToObj(at -> new SharedStudents(others[first + at], List.of(ids[at])))
        .toList();
  }

  /** The ids of the students who sit both exams. */
  public List<String> sharedStudents(int exam, int other) {
    return Arrays.stream(studentsOf[exam])
        .filter(student -> Arrays.binarySearch(studentsOf[other], student) >= 0)
        .mapToObj(students::get)
        .toList();
  }
}
