package org.examwright.solver.preprocess.temporal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.examwright.solver.preprocess.temporal.TinyProblems.ids;
import static org.examwright.solver.preprocess.temporal.TinyProblems.plain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.examwright.RandomSeason;
import org.examwright.SharedData;
import org.examwright.io.file.BadFileException;
import org.examwright.io.itc.ItcInstance;
import org.examwright.io.itc.ItcSolution;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Timetable;
import org.examwright.model.When;
import org.examwright.score.Scorer;
import org.examwright.score.Term;
import org.examwright.score.Violation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemporalRulesTest {
  private static Rule before(String... exams) {
    return new Rule.Before(List.of(exams), Rule.MUST);
  }

  private static Rule together(String... exams) {
    return new Rule.SameTime(List.of(exams), Rule.MUST);
  }

  private static Problem sharing(Problem problem, String... exams) {
    return problem.withExams(
        problem.exams().stream()
            .map(e -> List.of(exams).contains(e.id()) ? e.withStudents(List.of("s")) : e)
            .toList());
  }

  @Test
  void anImpliedRuleCarriesOnlyTheRulesThatItFollowsFrom() {
    Problem problem = plain(5, 6, before("E0", "E1"), together("E2", "E1"), before("E3", "E4"));
    List<ImpliedRule> implied = TemporalRules.of(problem).implied();
    assertThat(implied).map(ImpliedRule::toString).containsExactly("E0 {B} E2");
    assertThat(Clause.words(implied.get(0).reasons(), problem))
        .containsExactly("E0 must be before E1", "E2 and E1 must be at the same time");
  }

  @Test
  void aClashCountsAsNotEqualButAPreferenceCountsForNothing() {
    Rule wish = new Rule.Before(List.of("E0", "E3"), 5);
    Problem problem =
        sharing(plain(4, 6, together("E0", "E1"), before("E2", "E3"), wish), "E1", "E2");
    List<ImpliedRule> implied = TemporalRules.of(problem).implied();
    assertThat(implied).map(ImpliedRule::toString).containsExactly("E0 {B, Bi} E2");
    assertThat(Clause.words(implied.get(0).reasons(), problem))
        .contains("E1 and E2 share 1 student");
    assertThat(TemporalRules.withoutClashes(problem).implied()).isEmpty();
  }

  @Test
  void aRefusalNamesTheShortestCircle() {
    Rule shortCut = before("E0", "E3");
    Problem problem = plain(4, 6, before("E0", "E1", "E2", "E3"), shortCut);
    assertThat(Clause.rulesOf(TemporalRules.refusal(problem, before("E3", "E0"))))
        .containsExactly(shortCut, before("E3", "E0"));
    assertThat(TemporalRules.refusal(problem, before("E1", "E3"))).isEmpty();
  }

  @Test
  void hundredsOfExamsInOneRuleAreClosedWithinTheWorkAllowed() {
    List<String> exams = ids(400);
    TemporalRules chain = TemporalRules.of(plain(400, 2, new Rule.Before(exams, Rule.MUST)));
    assertThat(chain.complete()).isTrue();
    assertThat(chain.implied().size()).isEqualTo(399 * 398 / 2);
    for (RuleKind kind : List.of(RuleKind.SAME_TIME, RuleKind.DIFFERENT_TIME)) {
      Rule rule = Rule.of(kind, exams, List.of(), When.NEVER, 0, Rule.MUST);
      assertThat(TemporalRules.of(plain(400, 2, rule)))
          .isEqualTo(new TemporalRules(List.of(), List.of(), true));
    }
  }

  @Test
  void narrowsByLengthWhenAndOrder() {
    Rule notMonday = new Rule.NotWhen(List.of("E0"), When.parse("Mon"), Rule.MUST);
    Problem problem = plain(4, 6, notMonday, before("E0", "E1"), together("E1", "E2"));
    assertThat(Stream.of(PeriodNarrowing.allowedPeriods(problem)).map(BitSet::toString))
        .containsExactly("{2, 3, 4}", "{3, 4, 5}", "{3, 4, 5}", "{0, 1, 2, 3, 4, 5}");
  }

  @Test
  void contradictoryExamsKeepEveryPeriodWhileOthersAreStillNarrowed() {
    Problem problem = plain(4, 3, before("E0", "E1"), before("E1", "E0"), before("E2", "E3"));
    assertThat(Stream.of(PeriodNarrowing.allowedPeriods(problem)).map(BitSet::toString))
        .containsExactly("{0, 1, 2}", "{0, 1, 2}", "{0, 1}", "{1, 2}");
    assertThat(PeriodNarrowing.allowedPeriods(problem.withPeriods(List.of())))
        .allMatch(BitSet::isEmpty);
  }

  @Test
  void everyFeasibleTimetableOfATinyProblemObeysWhatIsImplied() {
    Random random = new Random(2);
    int checked = 0;
    for (int trial = 0; trial < 300; trial++) {
      Problem problem = TinyProblems.random(random);
      List<Timetable> feasible = TinyProblems.feasible(problem, Timetable.EMPTY).toList();
      assertObeyed(problem, feasible);
      checked += feasible.size();
    }
    assertThat(checked).isGreaterThan(1000);
  }

  @Test
  void narrowingKeepsEveryTimetableThatObeysItsRulesByTheClock() {
    int narrowed = 0;
    for (int seed = 0; seed < 300; seed++) {
      RandomSeason drawn = RandomSeason.withEverything(seed);
      // The careless timetable keeps neither to papers nor to the seats.
      Problem roomy =
          drawn
              .problem()
              .withExams(drawn.problem().exams().stream().map(exam -> exam.withPaper("")).toList())
              .withRooms(
                  drawn.problem().rooms().stream().map(room -> Room.of(room.id(), 100)).toList());
      RandomSeason season = new RandomSeason(roomy, drawn.timetable());
      Random random = new Random(seed);
      List<Rule> rules = new ArrayList<>(season.problem().policies().all(RuleKind.MAY_RUN_ON));
      Stream.generate(() -> TinyProblems.rule(random, season.exams()))
          .filter(rule -> !rule.kind().concernsRooms())
          .limit(60)
          .forEach(rules::add);
      Timetable timetable = season.timetable();
      List<String> placed = new ArrayList<>(timetable.placements().keySet());
      for (Violation broken :
          Scorer.score(season.problem().withRules(rules), timetable).hardViolations()) {
        rules.removeIf(rule -> rule.equals(broken.rule()));
        if (broken.term() == Term.PERIOD_UTILISATION) {
          placed.removeAll(broken.exams());
        }
      }
      rules.removeIf(rule -> !rule.kind().isPolicy() && !placed.containsAll(rule.exams()));
      Problem problem = season.problem().withRules(rules);
      BitSet[] allowed = PeriodNarrowing.allowedPeriods(problem);
      BitSet[] stopped = PeriodNarrowing.allowedPeriods(problem, () -> random.nextInt(9) == 0);
      for (String exam : placed) {
        int position = problem.examPosition(exam);
        int period = problem.periodPosition(timetable.placements().get(exam).period());
        assertThat(allowed[position].get(period)).as("seed %d, %s", seed, exam).isTrue();
        assertThat(stopped[position].get(period)).isTrue();
        narrowed += allowed[position].cardinality() < problem.periods().size() / 2 ? 1 : 0;
      }
    }
    assertThat(narrowed).isGreaterThan(300);
  }

  @Test
  void theReasonsForEachImpliedRuleAreEnoughToImplyIt() {
    Random random = new Random(3);
    List<RuleKind> kinds = List.of(RuleKind.SAME_TIME, RuleKind.BEFORE, RuleKind.DIFFERENT_TIME);
    int checked = 0;
    for (int trial = 0; trial < 200; trial++) {
      List<String> exams = new ArrayList<>(ids(7));
      List<Rule> rules = new ArrayList<>();
      for (int rule = 0; rule < 5; rule++) {
        Collections.shuffle(exams, random);
        rules.add(
            Rule.of(
                kinds.get(random.nextInt(3)),
                exams.subList(0, 2 + random.nextInt(2)),
                List.of(),
                When.NEVER,
                0,
                Rule.MUST));
      }
      Problem problem = plain(7, 7).withRules(rules);
      TemporalRules temporal = TemporalRules.of(problem);
      for (List<Clause> chain : temporal.contradictions()) {
        assertThat(
                new PeriodDomains(
                        new PeriodIndex(problem),
                        exams,
                        chain,
                        clause -> Clauses.minutes(problem, clause),
                        new StepLimit(Long.MAX_VALUE))
                    .areImpossible())
            .isTrue();
      }
      for (ImpliedRule implied :
          temporal.contradictions().isEmpty() ? temporal.implied() : List.<ImpliedRule>of()) {
        Problem reasons = problem.withRules(Clause.rulesOf(implied.reasons()));
        assertThat(
                TemporalRules.of(reasons).implied().stream()
                    .map(r -> Set.of(r.first(), r.second())))
            .contains(Set.of(implied.first(), implied.second()));
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(100);
  }

  @ParameterizedTest
  @CsvSource({
    "1,1,3",
    "2,0,2",
    "3,0,597",
    "4,0,3",
    "5,5,27",
    "6,3,94",
    "7,0,43",
    "8,1,18",
    "9,1,5",
    "10,13,713",
    "11,0,597",
    "12,0,15"
  })
  void publishedSolutionsObeyWhatIsImplied(int set, int fromRules, int withClashes)
      throws BadFileException {
    Problem problem = ItcInstance.read(SharedData.itcSet(set)).value();
    List<Timetable> published =
        new ArrayList<>(List.of(ItcSolution.read(SharedData.itcSolution(set), problem)));
    if (set == 5) {
      published.add(
          ItcSolution.read(SharedData.file("itc2007-solutions/set5-record.sln"), problem));
    }
    assertObeyed(problem, published);
    assertThat(TemporalRules.withoutClashes(problem).implied()).hasSize(fromRules);
    assertThat(TemporalRules.of(problem).implied()).hasSize(withClashes);
  }

  private static void assertObeyed(Problem problem, List<Timetable> timetables) {
    BitSet[] allowed = PeriodNarrowing.allowedPeriods(problem);
    TemporalRules temporal = TemporalRules.of(problem);
    Problem implied =
        problem.withRules(temporal.implied().stream().map(ImpliedRule::asRule).toList());
    for (Timetable timetable : timetables) {
      assertThat(temporal.contradictions()).isEmpty();
      assertThat(Scorer.score(implied, timetable).hardViolations()).isEmpty();
      timetable
          .placements()
          .forEach(
              (exam, placement) ->
                  assertThat(
                          allowed[problem.examPosition(exam)].get(
                              problem.periodPosition(placement.period())))
                      .isTrue());
    }
  }
}
