package org.examwright.solver.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.examwright.model.Problem;
import org.examwright.model.RuleKind;
import org.examwright.model.Words;
import org.examwright.solver.preprocess.temporal.Clause;
import org.examwright.solver.preprocess.temporal.Clauses;
import org.examwright.solver.preprocess.temporal.PeriodIndex;

/**
 * Says why a subproblem is impossible, and what to do. It never names a student with arrangements.
 */
record ProofWords(Prover prover, Subproblem core) {
  Obstacle obstacle(Possibilities left) {
    String exams = Words.exams(core.exams());
    if (left.roomsAreImpossible()) {
      return core.obstacle(
          Obstacle.Kind.ROOM_RULES,
          "No choice of rooms suits " + exams + suitabilityNote(),
          core.remedy(suitabilityNote().isEmpty() ? "" : "correct the rooms' features"));
    }
    if (left.periodsAreImpossible()) {
      return core.obstacle(
          Obstacle.Kind.TIME_RULES,
          (core.exams().size() == 1 ? "No period" : "No choice of periods")
              + " suits "
              + exams
              + lengthNote()
              + sittingsNote()
              + extraTimeNote(),
          core.remedy(moreTime()));
    }
    for (SeatDemand demand : left.demands()) {
      long most = left.supply().most(left.periodsOf(demand.exams().get(0)), demand);
      if (most < demand.seats()) {
        return core.obstacle(
            Obstacle.Kind.TOO_FEW_SEATS,
            Words.exams(demand.exams())
                + (demand.exams().size() == 1 ? " needs " : " need ")
                + wanted(demand)
                + ", but "
                + offered(demand, most)
                + (isRuled() ? "" : lengthNote()),
            core.remedy(more(demand, demand.seats() - Math.max(0, most))));
      }
    }
    return core.obstacle(
        Obstacle.Kind.TOO_FEW_SEATS,
        "The rooms for " + exams + " are open only in periods that do not suit",
        core.remedy("add a room"));
  }

  private String moreTime() {
    if (!sittingsNote().isEmpty()) {
      return "add a room, a later period or a may-run-on rule";
    }
    return isConfinedByRule() ? "" : "add periods";
  }

  /**
   * More periods are seldom any use to people who are away, or busy, just when a rule wants them.
   */
  private boolean isConfinedByRule() {
    return (core.has(Clause.Origin.STAFF) || core.has(Clause.Origin.ABSENCE))
        && core.rules().stream()
            .anyMatch(
                rule -> rule.kind() == RuleKind.ONLY_WHEN || rule.kind() == RuleKind.SAME_TIME);
  }

  private boolean isRuled() {
    return !core.clauses().isEmpty() || !core.general().rules().isEmpty();
  }

  private String wanted(SeatDemand demand) {
    boolean own = demand.form() == SeatDemand.Form.ARRANGEMENTS;
    int length =
        demand.exams().stream()
            .mapToInt(exam -> core.problem().exam(exam).minutes())
            .max()
            .orElseThrow();
    String wanted =
        Words.count(demand.seats(), demand.limit() == 1 ? "room" : "seat")
            + (demand.needs().isEmpty() ? "" : " with " + UnmetNeeds.quoted(demand.needs()))
            + (demand.exams().size() > 1 || (demand.limit() == 1 && demand.seats() > 1)
                ? " at once"
                : "")
            + (demand.minutes() > length
                ? " for " + Words.duration(demand.minutes()) + " with extra time"
                : "");
    if (own && demand.limit() == 1) {
      return wanted + ", as some students must have a room of their own";
    }
    if (own && demand.limit() != ExamNeeds.NO_LIMIT) {
      return wanted + " in rooms of at most " + Words.count(demand.limit(), "candidate");
    }
    boolean someApart =
        demand.exams().stream()
            .anyMatch(exam -> prover.needs(exam).inHalls() < core.problem().exam(exam).size());
    return wanted
        + (!own && demand.limit() > 1 && someApart ? " for those who are not seated apart" : "");
  }

