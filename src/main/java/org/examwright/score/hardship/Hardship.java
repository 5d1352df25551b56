package org.examwright.score.hardship;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.model.IdOrder;
import org.examwright.model.Problem;
import org.examwright.model.Sitting;
import org.examwright.model.Sittings;
import org.examwright.model.Timetable;
import org.examwright.model.Words;

/**
 * A timetable as its students live it. Unplaced exams cause no hardship. Safe to share between
 * threads.
 */
public final class Hardship {
  private final Diaries diaries;
  private final List<Figure> standard;
  private final List<Figure> limits;

  private Hardship(Problem problem, Timetable timetable) {
    diaries = new Diaries(Sittings.of(problem, timetable));
    standard = Arrays.stream(Measure.values()).map(this::counted).toList();
    limits =
        problem.weights().limits().stream()
            .map(limit -> inHours(Words.limit(limit), limit.exams(), limit.hours()))
            .toList();
    // Student by student, as fetching a diary takes far longer than any figure does.
    List<Figure> figures = figures();
    for (int student = 0; student < diaries.students(); student++) {
      for (Figure figure : figures) {
        figure.consider(student);
      }
    }
  }

  /** The timetable may name only the problem's periods: see {@link Timetable#fittedTo}. */
  public static Hardship of(Problem problem, Timetable timetable) {
    return new Hardship(problem, timetable);
  }

  private Figure counted(Measure measure) {
    String label = measure.label();
    return switch (measure) {
      case CLASH -> new Figure(label, "Two exams at the same time", diaries, 2, diaries::clash);
      case BACK_TO_BACK ->
          new Figure(
              label,
              "Two exams on one day with no period starting between them",
              diaries,
              2,
              diaries::backToBack);
      case TWO_IN_A_DAY ->
          new Figure(label, "Two or more exams on one date", diaries, 2, diaries::sameDay);
      case THREE_IN_A_DAY ->
          new Figure(label, "Three or more exams on one date", diaries, 3, diaries::sameDay);
      case THREE_IN_27_HOURS -> inHours(label, 3, 27);
    };
  }

  private Figure inHours(String label, int exams, int hours) {
    String meaning =
        exams + " exams within " + Words.count(hours, "hour") + ", from first start to last finish";
    return new Figure(
        label, meaning, diaries, exams, (first, last) -> diaries.within(first, last, hours));
  }

  /** The number of students with this hardship. */
  public int count(Measure measure) {
    return figure(measure).count();
  }

  /** The five counts by {@link Measure#key}, in order, as JSON output has them. */
  public Map<String, Integer> counts() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (Measure measure : Measure.values()) {
      counts.put(measure.key(), count(measure));
    }
    return counts;
  }

  /** The figures for the office, on the same sittings. */
  public OfficeFigures office() {
    return new OfficeFigures(this, diaries.sittings());
  }

  public Figure figure(Measure measure) {
    return standard.get(measure.ordinal());
  }

  /** A figure for each of the institution's own limits, in the order of {@link Weights#limits}. */
  public List<Figure> limits() {
    return limits;
  }

  /** The five measures, then the institution's own limits. */
  public List<Figure> figures() {
    return Stream.concat(standard.stream(), limits.stream()).toList();
  }

  /** The ids of the student's placed exams, in order of time. */
  public List<String> examsOf(String student) {
    return diaries.of(student).stream().map(sitting -> sitting.exam().id()).toList();
  }

  /** The figures that count this student, gravest first. */
  public List<Figure> figuresOf(String student) {
    return gravestFirst().stream()
        .filter(figure -> !figure.occasionsOf(student).isEmpty())
        .toList();
  }

  private List<Figure> gravestFirst() {
    List<Figure> figures = new ArrayList<>();
    figures.add(figure(Measure.CLASH));
    figures.add(figure(Measure.THREE_IN_A_DAY));
    figures.addAll(limits);
    figures.add(figure(Measure.THREE_IN_27_HOURS));
    figures.add(figure(Measure.BACK_TO_BACK));
    figures.add(figure(Measure.TWO_IN_A_DAY));
    return figures;
  }

  /**
   * The ids of at most this many students who have some hardship, worst off first: by how often the
   * gravest kind befalls them, then the next gravest, and so on, and last by their shortest rest.
   */
  public List<String> worstOff(int most) {
    List<Figure> figures = gravestFirst();
    Comparator<Integer> order =
        figures.stream()
            .map(figure -> Comparator.<Integer>comparingInt(student -> -figure.times(student)))
            .reduce(Comparator::thenComparing)
            .orElseThrow();
    return IntStream.range(0, diaries.students())
        .filter(student -> figures.stream().anyMatch(figure -> figure.times(student) > 0))
        .boxed()
        .sorted(
            order
                .thenComparingLong(this::shortestRest)
                .thenComparing(diaries::studentId, IdOrder.NATURAL))
        .limit(most)
        .map(diaries::studentId)
        .toList();
  }

  private long shortestRest(int student) {
    List<Sitting> diary = diaries.of(student);
    long shortest = Long.MAX_VALUE;
    for (int next = 1; next < diary.size(); next++) {
      shortest =
          Math.min(shortest, diary.get(next).time().start() - diary.get(next - 1).time().end());
    }
    return shortest;
  }

  /** How often each gap lies between one exam of a student and their next, over all students. */
  public Map<Gap, Integer> gaps() {
    Map<Gap, Integer> gaps = new EnumMap<>(Gap.class);
    for (Gap gap : Gap.values()) {
      gaps.put(gap, 0);
    }
    for (int student = 0; student < diaries.students(); student++) {
      List<Sitting> diary = diaries.of(student);
      for (int next = 1; next < diary.size(); next++) {
        gaps.merge(Gap.between(diaries, diary.get(next - 1), diary.get(next)), 1, Integer::sum);
      }
    }
    return gaps;
  }
}
