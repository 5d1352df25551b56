package org.examwright.model;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An exam season to be timetabled. It is immutable, and its rules name only its own exams and
 * rooms. Its periods are listed in order of time.
 */
public final class Problem {

  public static final Problem EMPTY =
      of(List.of(), List.of(), List.of(), List.of(), Weights.DEFAULT).withSplitting(true);

  /** The fields, which change only between a copy and the problem made from it. */
  private static final class Fields {
    Catalogue<Exam> exams = examsOf(List.of());
    Catalogue<Room> rooms = roomsOf(List.of());
    Catalogue<Period> periods = periodsOf(List.of());
    List<Rule> rules = List.of();
    Weights weights = Weights.DEFAULT;
    boolean splitting;
    boolean byClock = true;
    Map<String, String> studentNames = Map.of();
    Map<String, String> studentEmails = Map.of();
    Map<String, Arrangements> arrangements = Map.of();
    List<Group> groups = List.of();
    Catalogue<Invigilator> invigilators = invigilatorsOf(List.of());
    ExamDay examDay = ExamDay.DEFAULT;
    @Nullable LocalDateTime now;
    // Shared between edits that leave the enrolments alone, so that re-scoring stays quick.
    Lazy<Enrolments> enrolments = new Lazy<>();
  }

  private final Fields own;
  private final Clock clock;
  private final Policies policies;
  private final Lazy<List<List<String>>> candidates = new Lazy<>();
  private final Lazy<String> fingerprint = new Lazy<>();
  private final Lazy<Map<String, List<Exam>>> papers = new Lazy<>();
  private final Lazy<RoomNames> roomNames = new Lazy<>();

  private Problem(Fields own) {
    Limits.requireBetween(own.rules.size(), 0, Limits.RULES, "The number of rules");
    for (Rule rule : own.rules) {
      rule.exams().forEach(own.exams::position);
      rule.rooms().forEach(own.rooms::position);
    }
    this.own = own;
    clock = new Clock(own.periods.items(), own.byClock);
    policies = new Policies(own.rules, own.exams.items());
  }

  /** A problem by the clock, in which no exam is split. */
  public static Problem of(
      List<Exam> exams, List<Room> rooms, List<Period> periods, List<Rule> rules, Weights weights) {
    Fields fields = new Fields();
    fields.exams = examsOf(countingGroups(exams, List.of()));
    fields.rooms = roomsOf(rooms);
    fields.periods = periodsOf(periods);
    fields.rules = List.copyOf(rules);
    fields.weights = weights;
    return new Problem(fields);
  }

  private Problem edited(Consumer<Fields> edit) {
    Fields next = new Fields();
    next.exams = own.exams;
    next.rooms = own.rooms;
    next.periods = own.periods;
    next.rules = own.rules;
    next.weights = own.weights;
    next.splitting = own.splitting;
    next.byClock = own.byClock;
    next.studentNames = own.studentNames;
    next.studentEmails = own.studentEmails;
    next.arrangements = own.arrangements;
    next.groups = own.groups;
    next.invigilators = own.invigilators;
    next.examDay = own.examDay;
    next.now = own.now;
    next.enrolments = own.enrolments;
    edit.accept(next);
    return new Problem(next);
  }

  private static List<Exam> countingGroups(List<Exam> exams, List<Group> groups) {
    Map<String, Integer> members = new HashMap<>();
    groups.forEach(
        group -> group.exams().forEach(exam -> members.merge(exam, group.size(), Integer::sum)));
    return exams.stream()
        .map(
            exam -> {
              int count = members.getOrDefault(exam.id(), 0);
              return count == exam.inGroups() ? exam : exam.withInGroups(count);
            })
        .toList();
  }

  private static Catalogue<Invigilator> invigilatorsOf(List<Invigilator> people) {
    return new Catalogue<>("invigilator", people, Invigilator::id, Limits.EXAMS);
  }

  private static Catalogue<Exam> examsOf(List<Exam> exams) {
    long enrolled =
        exams.stream().mapToLong(exam -> (long) exam.students().size() + exam.inGroups()).sum();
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
    return own.exams.items();
  }

  public List<Room> rooms() {
    return own.rooms.items();
  }

  public List<Period> periods() {
    return own.periods.items();
  }

  public List<Rule> rules() {
    return own.rules;
  }

  public Weights weights() {
    return own.weights;
  }

  /** Whether an exam too large for every room that it may use takes several. */
  public boolean splitting() {
    return own.splitting;
  }