  private String offered(SeatDemand demand, long most) {
    boolean narrowed = isRuled() || demand.rooms().cardinality() < core.problem().rooms().size();
    String open = narrowed ? " open to " + (demand.exams().size() == 1 ? "it" : "them") : "";
    if (most == RoomSupply.NO_ROOM) {
      return "no room is" + open;
    }
    if (demand.limit() == 1) {
      return "there " + (most == 1 ? "is" : "are") + " only " + Words.number(most) + open;
    }
    return (demand.form() == SeatDemand.Form.ONE_HALL
            ? "the largest room" + open + " has "
            : "the rooms" + open + " have ")
        + Words.number(most);
  }

  private String more(SeatDemand demand, long lacking) {
    return switch (demand.form()) {
      case ONE_HALL -> isRuled() ? "add seats" : "allow splitting over rooms or add a larger room";
      case HALLS -> isRuled() ? "add seats" : "add a room";
      case HALL_EACH -> "add a room";
      case ARRANGEMENTS ->
          "find at least "
              + Words.count(lacking, demand.limit() == 1 ? "more room" : "more seat")
              + " for these students";
    };
  }

  private String suitabilityNote() {
    List<String> choosy =
        core.exams().stream()
            .filter(
                exam ->
                    prover.needs(exam).usual().rooms().cardinality()
                        < core.problem().rooms().size())
            .toList();
    return choosy.isEmpty()
        ? ""
        : " (some rooms are reserved, or do not meet the needs of " + Words.exams(choosy) + ")";
  }

  private String lengthNote() {
    Problem problem = core.problem();
    List<String> longer =
        core.exams().stream()
            .filter(
                exam ->
                    core.general().periods().longEnoughFor(exam).cardinality()
                        < problem.periods().size())
            .toList();
    boolean past = problem.periods().stream().anyMatch(period -> problem.isPast(period.startsAt()));
    return (past ? " in the time that is left" : "")
        + (longer.isEmpty() ? "" : " (some periods are too short for " + Words.exams(longer) + ")");
  }

  private String sittingsNote() {
    PeriodIndex periods = core.general().periods();
    List<String> said =
        core.exams().stream()
            .filter(exam -> periods.fewestSittings(exam) > 1)
            .map(
                exam ->
                    Words.exam(exam)
                        + " needs "
                        + periods.fewestSittings(exam)
                        + " sittings of "
                        + Words.duration(core.problem().exam(exam).minutes()))
            .toList();
    return said.isEmpty()
        ? ""
        : " (in the seats open to it, "
            + Words.list(said)
            + ", one after another within the day's periods)";
  }

  private String extraTimeNote() {
    Map<String, Integer> longest = new LinkedHashMap<>();
    for (Clause clause : core.problem().byClock() ? core.clauses() : List.<Clause>of()) {
      List<String> exams = clause.exams();
      if (clause.origin() == Clause.Origin.CLASH) {
        for (List<ExamNeeds.RoomNeed> student : prover.sharedNeeds(exams.get(0), exams.get(1))) {
          longest.merge(exams.get(0), student.get(0).minutes(), Math::max);
          longest.merge(exams.get(1), student.get(1).minutes(), Math::max);
        }
      } else if (clause.rule().when().hasHours()) {
        longest.merge(exams.get(0), Clauses.minutes(core.problem(), clause).get(0), Math::max);
      }
    }
    List<String> said =
        longest.entrySet().stream()
            .filter(exam -> exam.getValue() > core.problem().exam(exam.getKey()).minutes())
            .map(exam -> Words.exam(exam.getKey()) + " lasts " + Words.duration(exam.getValue()))
            .toList();
    return said.isEmpty() ? "" : " (with extra time, " + Words.list(said) + ")";
  }
}
