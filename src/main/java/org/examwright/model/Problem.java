package org.examwright.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An exam season to be timetabled. It is immutable, and its rules name only its own exams and
 * rooms. The order of the periods is the order of time: "before" and "in a row" go by position.
 */
public final class Problem {

  public static final Problem EMPTY =
      of(List.of(), List.of(), List.of(), List.of(), Weights.DEFAULT).withSplitting(true);

  private final Catalogue<Exam> exams;
  private final Catalogue<Room> rooms;
  private final Catalogue<Period> periods;
  private final List<Rule> rules;
  private final Weights weights;
  private final boolean splitting;
  private final Map<String, String> studentNames;
  // Shared between edits that leave the enrolments alone, so that re-scoring stays quick.
  private final Lazy<Enrolments> enrolments;
  private final Lazy<String> fingerprint = new Lazy<>();

  private Problem(
      Catalogue<Exam> exams,
      Catalogue<Room> rooms,
      Catalogue<Period> periods,
      List<Rule> rules,
      Weights weights,
      boolean splitting,
      Map<String, String> studentNames,
      Lazy<Enrolments> enrolments) {
    Limits.requireBetween(rules.size(), 0, Limits.RULES, "The number of rules");
    for (Rule rule : rules) {
      rule.exams().forEach(exams::position);
      rule.rooms().forEach(rooms::position);
    }
    this.exams = exams;
    this.rooms = rooms;
    this.periods = periods;
    this.rules = List.copyOf(rules);
    this.weights = weights;
    this.splitting = splitting;
    this.studentNames = studentNames;
    this.enrolments = enrolments;
  }

  /** A problem in which no exam is split. */
  public static Problem of(
      List<Exam> exams, List<Room> rooms, List<Period> periods, List<Rule> rules, Weights weights) {
    return new Problem(
        examsOf(exams),
        roomsOf(rooms),
        periodsOf(periods),
        rules,
        weights,
        false,
        Map.of(),
        new Lazy<>());
  }

  private static Catalogue<Exam> examsOf(List<Exam> exams) {
    long enrolled = exams.stream().mapToLong(exam -> exam.students().size()).sum();
    Limits.requireBetween(
        (int) Math.min(enrolled, Integer.MAX_VALUE),
        0,
        Limits.ENROLMENTS,
        "The number of enrolments");
    return new Catalogue<>("exam", exams, Exam::id, Limits.EXAMS);
  }

  private static Catalogue<Room> roomsOf(List<Room> rooms) {
    return new Catalogue<>("room", rooms, Room::id, Limits.ROOMS);
  }

  private static Catalogue<Period> periodsOf(List<Period> periods) {
    return new Catalogue<>("period", periods, Period::id, Limits.PERIODS);
  }

  public List<Exam> exams() {
    return exams.items();
  }

  public List<Room> rooms() {
    return rooms.items();
  }

  public List<Period> periods() {
    return periods.items();
  }

  public List<Rule> rules() {
    return rules;
  }

  public Weights weights() {
    return weights;
  }

  /** Whether an exam too large for every room that it may use takes several. */
  public boolean splitting() {
    return splitting;
  }

  /** Names by student id, for the students whose names are known. */
  public Map<String, String> studentNames() {
    return studentNames;
  }

  public Exam exam(String id) {
    return exams.get(id);
  }

  public Room room(String id) {
    return rooms.get(id);
  }

  public Period period(String id) {
    return periods.get(id);
  }

  public boolean hasExam(String id) {
    return exams.has(id);
  }

  public boolean hasRoom(String id) {
    return rooms.has(id);
  }

  public boolean hasPeriod(String id) {
    return periods.has(id);
  }

  public int examPosition(String id) {
    return exams.position(id);
  }

  public int roomPosition(String id) {
    return rooms.position(id);
  }

  public int periodPosition(String id) {
    return periods.position(id);
  }

