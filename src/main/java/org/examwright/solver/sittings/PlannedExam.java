package org.examwright.solver.sittings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.examwright.model.Exam;
import org.examwright.model.Interval;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.solver.state.ChangePrice;

/** One exam in a plan: its period and blocks, and what the officer lets it have. */
final class PlannedExam extends Part {
  static final int NOWHERE = -1;

  final Problem problem;
  final Exam exam;
  final ChangePrice changePrice;
  final List<Candidate> candidates = new ArrayList<>();
  final List<Block> blocks = new ArrayList<>(1);
  final List<Tie> ties = new ArrayList<>(0);

  /** The rules on its own times and rooms. */
  final List<Rule> rules = new ArrayList<>(0);

  /** The rules that put it before or after others. */
  final List<Rule> orders = new ArrayList<>(0);

  final boolean mayRunOn;
  boolean frontLoaded;
  int period = NOWHERE;
  int storedPeriod = NOWHERE;

  /** Where change is measured from: the promised period, or else the stored one. */
  int homePeriod = NOWHERE;

  /** Whether its period must stay. */
  boolean held;

  boolean roomsPinned;

  /**
   * The halls that such a pin gives its main sitting. Later ones may keep others that they have.
   */
  Set<Venue> pinnedHalls = Set.of();

  /** How many halls one of its sittings may have. */
  int mostHalls;

  /** Whether it counts against a limit on moved exams. */
  boolean moved;

  PlannedExam(Problem problem, Exam exam, ChangePrice changePrice) {
    this.problem = problem;
    this.exam = exam;
    this.changePrice = changePrice;
    mayRunOn = problem.policies().mayRunOn(exam);
    mostHalls = problem.splitting() || exam.maySplit() ? Integer.MAX_VALUE : 1;
  }

  boolean isPlaced() {
    return period != NOWHERE;
  }

  /** Its main sitting, without anyone's extra time. */
  Interval main() {
    return at(period);
  }

  Interval at(int somePeriod) {
    return problem.clock().at(somePeriod, exam.minutes());
  }

  /** One of its sittings, given the minute at which that starts. */
  Interval from(long start) {
    Interval main = main();
    return main.delayed((int) (start - main.start()));
  }

  /** Its distinct starts, in the order in which sittings are numbered. */
  List<Interval> starts() {
    Interval main = main();
    List<Interval> starts = new ArrayList<>(List.of(main));
    for (Block block : blocks) {
      if (block.time.start() != main.start() && !starts.contains(block.time)) {
        starts.add(block.time);
      }
    }
    if (starts.size() > 2) {
      starts.sort(Comparator.comparingLong(time -> time.distanceFrom(main)));
    }
    return starts;
  }

  /** The main sitting, and then those that the exam may have on that day. */
  List<Interval> planned() {
    if (exam.sittings() == 1) {
      return List.of(main());
    }
    long day = main().day();
    return starts().stream().limit(exam.sittings()).filter(time -> time.day() == day).toList();
  }

  boolean isSecond(Interval time) {
    return time.start() != main().start()
        && planned().stream().noneMatch(planned -> planned.start() == time.start());
  }

  /** Whether every one of its sittings has begun. */
  boolean isOver() {
    return problem.now().isPresent()
        && starts().stream().allMatch(time -> problem.isPast(time.startsAt()));
  }

  /** Those of its main sitting. */
  Set<Venue> halls() {
    Set<Venue> halls = new LinkedHashSet<>();
    for (Block block : blocks) {
      if (block.room != null && block.inHall > 0 && block.time.start() == main().start()) {
        halls.add(block.room);
      }
    }
    return halls;
  }

  /** In any of its sittings. */
  boolean hasHall() {
    return blocks.stream().anyMatch(block -> block.room != null && block.inHall > 0);
  }

  /** Whether a must keeps the other out of its halls. */
  boolean shutsOut(PlannedExam other) {
    for (Rule rule : rules) {
      if (rule.kind() == RuleKind.ALONE
          && rule.isMust()
          && !rule.exams().contains(other.exam.id())) {
        return true;
      }
    }
    return false;
  }

  static boolean listsBefore(Rule rule, PlannedExam first, PlannedExam next) {
    int at = rule.exams().indexOf(first.exam.id());
    return at >= 0 && at < rule.exams().indexOf(next.exam.id());
  }

  /** Whether its own musts allow a planned sitting then. */
  boolean mayBeAt(Interval time) {
    for (Rule rule : rules) {
      if (rule.isMust()
          && rule.kind() == RuleKind.ONLY_WHEN
          && !rule.when().covers(time.startsAt(), exam.minutes())) {
        return false;
      }
    }
    return !isRuledOut(time);
  }

  /** Whether a must, or the passing of time, keeps anyone from sitting it then. */
  boolean isRuledOut(Interval time) {
    for (Rule rule : rules) {
      if (rule.isMust()
          && rule.kind() == RuleKind.NOT_WHEN
          && rule.when().hits(time.startsAt(), time.minutes())) {
        return true;
      }
    }
    return problem.now().isPresent() && problem.isPast(time.startsAt());
  }

  @Override
  PlanCost price() {
    moved = false;
    return new ExamPricing(this).price();
  }

  @Override
  List<PlannedExam> suspects() {
    return List.of(this);
  }
}
