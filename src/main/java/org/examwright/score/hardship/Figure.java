package org.examwright.score.hardship;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.examwright.model.IdOrder;
import org.examwright.model.Sitting;

/** The students who have one kind of hardship. Each counts once, however often it befalls them. */
public final class Figure {
  /** Whether a run of a student's successive exams, given by its two ends, is too crowded. */
  interface TooClose {
    boolean holds(Sitting first, Sitting last);
  }

  private final String label;
  private final String meaning;
  private final Diaries diaries;
  private final int length;
  private final TooClose crowding;
  private final BitSet caught = new BitSet();

  Figure(String label, String meaning, Diaries diaries, int length, TooClose crowding) {
    this.label = label;
    this.meaning = meaning;
    this.diaries = diaries;
    this.length = length;
    this.crowding = crowding;
  }

  /** Each student is shown to it once, before it is read. */
  void consider(int student) {
    if (times(student) > 0) {
      caught.set(student);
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

  /** Without the members of groups. */
  long namedCount() {
    return caught.stream().filter(diaries.enrolments()::isNamed).count();
  }

  /** The students' ids, in {@link IdOrder}. */
  public List<String> students() {
    return caught.stream().mapToObj(diaries::studentId).sorted(IdOrder.NATURAL).toList();
  }

  /** Each time that it befalls the student, as the ids of the exams, in order of time. */
  public List<List<String>> occasionsOf(String student) {
    List<Sitting> diary = diaries.of(student);
    return IntStream.rangeClosed(0, diary.size() - length)
        .filter(first -> crowding.holds(diary.get(first), diary.get(first + length - 1)))
        .mapToObj(
            first ->
                diary.subList(first, first + length).stream()
                    .map(sitting -> sitting.exam().id())
                    .toList())
        .toList();
  }

  /** The exams behind the student's hardship, in order of time; empty if the student has none. */
  public List<String> examsOf(String student) {
    return occasionsOf(student).stream().flatMap(List::stream).distinct().toList();
  }

  int times(int student) {
    List<Sitting> diary = diaries.of(student);
    int times = 0;
    for (int last = length - 1; last < diary.size(); last++) {
      if (crowding.holds(diary.get(last - length + 1), diary.get(last))) {
        times++;
      }
    }
    return times;
  }
}
