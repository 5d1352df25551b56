package org.examwright.score.advice;

import java.util.ArrayList;
import java.util.List;
import org.examwright.model.Clock;
import org.examwright.model.Exam;
import org.examwright.model.Interval;
import org.examwright.model.Policies;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Weights;
import org.examwright.score.Term;
import org.jspecify.annotations.Nullable;

/** Who is in one room and when, how many more it could take, and what more would cost. */
final class RoomUse {
  /**
   * The stays that start together.
   *
   * @param own one of the exam that is being priced, if there is one
   */
  private record SharedStart(
      RoomStay longest, int candidates, int lengths, @Nullable RoomStay own) {}

  private final ExamIndex index;
  private final Problem problem;
  private final Clock clock;
  private final Room room;
  private final int capacity;
  private final List<Rule> closures = new ArrayList<>();
  private final List<Rule> turnarounds;
  private final List<Rule> oneExam;
  private final Policies.Staffing staffing;
  private final int reach;
  private final List<RoomStay> stays = new ArrayList<>();

  RoomUse(ExamIndex index, Room room) {
    this.index = index;
    this.room = room;
    problem = index.problem();
    clock = problem.clock();
    capacity = room.capacity();
    turnarounds = rules(RuleKind.TURNAROUND);
    oneExam = rules(RuleKind.ONE_EXAM_A_ROOM);
    staffing = problem.policies().staffing(room.id());
    reach = turnarounds.stream().mapToInt(Rule::number).max().orElse(0);
  }

  private List<Rule> rules(RuleKind kind) {
    return problem.policies().has(kind) ? problem.policies().in(room.id(), kind) : List.of();
  }

  void close(Rule closure) {
    closures.add(closure);
  }

  void add(RoomStay stay) {
    stays.add(stay);
  }

  void removeAllOf(int exam) {
    stays.removeIf(stay -> stay.exam() == exam);
  }

  Room room() {
    return room;
  }

  int capacity() {
    return capacity;
  }

  List<RoomStay> during(Interval time) {
    return stays.stream().filter(stay -> clock.overlap(time, stay.time())).toList();
  }

  boolean opensAt(Interval time) {
    return stays.stream().anyMatch(stay -> clock.startTogether(time, stay.time()));
  }

  /** The seats that stay free throughout, under this limit and those of the others in the room. */
  int freeSeats(Interval time, int limit) {
    List<RoomStay> near = near(time);
    int free = freeAt(time, near, limit);
    for (RoomStay other : near) {
      if (clock.reaches(time, other.time())) {
        free = Math.min(free, freeAt(other.time(), near, limit));
      }
    }
    return free;
  }

  private int freeAt(Interval moment, List<RoomStay> near, int limit) {
    int most = Math.min(capacity, limit);
    int taken = 0;
    for (RoomStay stay : near) {
      if (clock.reaches(stay.time(), moment)) {
        taken += stay.seatsAt(moment, clock);
        most = Math.min(most, stay.kind().limit());
      }
    }
    return most - taken;
  }

  /** Whether the musts on closing, turning round and sharing the room let these candidates in. */
  boolean admits(int exam, Interval time, boolean apart) {
    for (Rule closure : closures) {
      if (closure.isMust() && closure.when().hits(time.startsAt(), time.minutes())) {
        return false;
      }
    }
    for (RoomStay other : near(time)) {
      boolean tooSoon =
          !startTogether(time, other.time())
              && turnarounds.stream()
                  .anyMatch(rule -> rule.isMust() && time.closerThan(rule.number(), other.time()));
      boolean barred =
          other.exam() != exam
              && clock.overlap(time, other.time())
              && ((!apart
                      && !other.apart()
                      && !index.isOnePaper(exam, other.exam())
                      && oneExam.stream().anyMatch(Rule::isMust))
                  || (!apart && index.shutsOut(exam, other.exam()))
                  || (!other.apart() && index.shutsOut(other.exam(), exam)));
      if (tooSoon || barred) {
        return false;
      }
    }
    return true;
  }

  private List<RoomStay> near(Interval time) {
    List<RoomStay> near = new ArrayList<>();
    for (RoomStay stay : stays) {
      if (stay.time().closerThan(reach, time)) {
        near.add(stay);
      }
    }
    return near;
  }

  /** Adds what all of a lifted exam's stays in this room would cost. */
  void price(List<RoomStay> own, Cost cost) {
    Exam exam = index.exam(own.get(0).exam());
    long from = Long.MAX_VALUE;
    long to = Long.MIN_VALUE;
    for (RoomStay stay : own) {
      priceAlone(exam, stay, cost);
      from = Math.min(from, stay.time().start());
      to = Math.max(to, stay.time().end());
    }
    // Whole openings, as far as any that it touches can reach. What lies beyond cancels out.
    List<RoomStay> around = near(new Interval(from, to, Interval.NO_PERIOD));
    if (!around.isEmpty()) {
      for (RoomStay stay : around) {
        from = Math.min(from, stay.time().start());
        to = Math.max(to, stay.time().end());
      }
      around = turnarounds.isEmpty() ? around : near(new Interval(from, to, Interval.NO_PERIOD));
      Cost before = new Cost();
      assess(around, own.get(0).exam(), before);
      cost.subtract(before);
    }
    around.addAll(own);
    assess(around, own.get(0).exam(), cost);
  }

  private void priceAlone(Exam exam, RoomStay stay, Cost cost) {
    cost.addPenalty(room.penalty());
    if (exam.needsRoom() && !room.suits(stay.kind().needsFor(exam))) {
      cost.add(Fault.of(Term.UNSUITABLE_ROOM, exam.id(), 0).in(stay));
    }
    for (Rule closure : closures) {
      if (closure.when().hits(stay.time().startsAt(), stay.time().minutes())) {
        cost.add(Fault.of(closure, exam.id(), List.of()).in(stay));
      }
    }
  }

