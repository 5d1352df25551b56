package org.examwright.solver.sittings;

import java.util.ArrayList;
import java.util.List;
import org.examwright.model.Interval;
import org.examwright.model.Problem;
import org.examwright.model.RuleKind;
import org.jspecify.annotations.Nullable;

/**
 * Every candidate's place, with its running cost. A change marks the parts that it touches, and
 * only those are priced again. Each is logged, so that it can be taken back.
 */
final class SittingPlan {
  private sealed interface Undo {}

  private record WasIn(Candidate candidate, @Nullable Block block) implements Undo {}

  private record WasAt(PlannedExam exam, int period) implements Undo {}

  final Problem problem;
  final List<PlannedExam> exams;
  final List<Venue> rooms;

  /** The parts that break a must, in no order. */
  final List<Part> faulty = new ArrayList<>();

  private final int mostMoved;
  private final boolean anyAlone;
  private final PlanCost total = new PlanCost();
  private final List<Part> stale = new ArrayList<>();
  private final List<Undo> log = new ArrayList<>();
  private int moved;

  /** With nothing placed. */
  SittingPlan(Problem problem, List<PlannedExam> exams, List<Venue> rooms, int mostMoved) {
    this.problem = problem;
    this.exams = exams;
    this.rooms = rooms;
    this.mostMoved = mostMoved;
    anyAlone = problem.policies().has(RuleKind.ALONE);
    exams.forEach(this::touch);
  }

  PlanCost cost() {
    for (Part part : stale) {
      reprice(part);
    }
    stale.clear();
    PlanCost cost = total.copy();
    cost.add(PlanCost.Tier.FORBIDDEN, Math.max(0, moved - mostMoved));
    return cost;
  }

  private void reprice(Part part) {
    moved -= part instanceof PlannedExam exam && exam.moved ? 1 : 0;
    PlanCost cost = part.price();
    moved += part instanceof PlannedExam exam && exam.moved ? 1 : 0;
    total.replace(part.cost, cost);
    part.cost = cost;
    part.stale = false;
    if (cost.faults() > 0 && part.faultyAt == Part.SOUND) {
      part.faultyAt = faulty.size();
      faulty.add(part);
    } else if (cost.faults() == 0 && part.faultyAt != Part.SOUND) {
      Part last = faulty.remove(faulty.size() - 1);
      if (last != part) {
        faulty.set(part.faultyAt, last);
        last.faultyAt = part.faultyAt;
      }
      part.faultyAt = Part.SOUND;
    }
  }

  /** Takes out all who may move. Nobody may be left in when the period changes. */
  void lift(PlannedExam exam, int period) {
    for (Candidate candidate : exam.candidates) {
      if (!candidate.fixed) {
        put(candidate, null);
      }
    }
    if (period != exam.period) {
      log.add(new WasAt(exam, exam.period));
      setPeriod(exam, period);
    }
  }

  /**
   * @param time at the exam's own length
   */
  void put(Candidate candidate, Interval time, @Nullable Venue room) {
    List<Block> blocks = candidate.exam.blocks;
    for (int i = blocks.size() - 1; i >= 0; i--) {
      if (blocks.get(i).room == room && blocks.get(i).time.start() == time.start()) {
        put(candidate, blocks.get(i));
        return;
      }
    }
    put(candidate, new Block(candidate.exam, time, room));
  }

  void put(Candidate candidate, @Nullable Block block) {
    if (candidate.block != block) {
      log.add(new WasIn(candidate, candidate.block));
      move(candidate, block);
    }
  }

  /** A point to go back to. */
  int mark() {
    return log.size();
  }

  void rollBack(int mark) {
    while (log.size() > mark) {
      Undo undo = log.remove(log.size() - 1);
      if (undo instanceof WasIn was) {
        move(was.candidate(), was.block());
      } else if (undo instanceof WasAt was) {
        setPeriod(was.exam(), was.period());
      }
    }
  }

  /** Makes the plan as it is now the one that {@code rollBack(0)} returns to. */
  void keep() {
    log.clear();
  }

  private void setPeriod(PlannedExam exam, int period) {
    exam.period = period;
    touch(exam);
  }

  private void move(Candidate candidate, @Nullable Block to) {
    Block from = candidate.block;
    if (from != null) {
      from.remove(candidate);
      touchRoom(from);
      if (from.members == 0) {
        from.exam.blocks.remove(from);
        if (from.room != null) {
          from.room.on(from.time).blocks.remove(from);
        }
      }
    }
    candidate.block = to;
    if (to != null) {
      candidate.time = candidate.isSpecial() ? to.time.lasting(candidate.minutes) : to.time;
      if (to.members == 0) {
        to.exam.blocks.add(to);
        if (to.room != null) {
          to.room.on(to.time).blocks.add(to);
        }
      }
      to.add(candidate);
      touchRoom(to);
    }
    touch(candidate.exam);
    if (candidate.diary != null) {
      markStale(candidate.diary);
    }
  }

  private void touchRoom(Block block) {
    if (block.room != null) {
      RoomDay day = block.room.on(block.time);
      // An exam that must be alone minds who else comes and goes.
      if (anyAlone && !day.stale) {
        day.blocks.forEach(other -> markStale(other.exam));
      }
      markStale(day);
    }
  }

  private void touch(PlannedExam exam) {
    markStale(exam);
    exam.ties.forEach(this::markStale);
  }

  private void markStale(Part part) {
    if (!part.stale) {
      part.stale = true;
      stale.add(part);
    }
  }
}
