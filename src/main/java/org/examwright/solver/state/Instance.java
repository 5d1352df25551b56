package org.examwright.solver.state;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.RuleKind;
import org.examwright.model.Timetable;

/**
 * A problem compiled to arrays. It never changes, so every thread shares one. Its exams are the
 * problem's {@link Parties}.
 */
public final class Instance {
  private final Problem problem;
  private final Timetable start;
  private final ChangePrice price;
  private final boolean anchored;
  private final Parties parties;
  private final Starts starts;
  private final Overruns overruns;
  private final Journeys journeys;
  private final long[][] fees;
  private final Units units;
  private final Links links;
  private final ConflictGraph graph;
  private final Proximity proximity;
  private final NewTimes newTimes;
  private final Domains domains;
  private final Cohorts cohorts;
  private final RoomList rooms;
  private final RoomRule[][] roomRules;
  private final SeatNeed[] needs;
  private final int[] firstPart;

  /**
   * The problem must have a period and the rooms that it needs.
   *
   * @param narrowed by exam, the periods that pre-processing has not ruled out; empty for all
   */
  public Instance(SearchProblem given, List<BitSet> narrowed) {
    problem = given.problem();
    start = given.start();
    price = given.price();
    anchored = price.anchors();
    parties = new Parties(given);
    starts = new Starts(problem);
    units = new Units(problem, parties, start, anchored);
    links = new Links(problem, parties, units);
    graph = new ConflictGraph(problem, units, links);
    proximity = new Proximity(problem);
    overruns = new Overruns(problem, parties, units, proximity);
    newTimes = new NewTimes(problem, units, price);
    domains = new Domains(problem, parties, units, links, newTimes, narrowed);
    cohorts = new Cohorts(problem, parties, units);
    rooms = new RoomList(problem, parties, starts);
    journeys = new Journeys(problem, parties, rooms);
    fees =
        IntStream.range(0, parties.count())
            .mapToObj(exam -> rooms.fees(parties.get(exam)))
            .toArray(long[][]::new);
    roomRules = RoomRule.byExam(problem, parties, rooms);
    needs = new SeatNeeds(problem, parties, start, units, rooms, roomRules).all();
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

  /** Whether opening and staffing rooms costs anything. */
  public boolean pricesRooms() {
    return problem.weights().roomsOpened() + problem.weights().duties() > 0;
  }

  /** The share of the season's seats that its exams need, from 0 to 1. */
  public double fullness() {
    long needed = IntStream.range(0, units.count()).mapToLong(units::seats).sum();
    long seats = problem.rooms().stream().mapToLong(Room::capacity).sum() * starts.count();
    return Math.min(1, (double) needed / Math.max(1, seats));
  }

  public ChangePrice price() {
    return price;
  }

  NewTimes newTimes() {
    return newTimes;
  }

  /** Whether exams that leave their starting place are counted. */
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

  /** False where a pin, a need or a hard rule keeps the exam to other rooms. */
  public boolean mayUse(int exam, int room) {
    return needs[exam].pinned()
        ? needs[exam].start().stream().anyMatch(share -> share.room() == room)
        : needs[exam].suits(room) && RoomRule.allow(roomRules[exam], room);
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

  public Overruns overruns() {
    return overruns;
  }

  Parties parties() {
    return parties;
  }

  Starts starts() {
    return starts;
  }

  Journeys journeys() {
    return journeys;
  }

  /** By exam, then by cell. */
  long[][] fees() {
    return fees;
  }

  public Cohorts cohorts() {
    return cohorts;
  }

  public int examCount() {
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