  /** Adds the cost of the room's openings, and as faults those that the exam has a part in. */
  private void assess(List<RoomStay> all, int exam, Cost cost) {
    Weights weights = problem.weights();
    List<SharedStart> opened = new ArrayList<>(2);
    for (int first = 0; first < all.size(); first++) {
      SharedStart start = startOf(all, first, exam);
      if (start == null) {
        continue;
      }
      Interval time = start.longest().time();
      cost.addPenalty((start.lengths() - 1L) * weights.mixedDurations());
      if (freeAt(time, all, capacity) < 0) {
        overfull(present(all, time), time, exam, cost);
      }
      if (start.candidates() > 0) {
        cost.addPenalty(
            weights.roomsOpened() + (long) weights.duties() * staffing.duties(start.candidates()));
        for (Rule rule : oneExam) {
          checkOneExam(rule, present(all, time), exam, cost);
        }
        for (Rule rule : turnarounds) {
          opened.forEach(other -> checkTurnaround(rule, start, other, all, cost));
        }
        opened.add(start);
      }
    }
  }

  /** Null unless the stay is the first listed of those that start together. */
  private @Nullable SharedStart startOf(List<RoomStay> all, int first, int exam) {
    RoomStay longest = all.get(first);
    RoomStay own = null;
    int candidates = 0;
    int lengths = 0;
    for (int i = 0; i < all.size(); i++) {
      RoomStay stay = all.get(i);
      if (startTogether(stay.time(), longest.time())) {
        if (i < first) {
          return null;
        }
        if (stay.seats() > 0 && (candidates == 0 || stay.time().end() > longest.time().end())) {
          longest = stay;
        }
        own = own == null && stay.exam() == exam ? stay : own;
        candidates += stay.seats();
        lengths += repeatsLength(all, i) ? 0 : 1;
      }
    }
    return new SharedStart(longest, candidates, lengths, own);
  }

  private boolean repeatsLength(List<RoomStay> all, int at) {
    RoomStay stay = all.get(at);
    for (int i = 0; i < at; i++) {
      if (all.get(i).length() == stay.length() && startTogether(all.get(i).time(), stay.time())) {
        return true;
      }
    }
    return false;
  }

  private boolean startTogether(Interval one, Interval other) {
    return one.start() == other.start() && (problem.byClock() || one.period() == other.period());
  }

  private List<RoomStay> present(List<RoomStay> all, Interval moment) {
    List<RoomStay> present = new ArrayList<>(all);
    present.removeIf(stay -> !clock.reaches(stay.time(), moment));
    return present;
  }

  private void overfull(List<RoomStay> present, Interval moment, int exam, Cost cost) {
    RoomStay own = ownIn(present, exam);
    if (own == null) {
      cost.addHard(1);
      return;
    }
    int lacking = -capacity;
    for (RoomStay stay : present) {
      lacking += stay.seatsAt(moment, clock);
    }
    Fault fault =
        new Fault(
            Term.ROOM_OCCUPANCY, index.id(exam), others(present, exam), Math.max(0, lacking), null);
    cost.add(fault.in(own).with(handover(own, present)));
  }

  private void checkOneExam(Rule rule, List<RoomStay> present, int exam, Cost cost) {
    present.removeIf(stay -> stay.apart() || stay.seats() == 0);
    if (present.stream().allMatch(stay -> index.isOnePaper(stay.exam(), present.get(0).exam()))) {
      return;
    }
    RoomStay own = ownIn(present, exam);
    if (own == null) {
      count(rule, cost);
    } else {
      cost.add(Fault.of(rule, index.id(exam), others(present, exam)).with(handover(own, present)));
    }
  }

  private void checkTurnaround(
      Rule rule, SharedStart one, SharedStart other, List<RoomStay> all, Cost cost) {
    if (!one.longest().time().closerThan(rule.number(), other.longest().time())) {
      return;
    }
    RoomStay own = one.own() == null ? other.own() : one.own();
    if (own == null) {
      count(rule, cost);
      return;
    }
    Interval theirs = (one.own() == null ? one : other).longest().time();
    List<RoomStay> blocking =
        all.stream().filter(stay -> startTogether(stay.time(), theirs)).toList();
    cost.add(
        Fault.of(rule, index.id(own.exam()), others(blocking, own.exam()))
            .in(own)
            .with(handover(one.longest(), List.of(other.longest()))));
  }

  private static void count(Rule rule, Cost cost) {
    cost.addHard(rule.isMust() ? 1 : 0);
    cost.addPenalty(rule.weight());
  }

  private static @Nullable RoomStay ownIn(List<RoomStay> some, int exam) {
    for (RoomStay stay : some) {
      if (stay.exam() == exam) {
        return stay;
      }
    }
    return null;
  }

  private List<String> others(List<RoomStay> some, int exam) {
    List<String> others = new ArrayList<>(some.size());
    for (RoomStay stay : some) {
      if (stay.exam() != exam && !others.contains(index.id(stay.exam()))) {
        others.add(index.id(stay.exam()));
      }
    }
    return others;
  }

  private Fault.@Nullable Handover handover(RoomStay own, List<RoomStay> others) {
    for (RoomStay other : others) {
      if (other.time().start() != own.time().start()) {
        return Fault.Handover.of(
            index.id(own.exam()), own.time(), index.id(other.exam()), other.time());
      }
    }
    return null;
  }
}
