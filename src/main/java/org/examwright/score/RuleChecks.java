package org.examwright.score;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.model.Clock;
import org.examwright.model.Enrolments;
import org.examwright.model.Exam;
import org.examwright.model.Interval;
import org.examwright.model.Party;
import org.examwright.model.Rule;
import org.examwright.model.Sitting;
import org.examwright.model.When;

/**
 * The rules that name exams, closed rooms, and staff. Each pair of exams, or each exam, that breaks
 * a rule is one violation, and costs the rule's weight when it is a preference. Unplaced exams
 * break none.
 */
record RuleChecks(Layout layout) {
  void run() {
    for (Rule rule : layout.problem().policies().all()) {
      broken(rule).forEach(exams -> layout.addBroken(rule, exams, List.of(), null));
      if (rule.kind().isOrdered()) {
        checkSecondSitters(rule);
      }
    }
    checkStaff();
  }

  private Stream<List<String>> broken(Rule rule) {
    List<String> exams = rule.exams().stream().filter(layout::isPlaced).toList();
    Clock clock = layout.clock();
    return switch (rule.kind()) {
      case SAME_TIME -> pairs(exams, (a, b) -> clock.startTogether(layout.time(a), layout.time(b)));
      case DIFFERENT_TIME -> pairs(exams, this::neverMeet);
      case BEFORE -> successors(rule, (a, b) -> clock.before(last(a), first(b)));
      case IMMEDIATELY_BEFORE -> successors(rule, (a, b) -> clock.backToBack(last(a), first(b)));
      case SAME_DAY -> pairs(exams, (a, b) -> days(a, b) == 0);
      case DIFFERENT_DAY -> pairs(exams, (a, b) -> days(a, b) > 0);
      case DAYS_APART -> pairs(exams, (a, b) -> days(a, b) >= rule.number());
      case SAME_ROOM ->
          pairs(exams, (a, b) -> needsNoHall(a) || needsNoHall(b) || halls(a).equals(halls(b)));
      case DIFFERENT_ROOM -> pairs(exams, (a, b) -> Collections.disjoint(halls(a), halls(b)));
      case ALONE ->
          exams.stream().map(exam -> withIntruders(exam, rule)).filter(group -> group.size() > 1);
      case ONLY_WHEN ->
          each(
              exams,
              exam ->
                  layout.planned(exam).stream()
                      .allMatch(time -> rule.when().covers(time.startsAt(), time.minutes())));
      case NOT_WHEN -> each(exams, exam -> !isHit(exam, rule.when()));
      case ONLY_ROOMS ->
          each(
              exams,
              exam -> inHalls(exam).allMatch(party -> rule.rooms().contains(party.room().id())));
      case ROOM_CLOSED -> inClosedRooms(rule);
      // Checked with the students or the rooms that they are about.
      case STUDENT_BREAK,
          TRAVEL,
          TURNAROUND,
          ONE_EXAM_A_ROOM,
          AT_MOST,
          MAY_RUN_ON,
          SECOND_SITTINGS,
          CANDIDATES_PER_INVIGILATOR,
          INVIGILATORS_PER_ROOM,
          SENIORS_PER_ROOM,
          INVIGILATOR_BREAK ->
          Stream.empty();
    };
  }

  private void checkStaff() {
    Map<String, List<String>> attends = new LinkedHashMap<>();
    for (Exam exam : layout.problem().exams()) {
      if (layout.isPlaced(exam.id())) {
        exam.staff()
            .forEach(
                person ->
                    attends.computeIfAbsent(person, added -> new ArrayList<>()).add(exam.id()));
      }
    }
    attends.values().stream()
        .flatMap(exams -> pairs(exams, (a, b) -> paper(a).equals(paper(b)) || neverMeet(a, b)))
        .distinct()
        .forEach(exams -> layout.add(Term.STAFF_CLASH, 1, exams, List.of(), null, null));
  }

  /** A second sitting must not turn round an order that the main sittings keep. */
  private void checkSecondSitters(Rule rule) {
    List<String> exams = rule.exams().stream().filter(layout::isPlaced).toList();
    pairs(exams, (a, b) -> outOfOrder(a, b).isEmpty())
        .forEach(pair -> layout.addBroken(rule, pair, outOfOrder(pair.get(0), pair.get(1)), null));
  }

  private List<String> outOfOrder(String exam, String next) {
    if ((layout.later(exam).isEmpty() && layout.later(next).isEmpty())
        || layout.time(exam).start() > layout.time(next).start()) {
      return List.of();
    }
    Map<String, Sitting> theirs =
        layout.sittings().ofExam(next).stream()
            .collect(Collectors.toMap(Sitting::candidate, sitting -> sitting));
    Enrolments enrolments = layout.problem().enrolments();
    List<String> students = new ArrayList<>();
    for (Sitting one : layout.sittings().ofExam(exam)) {
      Sitting other = theirs.get(one.candidate());
      if (other != null
          && (one.isSecond() || other.isSecond())
          && one.start().isAfter(other.start())
          && enrolments.studentPosition(one.candidate()) >= 0) {
        students.add(one.candidate());
      }
    }
    return List.copyOf(students);
  }

  private boolean neverMeet(String exam, String other) {
    List<Interval> others = layout.planned(other);
    return layout.planned(exam).stream()
        .noneMatch(one -> others.stream().anyMatch(time -> layout.clock().overlap(one, time)));
  }

  private String paper(String exam) {
    return layout.problem().exam(exam).paperKey();
  }

  private Interval first(String exam) {
    return layout.planned(exam).get(0);
  }

  private Interval last(String exam) {
    List<Interval> planned = layout.planned(exam);
    return planned.get(planned.size() - 1);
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
        inHalls(exam)
            .flatMap(
                own ->
                    partiesIn(own.room().id())
                        .filter(other -> layout.clock().overlap(own.time(), other.time())))
            .map(other -> other.exam().id())
            .filter(other -> !rule.exams().contains(other))
            .distinct();
    return Stream.concat(Stream.of(exam), intruders).toList();
  }

  private boolean isHit(String exam, When when) {
    return Stream.concat(
            Stream.of(layout.time(exam)),
            layout.sittings().ofExam(exam).stream().map(Sitting::time))
        .distinct()
        .anyMatch(time -> when.hits(time.startsAt(), time.minutes()));
  }

  private Stream<List<String>> inClosedRooms(Rule rule) {
    return rule.rooms().stream()
        .flatMap(this::partiesIn)
        .filter(party -> rule.when().hits(party.time().startsAt(), party.time().minutes()))
        .map(party -> List.of(party.exam().id()));
  }

  private Stream<Party> partiesIn(String room) {
    return layout.sittings().openingsIn(room).stream()
        .flatMap(opening -> opening.parties().stream());
  }

  private Stream<Party> inHalls(String exam) {
    return layout.sittings().partiesOf(exam).stream().filter(party -> !party.apart());
  }

  private boolean needsNoHall(String exam) {
    return inHalls(exam).findAny().isEmpty();
  }

  private long days(String exam, String other) {
    return layout.period(exam).daysFrom(layout.period(other));
  }

  /** Those of the main sitting. */
  private Set<String> halls(String exam) {
    return inHalls(exam)
        .filter(party -> party.time().period() != Interval.NO_PERIOD)
        .map(party -> party.room().id())
        .collect(Collectors.toSet());
  }
}
