package org.examwright.score.hardship;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.examwright.model.IdOrder;

/** The students who have one kind of hardship. Each counts once, however often it befalls them. */
public final class Figure {
  /** Whether a run of a student's successive exams, given by its two ends, is too crowded. */
  interface Crowding {
    boolean holds(int first, int last);
  }

  private final String label;
  private final String meaning;
  private final Diaries diaries;
  private final int length;
  private final Crowding crowding;
  private final BitSet caught = new BitSet();

  Figure(String label, String meaning, Diaries diaries, int length, Crowding crowding) {
    this.label = label;
    this.meaning = meaning;
    this.diaries = diaries;
    this.length = length;
    this.crowding = crowding;
    for (int student = 0; student < diaries.students(); student++) {
      if (times(student) > 0) {
        caught.set(student);
      }
    }
  }

  /** "Two in a day", "3 exams in 48 hours". */
  public String label() {
    return label;
  }

  /** What is counted, as a sentence without its full stop. */
  public String meaning() {
    return meaning;
  }

  /** The number of students. */
  public int count() {
    return caught.cardinality();
  }

  /** The students' ids, in {@link IdOrder}. */
  public List<String> students() {
    return caught.stream().mapToObj(diaries::studentId).sorted(IdOrder.NATURAL).toList();
  }

  /** Each time that it befalls the student, as the ids of the exams, in order of time. */
  public List<List<String>> occasionsOf(String student) {
    int[] exams = diaries.of(student);
    return IntStream.rangeClosed(0, exams.length - length)
        .filter(first -> crowding.holds(exams[first], exams[first + length - 1]))
        .mapToObj(
            first -> Arrays.stream(exams, first, first + length).mapToObj(diaries::examId).toList())
        .toList();
  }

  /** The exams behind the student's hardship, in order of time; empty if the student has none. */
  public List<String> examsOf(String student) {
    return occasionsOf(student).stream().flatMap(List::stream).distinct().toList();
  }

  int times(int student) {
    int[] exams = diaries.of(student);
    int times = 0;
    for (int last = length - 1; last < exams.length; last++) {
      if (crowding.holds(exams[last - length + 1], exams[last])) {
        times++;
      }
    }
    return times;
  }
}
