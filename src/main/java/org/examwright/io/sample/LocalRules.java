package org.examwright.io.sample;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.examwright.model.Period;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.When;

/** The kinds of rule that departments ask for, chosen so that the hidden timetable keeps them. */
final class LocalRules {
  private static final int EXAMS_A_ROUND = 120;
  private static final When MORNINGS = When.parse("am");
  private static final When FRIDAY_AFTERNOONS = When.parse("Fri pm");

  private final List<InventedCourse> courses;
  private final RoomStock stock;
  private final Random random;
  private final Map<List<String>, Integer> examsInCell = new HashMap<>();
  private final Set<String> ruled = new HashSet<>();
  private final List<Rule> rules = new ArrayList<>();

  private LocalRules(List<InventedCourse> courses, RoomStock stock, Random random) {
    this.courses = courses;
    this.stock = stock;
    this.random = random;
    courses.stream().flatMap(this::cells).forEach(cell -> examsInCell.merge(cell, 1, Integer::sum));
  }

  static List<Rule> invent(
      List<InventedCourse> courses, List<Period> periods, RoomStock stock, Random random) {
    LocalRules made = new LocalRules(courses, stock, random);
    for (int covered = 0; covered < courses.size(); covered += EXAMS_A_ROUND) {
      made.addRound();
    }
    made.closeARoom(periods);
    return made.rules;
  }

  private void addRound() {
    pair(
        1, (a, b) -> a.startsAt().isBefore(b.startsAt()), both -> new Rule.Before(both, Rule.MUST));
    pair(1, (a, b) -> a.daysFrom(b) > 0, both -> new Rule.DifferentDay(both, Rule.MUST));
    pair(2 * Curriculum.EXAMS_A_YEAR, Period::equals, both -> new Rule.SameTime(both, Rule.MUST));
    pair(1, (a, b) -> a.daysFrom(b) > 1, both -> new Rule.DaysApart(both, 2, 25));
    single(
        course -> MORNINGS.contains(course.period()),
        one -> new Rule.OnlyWhen(one, MORNINGS, Rule.MUST));
    single(
        course -> !FRIDAY_AFTERNOONS.contains(course.period()),
        one -> new Rule.NotWhen(one, FRIDAY_AFTERNOONS, Rule.MUST));
    single(
        course -> cells(course).allMatch(cell -> examsInCell.getOrDefault(cell, 0) == 1),
        one -> new Rule.Alone(one, Rule.MUST));
  }

  /** Two courses of one department, at most {@code reach} apart in the catalogue. */
  private void pair(
      int reach, BiPredicate<Period, Period> holds, Function<List<String>, Rule> rule) {
    int from = random.nextInt(courses.size());
    for (int step = 0; step < courses.size(); step++) {
      int at = (from + step) % courses.size();
      InventedCourse first = courses.get(at);
      for (InventedCourse second :
          courses.subList(at + 1, Math.min(courses.size(), at + 1 + reach))) {
        if (first.department().equals(second.department())
            && holds.test(first.period(), second.period())
            && add(List.of(first.code(), second.code()), rule)) {
          return;
        }
      }
    }
  }

  private void single(Predicate<InventedCourse> holds, Function<List<String>, Rule> rule) {
    int from = random.nextInt(courses.size());
    for (int step = 0; step < courses.size(); step++) {
      InventedCourse course = courses.get((from + step) % courses.size());
      if (holds.test(course) && add(List.of(course.code()), rule)) {
        return;
      }
    }
  }

  private boolean add(List<String> exams, Function<List<String>, Rule> rule) {
    if (!Collections.disjoint(ruled, exams)) {
      return false;
    }
    ruled.addAll(exams);
    return rules.add(rule.apply(exams));
  }

  private void closeARoom(List<Period> periods) {
    for (Room room : stock.rooms()) {
      for (Period period : periods) {
        if (!examsInCell.containsKey(List.of(period.id(), room.id()))) {
          rules.add(new Rule.RoomClosed(List.of(room.id()), When.of(period), Rule.MUST));
          return;
        }
      }
    }
  }

  private Stream<List<String>> cells(InventedCourse course) {
    return stock.timetable().placementOf(course.code()).orElseThrow().rooms().stream()
        .map(room -> List.of(course.period().id(), room));
  }
}
