package org.examwright.io.sample;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.examwright.model.Period;

/**
 * Three-year programmes with core and optional courses, and the students who take them. Each course
 * has a period from the start, and nobody enrols on two of one period.
 */
final class Curriculum {
  static final int EXAMS_A_YEAR = 6;
  static final int MOST_EXAMS_A_STUDENT = 7;
  private static final int YEARS = 3;
  private static final int[] LENGTHS = {60, 90, 90, 120, 120, 120, 120, 180};

  /** One year of one programme. Its first courses are the core. */
  private record Cohort(int year, double popularity, List<InventedCourse> courses) {
    int core() {
      return Math.min(courses.size(), YEARS - year);
    }
  }

  private final Random random;
  private final List<Period> periods;
  private final double[] load;
  private final List<Cohort> cohorts = new ArrayList<>();
  private final Map<String, Integer> counters = new HashMap<>();

  Curriculum(Season season, List<Period> periods, Random random) {
    this.random = random;
    this.periods = periods;
    load = new double[periods.size()];
    List<Department> departments = Department.all();
    double popularity = 1;
    for (int made = 0; made < season.exams(); made += EXAMS_A_YEAR) {
      int year = cohorts.size() % YEARS;
      popularity = year == 0 ? StrictMath.exp(0.55 * random.nextGaussian()) : 0.88 * popularity;
      Cohort cohort = new Cohort(year, popularity, new ArrayList<>());
      Department department = departments.get(cohorts.size() / YEARS % departments.size());
      while (cohort.courses().size() < Math.min(EXAMS_A_YEAR, season.exams() - made)) {
        cohort.courses().add(course(department, cohort));
      }
      cohorts.add(cohort);
    }
    enrolAll(season.students());
  }

  List<InventedCourse> courses() {
    return cohorts.stream().flatMap(cohort -> cohort.courses().stream()).toList();
  }

  /** In the period with the fewest students so far that the cohort has free. */
  private InventedCourse course(Department department, Cohort cohort) {
    int at =
        IntStream.range(0, periods.size())
            .boxed()
            .filter(
                p -> cohort.courses().stream().noneMatch(c -> c.period().equals(periods.get(p))))
            .min(Comparator.comparingDouble(p -> load[p]))
            .orElseThrow();
    load[at] += cohort.popularity() * (cohort.courses().size() < YEARS - cohort.year() ? 1 : 0.5);
    String level = department.prefix() + (cohort.year() + 1);
    return new InventedCourse(
        String.format(Locale.ROOT, "%s%02d", level, counters.merge(level, 1, Integer::sum)),
        department.title(counters.merge(department.prefix(), 1, Integer::sum) - 1),
        department.name(),
        Math.min(periods.get(at).minutes(), LENGTHS[random.nextInt(LENGTHS.length)]),
        periods.get(at),
        new ArrayList<>());
  }

  private void enrolAll(int students) {
    double total = cohorts.stream().mapToDouble(Cohort::popularity).sum();
    double reached = 0;
    int student = 0;
    for (int at = 0; at < cohorts.size(); at++) {
      reached += cohorts.get(at).popularity();
      for (; student < Math.round(students * reached / total); student++) {
        // The year of entry, then a serial number.
        enrol(String.format(Locale.ROOT, "%d%06d", 26 - cohorts.get(at).year(), student + 1), at);
      }
    }
  }

  private void enrol(String student, int at) {
    Cohort cohort = cohorts.get(at);
    List<InventedCourse> wanted = new ArrayList<>(cohort.courses().subList(0, cohort.core()));
    List<InventedCourse> options =
        new ArrayList<>(cohort.courses().subList(cohort.core(), cohort.courses().size()));
    for (int left = 4 - cohort.core() + random.nextInt(2); left > 0 && !options.isEmpty(); left--) {
      wanted.add(options.remove(favouringFirst(options.size())));
    }
    if (random.nextInt(100) < 60) {
      wanted.add(anyOf(cohorts.get(neighbour(at))));
    }
    if (cohort.year() > 0 && random.nextInt(100) < 5) {
      wanted.add(anyOf(cohorts.get(at - 1))); // a resit
    }
    Set<Period> busy = new HashSet<>();
    for (InventedCourse course : wanted) {
      if (busy.add(course.period())) {
        course.students().add(student);
      }
    }
  }

  /** The same year of another programme: mostly in the same faculty, sometimes in the next. */
  private int neighbour(int at) {
    int programmes = (cohorts.size() - at % YEARS + YEARS - 1) / YEARS;
    int faculty = at / YEARS / Department.FACULTY_SIZE + (random.nextInt(100) < 15 ? 1 : 0);
    int programme = faculty * Department.FACULTY_SIZE + random.nextInt(Department.FACULTY_SIZE);
    return programme % programmes * YEARS + at % YEARS;
  }

  private InventedCourse anyOf(Cohort cohort) {
    return cohort.courses().get(favouringFirst(cohort.courses().size()));
  }

  private int favouringFirst(int count) {
    return Math.min(random.nextInt(count), random.nextInt(count));
  }
}