  /** Who sits what, and which exams share students. Built on first use. */
  public Enrolments enrolments() {
    return enrolments.get(() -> new Enrolments(exams()));
  }

  /** Changes whenever anything that bears on a timetable's score does. */
  public String fingerprint() {
    return fingerprint.get(() -> Fingerprint.of(this));
  }

  /** The exams that front load applies to: the largest, with ties going to the earlier. */
  public List<Exam> largestExams() {
    return exams().stream()
        .sorted(Comparator.comparingInt(Exam::size).reversed())
        .limit(weights.frontLoad().exams())
        .toList();
  }

  /** Replaces the exams. Rules lose the exams that are gone, and go too when too few are left. */
  public Problem withExams(List<Exam> next) {
    Catalogue<Exam> catalogue = examsOf(next);
    boolean sameEnrolments =
        next.size() == exams().size()
            && IntStream.range(0, next.size())
                .allMatch(i -> next.get(i).students().equals(exams().get(i).students()));
    return new Problem(
        catalogue,
        rooms,
        periods,
        rulesWithin(catalogue, rooms),
        weights,
        splitting,
        studentNames,
        sameEnrolments ? enrolments : new Lazy<>());
  }

  /** Replaces the rooms. Rules lose the rooms that are gone, and go too when none is left. */
  public Problem withRooms(List<Room> next) {
    Catalogue<Room> catalogue = roomsOf(next);
    return new Problem(
        exams,
        catalogue,
        periods,
        rulesWithin(exams, catalogue),
        weights,
        splitting,
        studentNames,
        enrolments);
  }

  public Problem withPeriods(List<Period> next) {
    return new Problem(
        exams, rooms, periodsOf(next), rules, weights, splitting, studentNames, enrolments);
  }

  public Problem withRules(List<Rule> next) {
    return new Problem(exams, rooms, periods, next, weights, splitting, studentNames, enrolments);
  }

  public Problem withWeights(Weights next) {
    return new Problem(exams, rooms, periods, rules, next, splitting, studentNames, enrolments);
  }

  public Problem withSplitting(boolean next) {
    return new Problem(exams, rooms, periods, rules, weights, next, studentNames, enrolments);
  }

  public Problem withStudentNames(Map<String, String> next) {
    return new Problem(
        exams,
        rooms,
        periods,
        rules,
        weights,
        splitting,
        Collections.unmodifiableMap(new TreeMap<>(next)),
        enrolments);
  }

  private List<Rule> rulesWithin(Catalogue<Exam> keptExams, Catalogue<Room> keptRooms) {
    List<Rule> kept = new ArrayList<>();
    for (Rule rule : rules) {
      List<String> ruleRooms = rule.rooms().stream().filter(keptRooms::has).toList();
      for (List<String> ruleExams : examsWithin(rule, keptExams)) {
        if (ruleExams.size() >= rule.kind().fewestExams()
            && !(rule.kind().takesRooms() && ruleRooms.isEmpty())) {
          kept.add(
              Rule.of(
                  rule.kind(), ruleExams, ruleRooms, rule.when(), rule.number(), rule.weight()));
        }
      }
    }
    return kept;
  }

  /**
   * A gap breaks an immediately-before rule in two: closing it would bind exams that were never
   * neighbours.
   */
  private static List<List<String>> examsWithin(Rule rule, Catalogue<Exam> keptExams) {
    List<List<String>> runs = new ArrayList<>(List.of(new ArrayList<>()));
    for (String exam : rule.exams()) {
      if (keptExams.has(exam)) {
        runs.get(runs.size() - 1).add(exam);
      } else if (rule.kind() == RuleKind.IMMEDIATELY_BEFORE) {
        runs.add(new ArrayList<>());
      }
    }
    return runs;
  }

  private List<Object> parts() {
    return List.of(exams(), rooms(), periods(), rules, weights, splitting, studentNames);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof Problem that && parts().equals(that.parts()));
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return "Problem" + parts();
  }
}
