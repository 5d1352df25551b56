package org.examwright.solver.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.examwright.solver.analysis.ClockProofsTest.assertSays;
import static org.examwright.solver.analysis.ClockProofsTest.each;
import static org.examwright.solver.analysis.ClockProofsTest.must;
import static org.examwright.solver.analysis.ClockProofsTest.ruled;
import static org.examwright.solver.analysis.ClockProofsTest.season;

import java.util.List;
import java.util.Map;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Timetable;
import org.examwright.solver.preprocess.temporal.TinyProblems;
import org.junit.jupiter.api.Test;

/** The proofs about planned sittings, papers, rules for some students, and the past. */
class SittingProofsTest {
  /** A has 15 candidates, who take the hall twice. */
  private static Problem inTwoSittings(Problem problem) {
    return each(
        problem,
        exam -> exam.id().equals("A") ? exam.withUnnamedCandidates(14).withSittings(2) : exam);
  }

  private static final String TWO_SITTINGS =
      " (in the seats open to it, A needs 2 sittings of 2 h, one after another within the day's periods)";

  @Test
  void sittingsThatOutlastTheDay() {
    Problem problem = inTwoSittings(season(List.of(9, 33), "a"));
    assertSays(
        problem,
        "No period suits A" + TWO_SITTINGS,
        "Add a room, a later period or a may-run-on rule",
        ruled(problem, must(RuleKind.MAY_RUN_ON, 0)));
  }

  @Test
  void anExamThatMustFollowTheLastSitting() {
    Rule order = new Rule.Before(List.of("A", "B"), Rule.MUST);
    assertSays(
        ruled(inTwoSittings(season(List.of(9, 11), "a", "b")), order),
        "No choice of periods suits A and B" + TWO_SITTINGS + ": A must be before B",
        "Change the rule or make it a preference, or add a room, a later period or a may-run-on rule",
        ruled(inTwoSittings(season(List.of(9, 11, 13), "a", "b")), order));
  }

  @Test
  void staffWhoWouldBeInTwoRoomsAtOnce() {
    Problem problem =
        each(
            inTwoSittings(season(List.of(9, 11), "a", "b")),
            exam -> exam.withStaff(List.of("Lecturer")));
    assertThat(Analysis.of(problem, Timetable.EMPTY).obstacles())
        .map(Obstacle::message)
        .containsExactly(
            "No choice of periods suits A and B" + TWO_SITTINGS + ": Lecturer must attend A and B");
  }

  @Test
  void codesOfOnePaperShareStaffAndARoomButNotAStudent() {
    Problem problem =
        each(
            ruled(season(List.of(9), "a", "b"), must(RuleKind.ONE_EXAM_A_ROOM, 0)),
            exam -> exam.withStaff(List.of("Lecturer")).withPaper("P"));
    assertThat(Analysis.of(problem, Timetable.EMPTY).obstacles()).isEmpty();
    Problem shared = each(season(List.of(9, 14), "a", "a"), exam -> exam.withPaper("P"));
    assertThat(Analysis.of(shared, Timetable.EMPTY).obstacles())
        .first()
        .extracting(Obstacle::message)
        .asString()
        .contains("A and B are one paper");
  }

  @Test
  void aRuleForOneStudentBindsNoOtherAndDoesNotNameThem() {
    Problem problem = season(List.of(9, 14), "ab", "ac");
    for (Rule rule : List.of(must(RuleKind.AT_MOST, 1), must(RuleKind.STUDENT_BREAK, 200))) {
      assertThat(
              Analysis.of(ruled(problem, rule.withStudents(List.of("b"))), Timetable.EMPTY)
                  .obstacles())
          .isEmpty();
      assertThat(
              Analysis.of(ruled(problem, rule.withStudents(List.of("a"))), Timetable.EMPTY)
                  .obstacles())
          .singleElement()
          .extracting(Obstacle::message)
          .asString()
          .contains("1 student must")
          .doesNotContain("Student a");
    }
  }

  @Test
  void theTimeThatIsLeft() {
    Problem problem = season(List.of(9, 14), "a", "a").withNow(TinyProblems.MONDAY.atTime(12, 0));
    assertThat(Analysis.of(problem, Timetable.EMPTY).obstacles()).isNotEmpty();
    assertThat(
            Analysis.of(problem, Timetable.of(Map.of("A", Placement.of("p9", "Hall", 1))))
                .obstacles())
        .isEmpty();
  }
}
