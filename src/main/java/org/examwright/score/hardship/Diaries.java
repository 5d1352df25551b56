package org.examwright.score.hardship;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.examwright.model.Enrolments;
import org.examwright.model.Exam;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Timetable;

/** Each student's placed exams in order of time. Exams and students are given by position. */
final class Diaries {
  private final Problem problem;
  private final long[] starts;
  private final long[] ends;
  private final long[] days;
  private final int[] ranks;
  private final int[][] exams;

  Diaries(Problem problem, Timetable timetable) {
    this.problem = problem;
    int count = problem.exams().size();
    starts = new long[count];
    ends = new long[count];
    days = new long[count];
    ranks = new int[count];
    long[] periodStarts =
        problem.periods().stream().mapToLong(Diaries::seconds).distinct().sorted().toArray();
    List<Integer> placed = new ArrayList<>();
    for (int position = 0; position < count; position++) {
      Exam exam = problem.exams().get(position);
      Placement placement = timetable.placements().get(exam.id());
      if (placement != null) {
        Period period = problem.period(placement.period());
        starts[position] = seconds(period);
        ends[position] = starts[position] + 60L * exam.minutes();
        days[position] = period.date().toEpochDay();
        ranks[position] = Arrays.binarySearch(periodStarts, starts[position]);
        placed.add(position);
      }
    }
    placed.sort(
        Comparator.<Integer>comparingLong(exam -> starts[exam])
            .thenComparingLong(exam -> ends[exam]));
    exams = dealt(placed, problem.enrolments());
  }

  private static long seconds(Period period) {
    return period.startsAt().toEpochSecond(ZoneOffset.UTC);
  }

  /** Handing the exams out in order of time spares a sort for each student. */
  private static int[][] dealt(List<Integer> placed, Enrolments enrolments) {
    int[][] sitters = placed.stream().map(enrolments::studentsOf).toArray(int[][]::new);
    int[] left = new int[enrolments.students().size()];
    for (int[] students : sitters) {
      for (int student : students) {
        left[student]++;
      }
    }
    int[][] diaries = new int[left.length][];
    Arrays.setAll(diaries, student -> new int[left[student]]);
    for (int i = sitters.length - 1; i >= 0; i--) {
      int exam = placed.get(i);
      for (int student : sitters[i]) {
        diaries[student][--left[student]] = exam;
      }
    }
    return diaries;
  }

  int students() {
    return exams.length;
  }

  /** Not a copy. */
  int[] of(int student) {
    return exams[student];
  }

  /** Empty for an id that sits nothing. */
  int[] of(String student) {
    int position = problem.enrolments().studentPosition(student);
    return position < 0 ? new int[0] : exams[position];
  }

  String studentId(int student) {
    return problem.enrolments().students().get(student);
  }

  String examId(int exam) {
    return problem.exams().get(exam).id();
  }

  boolean clash(int first, int last) {
    return ranks[first] == ranks[last];
  }

  boolean backToBack(int first, int last) {
    return sameDay(first, last) && ranks[last] - ranks[first] == 1;
  }

  boolean sameDay(int first, int last) {
    return days[first] == days[last];
  }

  long daysBetween(int first, int last) {
    return days[last] - days[first];
  }

  boolean within(int first, int last, int hours) {
    return ends[last] - starts[first] <= 3600L * hours;
  }

  /** From the end of one exam to the start of the next; negative when they overlap. */
  long restSeconds(int first, int next) {
    return starts[next] - ends[first];
  }
}