  /** Names by student id, for the students whose names are known. */
  public Map<String, String> studentNames() {
    return own.studentNames;
  }

  /** E-mail addresses by student id, for the students whose addresses are known. */
  public Map<String, String> studentEmails() {
    return own.studentEmails;
  }

  /** False for a benchmark, in which only exams in one period are at the same time. */
  public boolean byClock() {
    return own.byClock;
  }

  public Clock clock() {
    return clock;
  }

  public Policies policies() {
    return policies;
  }

  /** Whether every exam, room and period is numbered from 0, as a benchmark's are. */
  public boolean idsArePositions() {
    return own.exams.isNumbered() && own.rooms.isNumbered() && own.periods.isNumbered();
  }

  /** By student id, for the students who have any. */
  public Map<String, Arrangements> arrangements() {
    return own.arrangements;
  }

  public Arrangements arrangementsOf(String student) {
    return own.arrangements.getOrDefault(student, Arrangements.NONE);
  }

  public List<Group> groups() {
    return own.groups;
  }

  public List<Invigilator> invigilators() {
    return own.invigilators.items();
  }

  public Invigilator invigilator(String id) {
    return own.invigilators.get(id);
  }

  public boolean hasInvigilator(String id) {
    return own.invigilators.has(id);
  }

  public ExamDay examDay() {
    return own.examDay;
  }

  /** The moment up to which the season is over, if one is set. It is never saved. */
  public Optional<LocalDateTime> now() {
    return Optional.ofNullable(own.now);
  }

  /** Whether something that starts then has begun, and so is neither moved nor found at fault. */
  public boolean isPast(LocalDateTime start) {
    return own.now != null && start.isBefore(own.now);
  }

  public Exam exam(String id) {
    return own.exams.get(id);
  }

  public Room room(String id) {
    return own.rooms.get(id);
  }

  public Period period(String id) {
    return own.periods.get(id);
  }

  public boolean hasExam(String id) {
    return own.exams.has(id);
  }

  public boolean hasRoom(String id) {
    return own.rooms.has(id);
  }

  public boolean hasPeriod(String id) {
    return own.periods.has(id);
  }

  public int examPosition(String id) {
    return own.exams.position(id);
  }

  public int roomPosition(String id) {
    return own.rooms.position(id);
  }

  public int periodPosition(String id) {
    return own.periods.position(id);
  }

  /** The exams that are one question paper with this one, itself included, in their order. */
  public List<Exam> samePaper(Exam exam) {
    return papers
        .get(
            () ->
                exams().stream()
                    .collect(
                        Collectors.groupingBy(Exam::paperKey, Collectors.toUnmodifiableList())))
        .getOrDefault(exam.paperKey(), List.of(exam));
  }

  /** Who sits what, and which exams share students. Built on first use. */
  public Enrolments enrolments() {
    return own.enrolments.get(() -> new Enrolments(own.exams, own.groups));
  }

  /**
   * An id for each of the exam's candidates: its students in {@link IdOrder}, then made-up ones for
   * the members of its groups and for the rest of its head count.
   */
  public List<String> candidates(int exam) {
    return candidates
        .get(() -> IntStream.range(0, exams().size()).mapToObj(this::listCandidates).toList())
        .get(exam);
  }

  private List<String> listCandidates(int exam) {
    Enrolments enrolments = enrolments();
    int[] students = enrolments.inIdOrder(exam);
    return IntStream.range(0, exams().get(exam).size())
        .mapToObj(
            at ->
                at < students.length
                    ? enrolments.students().get(students[at])
                    : enrolments.unusedId("Candidate", at - students.length + 1))
        .toList();
  }

  /** Changes whenever anything that bears on a timetable's score does. */
  public String fingerprint() {
    return fingerprint.get(() -> Fingerprint.of(this));
  }

  /** The exams that front load applies to: the largest, with ties going to the earlier. */
  public List<Exam> largestExams() {
    return exams().stream()
        .sorted(Comparator.comparingInt(Exam::size).reversed())
        .limit(weights().frontLoad().exams())
        .toList();
  }

  public RoomNames roomNames() {
    return roomNames.get(() -> new RoomNames(rooms()));
  }

