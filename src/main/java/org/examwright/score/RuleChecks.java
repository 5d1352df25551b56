package org.examwright.score;

import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.model.Exam;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Rule;

/**
 * The institution's rules. Each pair of exams, or each exam, that breaks a rule is one violation,
 * and costs the rule's weight when it is a preference. Unplaced exams break none.
 */
record RuleChecks(Layout layout, List<Violation> found) {

  void run() {
    for (Rule rule : layout.problem().rules()) {
      List<String> exams = rule.exams().stream().filter(layout::isPlaced).toList();
      Stream<List<String>> broken =
          switch (rule.kind()) {
            case SAME_TIME -> pairs(exams, (a, b) -> steps(a, b) == 0);
            case DIFFERENT_TIME -> pairs(exams, (a, b) -> steps(a, b) != 0);
            case BEFORE -> successors(rule, (a, b) -> steps(a, b) > 0);
            case IMMEDIATELY_BEFORE ->
                successors(rule, (a, b) -> steps(a, b) == 1 && days(a, b) == 0);
            case SAME_DAY -> pairs(exams, (a, b) -> days(a, b) == 0);
            case DIFFERENT_DAY -> pairs(exams, (a, b) -> days(a, b) > 0);
            case DAYS_APART -> pairs(exams, (a, b) -> days(a, b) >= rule.number());
            case SAME_ROOM ->
                pairs(exams, (a, b) -> layout.placement(a).hasSameRoomsAs(layout.placement(b)));
            case DIFFERENT_ROOM -> pairs(exams, (a, b) -> Collections.disjoint(rooms(a), rooms(b)));
            case ALONE ->
                exams.stream()
                    .map(exam -> withIntruders(exam, rule))
                    .filter(group -> group.size() > 1);
            case ONLY_WHEN -> each(exams, exam -> rule.when().contains(layout.period(exam)));
            case NOT_WHEN -> each(exams, exam -> !rule.when().contains(layout.period(exam)));
            case ONLY_ROOMS -> each(exams, exam -> rule.rooms().containsAll(rooms(exam)));
            case ROOM_CLOSED -> inClosedRooms(rule);
          };
      broken.forEach(culprits -> add(rule, culprits));
    }
  }

  private static Stream<List<String>> each(List<String> exams, Predicate<String> holds) {
    return exams.stream().filter(holds.negate()).map(List::of);
  }

  private static Stream<List<String>> pairs(List<String> exams, BiPredicate<String, String> holds) {
    return IntStream.range(0, exams.size())
        .boxed()
        .flatMap(
            i ->
                exams.subList(i + 1, exams.size()).stream()
                    .filter(other -> !holds.test(exams.get(i), other))
                    .map(other -> List.of(exams.get(i), other)));
  }

  private Stream<List<String>> successors(Rule rule, BiPredicate<String, String> holds) {
    return IntStream.range(1, rule.exams().size())
        .mapToObj(i -> rule.exams().subList(i - 1, i + 1))
        .filter(
            pair ->
                pair.stream().allMatch(layout::isPlaced) && !holds.test(pair.get(0), pair.get(1)));
  }

  /** The exam, then those outside the rule that share a room with it. */
  private List<String> withIntruders(String exam, Rule rule) {
    Stream<String> intruders =
        rooms(exam).stream()
            .flatMap(room -> examsIn(layout.period(exam), room))
            .filter(other -> !rule.exams().contains(other))
            .distinct();
    return Stream.concat(Stream.of(exam), intruders).toList();
  }

  private Stream<List<String>> inClosedRooms(Rule rule) {
    return layout.problem().periods().stream()
        .filter(rule.when()::contains)
        .flatMap(period -> rule.rooms().stream().flatMap(room -> examsIn(period, room)))
        .map(List::of);
  }

  private Stream<String> examsIn(Period period, String room) {
    return layout.cells().getOrDefault(new Layout.Cell(period.id(), room), List.of()).stream()
        .map(Exam::id);
  }

  private int steps(String from, String to) {
    Problem problem = layout.problem();
    return layout.periodPosition(problem.examPosition(to))
        - layout.periodPosition(problem.examPosition(from));
  }

  private long days(String exam, String other) {
    return layout.period(exam).daysFrom(layout.period(other));
  }

  private List<String> rooms(String exam) {
    return layout.placement(exam).rooms();
  }

  private void add(Rule rule, List<String> exams) {
    Term hard = rule.kind().concernsRooms() ? Term.ROOM_RELATED : Term.PERIOD_RELATED;
    found.add(
        new Violation(
            rule.isMust() ? hard : Term.PREFERENCES,
            Math.max(1, rule.weight()),
            exams,
            List.of(),
            null,
            null,
            rule));
  }
}
