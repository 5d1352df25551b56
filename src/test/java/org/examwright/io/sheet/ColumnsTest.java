package org.examwright.io.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import org.examwright.model.Exam;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Papers, notes, addresses, and the columns that narrow a rule. */
class ColumnsTest {
  private static CleanFiles with(Role role, String rows) {
    return new CleanFiles().with(role, rows.replace('¶', '\n'));
  }

  private static List<String> questions(CleanFiles files) {
    return files.read().questions().stream().map(Question::message).toList();
  }

  @Test
  void examsHaveAPaperAndTwoKindsOfNote() {
    Problem problem =
        with(
                Role.EXAMS,
                "exam,duration,paper,notes,invigilator-notes¶HIST203,105,,Open book,¶MATH101,90,MP1,,Count the tables¶PHYS102,90,MP1,,")
            .problem();

    assertThat(problem.exams())
        .extracting(Exam::paper, Exam::notes, Exam::invigilatorNotes)
        .containsExactly(
            tuple("", "Open book", ""), tuple("MP1", "", "Count the tables"), tuple("MP1", "", ""));
  }

  @Test
  void severalColumnsJoinIntoANoteInWhichABareAnswerHasItsHeading() {
    Draft draft =
        with(
                Role.EXAMS,
                "exam,duration,Calculator?,Reading time,Other¶HIST203,105,no,,¶MATH101,90,x,10 min,Bring a ruler¶PHYS102,120,,,")
            .draft();
    Plan exams = draft.plansFor(Role.EXAMS).get(0);

    Problem problem =
        CleanFiles.problemOf(
            draft.replacing(
                exams,
                exams.withColumns(List.of(2, 3, 4), Field.NOTES).withAnswers(Answers::confirming)));

    assertThat(problem.exams())
        .extracting(Exam::notes)
        .containsExactly(
            "Calculator: no", "Calculator: yes; Reading time: 10 min; Bring a ruler", "");
  }

  @Test
  void paperOneAndPaperTwoAreNotSharedWithoutAQuestion() {
    Draft draft =
        with(
                Role.EXAMS,
                "exam,duration,paper¶HIST203,105,Paper 1¶MATH101,90,Paper 1¶PHYS102,90,Paper 2")
            .draft();
    Plan exams = draft.plansFor(Role.EXAMS).get(0);

    assertThat(draft.replacing(exams, exams.withColumn(2, Field.PAPER)).read("").questions())
        .singleElement()
        .extracting(Question::text)
        .asString()
        .contains("2 exams would be one question paper");
  }

  @Test
  void addressesComeFromAnyListOfPeople() {
    Outcome outcome =
        with(
                Role.STUDENTS,
                "student,email¶0041,Ann Lee <ann@example.edu>¶11310,mailto:bo@example.edu¶11311,ask her tutor")
            .with(Role.INVIGILATORS, "invigilator,E-mail\nI1,i1@example.edu")
            .read();

    assertThat(outcome.project().problem().studentEmails())
        .isEqualTo(Map.of("0041", "ann@example.edu", "11310", "bo@example.edu"));
    assertThat(outcome.project().problem().invigilator("I1").email()).isEqualTo("i1@example.edu");
    assertThat(outcome.account().lines())
        .contains("  Skipped part of row 4: \"ask her tutor\" is not an e-mail address.");
  }

  @Test
  void aRuleBindsOnlyItsStudentsAndNeverEveryoneInstead() {
    Outcome outcome =
        with(
                Role.RULES,
                "rule,number,exams,students,from,note¶at-most,1,,0041|11310,Support,Fatigue¶at-most,2,,99999,,¶alone,,MATH101,0041,,")
            .read();

    assertThat(outcome.project().problem().rules())
        .containsExactly(
            Rule.Policy.of(RuleKind.AT_MOST, 1)
                .withStudents(List.of("0041", "11310"))
                .withFrom("Support")
                .withNote("Fatigue"));
    assertThat(outcome.account().skipped()).isEqualTo(2);
  }

  @Test
  void anyOtherColumnOfRulesIsAQuestion() {
    assertThat(questions(with(Role.RULES, "rule,number,cohort¶at-most,1,First years")))
        .singleElement()
        .asString()
        .contains("\"cohort\"", "would not be used");
    assertThat(questions(with(Role.RULES, "rule,number,cohort¶at-most,1,"))).isEmpty();
    assertThat(
            with(Role.RULES, "rule,number,Student ID,Comment¶at-most,1,0041,Fatigue")
                .problem()
                .rules())
        .extracting(Rule::students, Rule::note)
        .containsExactly(tuple(List.of("0041"), "Fatigue"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "provisions¶0041,One exam a day",
        "provisions¶0041,25%; max 1 exam per day",
        "One exam a day¶0041,x"
      })
  void oneExamADayBecomesARuleForThatStudent(String rows) {
    Problem problem = with(Role.STUDENTS, "student," + rows).problem();

    assertThat(problem.rules())
        .filteredOn(rule -> rule.kind() == RuleKind.AT_MOST)
        .extracting(Rule::students, Rule::number, Rule::days, Rule::isMust)
        .containsExactly(tuple(List.of("0041"), 1, 1, true));
  }
}
