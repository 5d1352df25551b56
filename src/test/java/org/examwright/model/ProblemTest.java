package org.examwright.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.examwright.SmallSeason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProblemTest {
  private final Problem problem = SmallSeason.of("A s1 s2 s2", "B s2 s3 s1", "C s4");

  @Test
  void enrolmentsAreIndexedBothWays() {
    Enrolments enrolments = problem.enrolments();
    assertThat(enrolments.students()).containsExactly("s1", "s2", "s3", "s4");
    assertThat(enrolments.count()).isEqualTo(6);
    assertThat(enrolments.examsOf(enrolments.studentPosition("s2"))).containsExactly(0, 1);
    assertThat(enrolments.sharedStudents(0, 1)).containsExactly("s1", "s2");
    assertThat(enrolments.sharedCount(0, 2)).isZero();
  }

  @Test
  void anEditOfStudentsRebuildsTheIndex() {
    assertThat(problem.enrolments().neighboursOf(2)).isEmpty();
    Problem edited = problem.withExams(SmallSeason.of("A s1", "B s2", "C s1").exams());
    assertThat(edited.enrolments().neighboursOf(2)).containsExactly(0);
  }

  @Test
  void rulesLoseDeletedExamsAndRoomsAndGoWhenTooFewAreLeft() {
    Problem ruled =
        problem.withRules(
            List.of(
                new Rule.DifferentDay(List.of("A", "B", "C"), 0),
                new Rule.Before(List.of("A", "C"), 0),
                new Rule.OnlyRooms(List.of("A"), List.of("X"), 0)));
    assertThat(
            ruled
                .withExams(problem.exams().subList(0, 2))
                .withRooms(problem.rooms().subList(0, 2))
                .rules())
        .containsExactly(new Rule.DifferentDay(List.of("A", "B"), 0));
  }

  @Test
  void deletingTheMiddleOfAnImmediatelyBeforeRuleDoesNotJoinItsEnds() {
    Problem ruled =
        problem.withRules(List.of(new Rule.ImmediatelyBefore(List.of("A", "B", "C"), 0)));
    assertThat(ruled.withExams(List.of(problem.exam("A"), problem.exam("C"))).rules()).isEmpty();
  }

  @Test
  void anExamJoinsAPaperByItsNameOrByAnotherCode() {
    Exam a = problem.exam("A");
    Exam b = problem.exam("B").withPaper("A");
    Exam c = problem.exam("C").withPaper("Statistics");
    Problem shared = problem.withExams(List.of(a, b, c));
    assertThat(shared.samePaper(a)).containsExactly(a, b).isEqualTo(shared.samePaper(b));
    assertThat(shared.samePaper(c)).containsExactly(c);

    Problem apart = problem.withExams(List.of(a, problem.exam("B"), problem.exam("C")));
    assertThat(shared.fingerprint()).isNotEqualTo(apart.fingerprint());
    Problem noted =
        apart
            .withExams(
                List.of(
                    a.withNotes("Open book"), problem.exam("B").withInvigilatorNotes("Tables"), c))
            .withStudentEmails(Map.of("s1", "s1@example.edu"));
    assertThat(noted.fingerprint()).isEqualTo(apart.fingerprint());
  }

  @Test
  void refusesWhatCannotBe() {
    assertThatThrownBy(() -> SmallSeason.of("A", "A")).hasMessage("There are two exams called A");
    assertThatThrownBy(() -> problem.withRules(List.of(new Rule.Alone(List.of("Z"), 0))))
        .hasMessage("There is no exam called Z");
    assertThatThrownBy(() -> new Rule.Before(List.of("A", "A"), 0)).hasMessageContaining("twice");
    assertThatThrownBy(() -> new Rule.SameTime(List.of("A"), 0)).hasMessageContaining("at least 2");
    assertThatThrownBy(() -> Room.of("R", -1)).hasMessageContaining("seats must be from 0");
    assertThatThrownBy(() -> Exam.of(" ", 60, List.of())).hasMessageContaining("needs a code");
  }

  @Test
  void theFingerprintFollowsWhatIsScoredAndNothingElse() {
    Problem renamed =
        problem.withExams(problem.exams().stream().map(exam -> exam.withName("Title")).toList());
    assertThat(renamed.fingerprint()).isEqualTo(problem.fingerprint());
    assertThat(
            Stream.of(
                    problem,
                    problem.withSplitting(true),
                    problem.withWeights(Weights.DEFAULT),
                    problem.withRooms(problem.rooms().subList(0, 1)),
                    problem.withPeriods(problem.periods().subList(0, 1)),
                    problem.withRules(List.of(new Rule.Alone(List.of("A"), 0))),
                    problem.withExams(
                        problem.exams().stream().map(exam -> exam.withMinutes(1)).toList()))
                .map(Problem::fingerprint))
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @EnumSource(RuleKind.class)
  void everyKindOfRuleHasAKeyAndASentence(RuleKind kind) {
    Rule rule =
        Rule.of(
            kind,
            List.of("A", "B"),
            List.of("H"),
            When.parse("am"),
            2,
            kind.takesWeight() ? 5 : Rule.MUST);
    assertThat(rule.kind()).isEqualTo(kind);
    assertThat(RuleKind.ofKey(kind.key())).contains(kind);
    assertThat(Words.rule(rule)).containsPattern(kind.takesWeight() ? " should " : " (must|may) ");
  }
}