  /** Replaces the exams. Rules lose the exams that are gone, and go too when too few are left. */
  public Problem withExams(List<Exam> next) {
    Catalogue<Exam> catalogue = examsOf(countingGroups(next, own.groups));
    boolean sameEnrolments =
        next.size() == exams().size()
            && IntStream.range(0, next.size())
                .allMatch(
                    i ->
                        next.get(i).students().equals(exams().get(i).students())
                            && (own.groups.isEmpty()
                                || next.get(i).id().equals(exams().get(i).id())));
    return edited(
        fields -> {
          fields.exams = catalogue;
          fields.rules = rulesWithin(catalogue, own.rooms);
          fields.groups =
              own.groups.stream()
                  .map(
                      group ->
                          group.withExams(group.exams().stream().filter(catalogue::has).toList()))
                  .toList();
          fields.enrolments = sameEnrolments ? own.enrolments : new Lazy<>();
        });
  }

  /** Replaces the rooms. Rules lose the rooms that are gone, and go too when none is left. */
  public Problem withRooms(List<Room> next) {
    return edited(
        fields -> {
          fields.rooms = roomsOf(next);
          fields.rules = rulesWithin(own.exams, fields.rooms);
        });
  }

  public Problem withPeriods(List<Period> next) {
    return edited(fields -> fields.periods = periodsOf(next));
  }

  public Problem withRules(List<Rule> next) {
    return edited(fields -> fields.rules = List.copyOf(next));
  }

  public Problem withWeights(Weights next) {
    return edited(fields -> fields.weights = next);
  }

  public Problem withSplitting(boolean next) {
    return edited(fields -> fields.splitting = next);
  }

  public Problem withByClock(boolean next) {
    return edited(fields -> fields.byClock = next);
  }

  public Problem withStudentNames(Map<String, String> next) {
    return edited(fields -> fields.studentNames = Collections.unmodifiableMap(new TreeMap<>(next)));
  }

  public Problem withStudentEmails(Map<String, String> next) {
    return edited(
        fields -> fields.studentEmails = Collections.unmodifiableMap(new TreeMap<>(next)));
  }

  /** A student may keep arrangements while sitting no exam. */
  public Problem withArrangements(Map<String, Arrangements> next) {
    // Hashed for speed, as every candidate is looked up, but in a fixed order.
    Map<String, Arrangements> sorted = new LinkedHashMap<>(new TreeMap<>(next));
    sorted.values().removeIf(Arrangements.NONE::equals);
    return edited(fields -> fields.arrangements = Collections.unmodifiableMap(sorted));
  }

  public Problem withGroups(List<Group> next) {
    next.forEach(group -> group.exams().forEach(own.exams::position));
    return edited(
        fields -> {
          fields.groups = new Catalogue<>("group", next, Group::id, Limits.EXAMS).items();
          fields.exams = examsOf(countingGroups(exams(), next));
          fields.enrolments = next.equals(own.groups) ? own.enrolments : new Lazy<>();
        });
  }

  public Problem withInvigilators(List<Invigilator> next) {
    return edited(fields -> fields.invigilators = invigilatorsOf(next));
  }

  public Problem withExamDay(ExamDay next) {
    return edited(fields -> fields.examDay = next);
  }

  public Problem withNow(@Nullable LocalDateTime next) {
    return edited(fields -> fields.now = next);
  }

  /**
   * With the defaults of a project made today: rooms have a price, and times the computer's zone.
   */
  public Problem asNewProject() {
    Weights prices = Weights.NEW_PROJECT;
    return withWeights(weights().withRoomsOpened(prices.roomsOpened()).withDuties(prices.duties()))
        .withExamDay(examDay().withZone(ZoneId.systemDefault()));
  }

  private List<Rule> rulesWithin(Catalogue<Exam> keptExams, Catalogue<Room> keptRooms) {
    List<Rule> kept = new ArrayList<>();
    for (Rule rule : own.rules) {
      List<String> ruleRooms = rule.rooms().stream().filter(keptRooms::has).toList();
      for (List<String> ruleExams : examsWithin(rule, keptExams)) {
        // A list that had become empty would mean all of them.
        if (ruleExams.size() >= rule.kind().fewestExams()
            && ruleExams.isEmpty() == rule.exams().isEmpty()
            && ruleRooms.isEmpty() == rule.rooms().isEmpty()) {
          kept.add(rule.about(ruleExams, ruleRooms));
        }
      }
    }
    return List.copyOf(kept);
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
    return List.of(
        exams(),
        rooms(),
        periods(),
        rules(),
        weights(),
        splitting(),
        byClock(),
        studentNames(),
        studentEmails(),
        arrangements(),
        groups(),
        invigilators(),
        examDay(),
        now());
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
    return "Problem"
        + List.of(
            exams(), rooms(), periods(), rules(), weights(), splitting(), byClock(), groups());
  }
}
