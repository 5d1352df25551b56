package org.examwright.solver.state;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.examwright.model.Problem;
import org.examwright.model.RuleKind;
import org.examwright.model.Timetable;

/** A problem compiled to arrays. It never changes, so every thread shares one. */
public final class Instance {
  private final Problem problem;
  private final Timetable start;
  private final boolean anchored;
  private final Units units;
  private final Links links;
  private final ConflictGraph graph;
  private final Proximity proximity;
  private final Domains domains;
  private final Cohorts cohorts;
  private final RoomList rooms;
  private final RoomRule[][] roomRules;
  private final SeatNeed[] needs;
  private final int[] firstPart;

  /**
   * The problem must have a room and a period, and the start must fit it.
   *
   * @param anchored whether exams that leave their starting place are counted
   * @param narrowed by exam, the periods that pre-processing has not ruled out; empty for all
   */
  public Instance(Problem problem, Timetable start, boolean anchored, List<BitSet> narrowed) {
    this.problem = problem;
    this.start = start;
    this.anchored = anchored;
    units = new Units(problem, start, anchored);
    links = new Links(problem, units);
    graph = new ConflictGraph(problem.enrolments(), units, links);
    proximity = new Proximity(problem);
    domains = new Domains(problem, units, links, narrowed);
    cohorts = new Cohorts(problem, units);
    rooms = new RoomList(problem);
    roomRules = RoomRule.byExam(problem, rooms);
    needs = new SeatNeeds(problem, start, units, rooms, roomRules).all();
    firstPart = new int[needs.length + 1];
    for (int exam = 0; exam < needs.length; exam++) {
      firstPart[exam + 1] = firstPart[exam] + needs[exam].mostRooms();
    }
  }

  public Problem problem() {
    return problem;
  }

  public int periodCount() {
    return problem.periods().size();
  }

  public Units units() {
    return units;
  }

  public Links links() {
    return links;
  }

  public ConflictGraph graph() {
    return graph;
  }

  public Proximity proximity() {
    return proximity;
  }

  public Domains domains() {
    return domains;
  }

  public RoomList rooms() {
    return rooms;
  }

  public SeatNeed need(int exam) {
    return needs[exam];
  }

  public boolean anchored() {
    return anchored;
  }

  /**
   * What the unit's students would cost on average if it and its neighbours were placed at random.
   */
  public double stake(int unit) {
    long students = 0;
    for (int shared : graph.shared(unit)) {
      students += shared;
    }
    return students * proximity.mean();
  }

  /** False where a pin or a hard rule keeps the exam to other rooms. */
  public boolean mayUse(int exam, int room) {
    return needs[exam].pinned()
        ? needs[exam].start().stream().anyMatch(share -> share.room() == room)
        : RoomRule.allow(roomRules[exam], room);
  }

  /** The exams whose rooms a hard rule ties to this one's. */
  public int[] roomPartners(int exam) {
    return Arrays.stream(roomRules[exam])
        .filter(rule -> rule.isMust(RuleKind.SAME_ROOM) || rule.isMust(RuleKind.DIFFERENT_ROOM))
        .flatMapToInt(rule -> rule.exams().stream())
        .toArray();
  }

  Timetable start() {
    return start;
  }

  Cohorts cohorts() {
    return cohorts;
  }

  int examCount() {
    return needs.length;
  }

  RoomRule[] roomRules(int exam) {
    return roomRules[exam];
  }

  /**
   * An exam's share of one room is a part. Its parts are numbered from here up to the next exam's
   * first.
   */
  int firstPart(int exam) {
    return firstPart[exam];
  }

  int partCount() {
    return firstPart[needs.length];
  }
}
