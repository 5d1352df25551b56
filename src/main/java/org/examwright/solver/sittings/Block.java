package org.examwright.solver.sittings;

import java.util.ArrayList;
import java.util.List;
import org.examwright.model.Clock;
import org.examwright.model.Interval;
import org.jspecify.annotations.Nullable;

/** The candidates of one exam who start together in one room, or in none. */
final class Block {
  final PlannedExam exam;

  /** At the exam's own length. */
  final Interval time;

  final @Nullable Venue room;

  /** Those who stay longer or sit apart. The rest are only counted. */
  final List<Candidate> special = new ArrayList<>(0);

  int members;
  int seats;
  int inHall;

  Block(PlannedExam exam, Interval time, @Nullable Venue room) {
    this.exam = exam;
    this.time = time;
    this.room = room;
  }

  void add(Candidate candidate) {
    count(candidate, 1);
    if (candidate.isSpecial()) {
      special.add(candidate);
    }
  }

  void remove(Candidate candidate) {
    count(candidate, -1);
    if (candidate.isSpecial()) {
      special.remove(candidate);
    }
  }

  private void count(Candidate candidate, int sign) {
    members += sign;
    seats += sign * candidate.seats;
    inHall += candidate.apart() ? 0 : sign;
  }

  /** Until its last candidate leaves. */
  Interval stay() {
    return stay(true);
  }

  /** The same, of those who do not sit apart. */
  Interval hallStay() {
    return stay(false);
  }

  private Interval stay(boolean withApart) {
    Interval stay = time;
    for (Candidate candidate : special) {
      if (candidate.time.end() > stay.end() && (withApart || !candidate.apart())) {
        stay = candidate.time;
      }
    }
    return stay;
  }

  /** Whether it counts against one exam a room. */
  boolean takesHall() {
    return inHall > 0 && seats > 0;
  }

  /** How long each of its parties stays: those in the hall, and each kind that sits apart. */
  List<Interval> parties() {
    List<Interval> parties = new ArrayList<>(1);
    if (inHall > 0) {
      parties.add(hallStay());
    }
    List<Candidate> kinds = new ArrayList<>(0);
    for (Candidate candidate : special) {
      if (candidate.apart() && kinds.stream().noneMatch(candidate::isLike)) {
        kinds.add(candidate);
        parties.add(candidate.time);
      }
    }
    return parties;
  }

  /** The seats that it holds when the other begins. */
  int seatsAt(Interval moment, Clock clock) {
    if (clock.reaches(time, moment)) {
      return seats;
    }
    int staying = 0;
    for (Candidate candidate : special) {
      staying += clock.reaches(candidate.time, moment) ? 1 : 0;
    }
    return staying;
  }

  /** The lowest room limit among those who are there when the other begins. */
  int limitAt(Interval moment, Clock clock) {
    int limit = Integer.MAX_VALUE;
    for (Candidate candidate : special) {
      limit = clock.reaches(candidate.time, moment) ? Math.min(limit, candidate.limit()) : limit;
    }
    return limit;
  }
}
