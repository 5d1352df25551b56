package org.examwright.solver.analysis;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Timetable;
import org.examwright.model.Words;
import org.examwright.solver.preprocess.temporal.Clause;
import org.examwright.solver.preprocess.temporal.PeriodIndex;
import org.examwright.solver.preprocess.temporal.StepLimit;
import org.examwright.solver.preprocess.temporal.TiedExams;

/** Proves cases impossible, and says why in as few exams and rules as it can. */
final class Prover {
  private static final long STEPS = 40_000_000;
  private static final long STEPS_PER_PROOF = 500_000;
  private static final long STEPS_PER_EXPLANATION = 10_000_000;

  private final Problem problem;
  private final Timetable timetable;
  private final RoomSupply seats;
  private final StepLimit work = new StepLimit(STEPS);

  Prover(Problem problem, Timetable timetable) {
    this.problem = problem;
    this.timetable = timetable;
    seats = new RoomSupply(problem, new PeriodIndex(problem), problem.rules());
  }

  /** The seats under all the problem's closures. */
  RoomSupply seats() {
    return seats;
  }

  /** An exam that the officer has split by hand may stay split. */
  boolean maySplit(String exam) {
    return problem.splitting()
        || problem.exam(exam).maySplit()
        || timetable.placementOf(exam).filter(place -> place.seatings().size() > 1).isPresent();
  }

  Possibilities choices(Subproblem part, StepLimit allowance) {
    return new Possibilities(part, this::maySplit, allowance);
  }

  boolean isImpossible(Subproblem part) {
    return isImpossible(part, work);
  }

  private boolean isImpossible(Subproblem part, StepLimit allowance) {
    Possibilities choices = choices(part, allowance.atMost(STEPS_PER_PROOF));
    return choices.roomsAreImpossible() || choices.countingSeats().periodsAreImpossible();
  }

  /** The smallest part of an impossible case that is still impossible. */
  Subproblem core(Subproblem impossible) {
    StepLimit allowance = work.atMost(STEPS_PER_EXPLANATION);
    return impossible.smallest(part -> isImpossible(part, allowance), allowance);
  }

  /**
   * The culprits, with only the clauses and closures of a case that a claim about them needs.
   *
   * @param claim true of the whole case's choices
   */
  Subproblem grounds(Subproblem whole, List<String> culprits, Predicate<Possibilities> claim) {
    Set<String> named = new HashSet<>(culprits);
    List<Clause> nearby =
        TiedExams.components(whole.clauses()).stream()
            .filter(component -> Clause.examsOf(component).stream().anyMatch(named::contains))
            .flatMap(List::stream)
            .toList();
    StepLimit allowance = work.atMost(STEPS_PER_EXPLANATION);
    Subproblem lean =
        including(culprits, nearby, whole.seats())
            .withFewestRules(
                part -> claim.test(choices(part, allowance).countingSeats()), allowance);
    return including(culprits, lean.clauses(), lean.seats());
  }

  private static Subproblem including(List<String> exams, List<Clause> clauses, RoomSupply seats) {
    return new Subproblem(
        Stream.concat(exams.stream(), Clause.examsOf(clauses).stream()).distinct().toList(),
        clauses,
        seats);
  }

  /** Puts an impossible case into words. */
  Obstacle describe(Subproblem core) {
    Possibilities choices = choices(core, new StepLimit(STEPS_PER_PROOF));
    String exams = Words.exams(core.exams());
    if (choices.roomsAreImpossible()) {
      return core.obstacle(
          Obstacle.Kind.ROOM_RULES, "No choice of rooms suits " + exams, relax(core, ""));
    }
    if (choices.periodsAreImpossible()) {
      return core.obstacle(
          Obstacle.Kind.TIME_RULES,
          (core.exams().size() == 1 ? "No period" : "No choice of periods")
              + " suits "
              + exams
              + lengthNote(core),
          relax(core, ", or add periods"));
    }
    for (Possibilities.Party party : choices.parties()) {
      BitSet periods = choices.periodsOf(party.exams().get(0));
      long most = core.seats().most(periods, party.rooms(), party.oneRoom());
      if (most < party.candidates()) {
        return tooFewSeats(core, party, most);
      }
    }
    return core.obstacle(
        Obstacle.Kind.TOO_FEW_SEATS,
        "The rooms for " + exams + " are open only in periods that do not suit",
        relax(core, ", or add a room"));
  }

  private static String relax(Subproblem core, String otherwise) {
    int rules = Clause.rulesOf(core.clauses()).size() + core.seats().closures().size();
    return "Change "
        + (rules == 1 ? "the rule" : "one of these rules")
        + " or make it a preference"
        + otherwise;
  }

  private String lengthNote(Subproblem core) {
    int shortest = problem.periods().stream().mapToInt(Period::minutes).min().orElse(0);
    List<String> longer =
        core.exams().stream().filter(exam -> problem.exam(exam).minutes() > shortest).toList();
    return longer.isEmpty() ? "" : " (some periods are too short for " + Words.exams(longer) + ")";
  }

  private Obstacle tooFewSeats(Subproblem core, Possibilities.Party party, long most) {
    boolean one = party.exams().size() == 1;
    boolean ruled = !core.clauses().isEmpty() || !core.seats().closures().isEmpty();
    String open = ruled ? " open to " + (one ? "it" : "them") : "";
    String supply =
        most == RoomSupply.NO_ROOM
            ? "no room is" + open
            : (party.oneRoom()
                    ? "the largest room" + open + " has "
                    : "the rooms" + open + " have ")
                + Words.number(most);
    String more =
        party.oneRoom() ? "Allow splitting over rooms or add a larger room" : "Add a room";
    return core.obstacle(
        Obstacle.Kind.TOO_FEW_SEATS,
        Words.exams(party.exams())
            + (one ? " needs " : " need ")
            + Words.count(party.candidates(), "seat")
            + (one ? "" : " at once")
            + ", but "
            + supply
            + (ruled ? "" : lengthNote(core)),
        ruled ? relax(core, ", or add seats") : more);
  }
}
