package org.examwright.model;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** A problem's rules by kind, and which of them apply to a room or an exam. */
public final class Policies {
  private static final int CANDIDATES_PER_INVIGILATOR = 50;

  private final Map<RuleKind, List<Rule>> byKind = new EnumMap<>(RuleKind.class);

  private final List<Rule> papers;
  private final List<Rule> rules;
  private final List<Exam> exams;

  Policies(List<Rule> stated, List<Exam> exams) {
    this.exams = exams;
    papers = papers(exams).toList();
    rules =
        Stream.concat(stated.stream().filter(rule -> !rule.isDeclined()), papers.stream()).toList();
    rules.forEach(rule -> byKind.computeIfAbsent(rule.kind(), kind -> new ArrayList<>()).add(rule));
    byKind.replaceAll((kind, some) -> List.copyOf(some));
  }

  private static Stream<Rule> papers(List<Exam> exams) {
    Map<String, List<String>> codes = new LinkedHashMap<>();
    exams.forEach(
        exam -> codes.computeIfAbsent(exam.paperKey(), paper -> new ArrayList<>()).add(exam.id()));
    return codes.values().stream()
        .filter(some -> some.size() > 1)
        .map(some -> new Rule.SameTime(some, Rule.MUST));
  }

  /** A rule for each paper with several codes: they must start together. */
  public List<Rule> papers() {
    return papers;
  }

  /**
   * All that binds: the problem's rules but for declined requests, and then the {@link #papers}.
   */
  public List<Rule> all() {
    return rules;
  }

  /** The rules on several exams, and a must for each two papers that one person has to attend. */
  public List<Rule> betweenExams() {
    Map<String, List<Exam>> attends = new HashMap<>();
    Set<Rule> staff = new LinkedHashSet<>();
    for (Exam exam : exams) {
      for (String person : exam.staff()) {
        List<Exam> earlier = attends.computeIfAbsent(person, added -> new ArrayList<>());
        earlier.stream()
            .filter(other -> !other.paperKey().equals(exam.paperKey()))
            .forEach(
                other ->
                    staff.add(new Rule.DifferentTime(List.of(other.id(), exam.id()), Rule.MUST)));
        earlier.add(exam);
      }
    }
    return Stream.concat(
            rules.stream().filter(rule -> rule.kind().fewestExams() == 2), staff.stream())
        .toList();
  }

  /** The musts and preferences of this kind. */
  public List<Rule> all(RuleKind kind) {
    return byKind.getOrDefault(kind, List.of());
  }

  public boolean has(RuleKind kind) {
    return byKind.containsKey(kind);
  }

  /**
   * Those that apply to the room. A must that lists it overrules the musts that list none, and
   * likewise a preference.
   */
  public List<Rule> in(String room, RuleKind kind) {
    List<Rule> own = all(kind).stream().filter(rule -> rule.rooms().contains(room)).toList();
    Stream<Rule> general =
        all(kind).stream()
            .filter(rule -> rule.rooms().isEmpty())
            .filter(rule -> own.stream().noneMatch(other -> other.isMust() == rule.isMust()));
    return Stream.concat(own.stream(), general).toList();
  }

  /** The minutes that the musts of a break or of travel demand for everyone, or 0. */
  public int minutes(RuleKind kind) {
    return longest(all(kind).stream().filter(rule -> rule.students().isEmpty()).toList()).orElse(0);
  }

  /** How long the room must stand empty before a start. Without any, starts may overlap. */
  public OptionalInt turnaround(String room) {
    return longest(in(room, RuleKind.TURNAROUND));
  }

  private static OptionalInt longest(List<Rule> rules) {
    return rules.stream().filter(Rule::isMust).mapToInt(Rule::number).max();
  }

  /** Whether a must allows the room only one exam at a time. */
  public boolean oneExamIn(String room) {
    return in(room, RuleKind.ONE_EXAM_A_ROOM).stream().anyMatch(Rule::isMust);
  }

  /** Whether the exam is no longer than the period, or may run on. */
  public boolean fits(Exam exam, Period period) {
    return exam.minutes() <= period.minutes() || mayRunOn(exam);
  }

  public boolean mayRunOn(Exam exam) {
    for (Rule rule : all(RuleKind.MAY_RUN_ON)) {
      if (rule.exams().isEmpty() || rule.exams().contains(exam.id())) {
        return true;
      }
    }
    return false;
  }

  /** What the room needs in invigilators. Of two rules that apply, the later holds. */
  public Staffing staffing(String room) {
    return new Staffing(
        last(room, RuleKind.CANDIDATES_PER_INVIGILATOR, CANDIDATES_PER_INVIGILATOR),
        last(room, RuleKind.INVIGILATORS_PER_ROOM, 1),
        last(room, RuleKind.SENIORS_PER_ROOM, 0));
  }

  private int last(String room, RuleKind kind, int otherwise) {
    List<Rule> rules = has(kind) ? in(room, kind) : List.of();
    return rules.isEmpty() ? otherwise : rules.get(rules.size() - 1).number();
  }

  /**
   * The invigilators of one room: one for so many candidates, at least so many, and its seniors.
   */
  public record Staffing(int candidatesEach, int fewest, int seniors) {
    public int duties(int candidates) {
      return candidates == 0 ? 0 : Math.max(fewest, (candidates - 1) / candidatesEach + 1);
    }
  }
}
