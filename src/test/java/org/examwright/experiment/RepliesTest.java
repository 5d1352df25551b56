package org.examwright.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import org.examwright.SmallSeason;
import org.examwright.io.export.ExportRequest;
import org.examwright.io.export.Exporter;
import org.examwright.io.export.Format;
import org.examwright.io.export.Report;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Timetable;
import org.examwright.model.When;
import org.examwright.score.Reply;
import org.examwright.score.Scorer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A and B share a student. A is on Monday morning, and B and C are on Tuesday. */
class RepliesTest {
  private static Rule asking(String exam, String when) {
    return new Rule.OnlyWhen(List.of(exam), When.parse(when), 10).withFrom("Law");
  }

  private static Problem season(Rule... rules) {
    return SmallSeason.of("A s1 s2", "B s1", "C s3").withRules(List.of(rules));
  }

  private static List<Reply> replies(Problem problem, Timetable timetable) {
    return new Replies(problem, timetable).all();
  }

  private static Reply reply(Problem problem) {
    return replies(problem, SmallSeason.placing(problem, "0H 3H 3X")).get(0);
  }

  @Test
  void oneThatIsMetNeedsNoReason() {
    assertThat(reply(season(asking("A", "Mon"))))
        .isEqualTo(new Reply(asking("A", "Mon"), true, ""));
  }

  @Test
  void aProofIsGivenWhereThereIsOne() {
    Rule closed = new Rule.NotWhen(List.of("A"), When.parse("Fri"), Rule.MUST);
    assertThat(reply(season(asking("A", "Fri"), closed)).reason())
        .startsWith("It cannot be done. No period suits A")
        .contains("A must not be held during Friday");
  }

  @Test
  void aProofNamesNoStudent() {
    Rule monday = new Rule.OnlyWhen(List.of("A"), When.parse("Mon"), Rule.MUST);
    Problem problem = season(asking("B", "Mon"), monday, Rule.Policy.of(RuleKind.AT_MOST, 1));
    assertThat(reply(problem).reason()).startsWith("It cannot be done. A student sits A and B");
  }

  @Test
  void otherwiseTheReasonIsWhatTheCheapestWayDoesToOthers() {
    Problem problem = season(asking("B", "Mon 13:00"), asking("A", "Mon am"));
    assertThat(reply(problem).reason())
        .isEqualTo(
            "The cheapest way found moves B to Mon 11 Jan at 13:00. That would mean 1 more student with exams back to back and 1 more student with two in a day.");
    assertThat(reply(season(asking("B", "Mon am"), asking("A", "Mon am"))).reason())
        .contains("gives 1 other exam a new time", "1 other request or preference no longer met");
  }

  @Test
  void whatNoOneMoveMendsIsLeftToTheSolver() {
    Problem problem =
        season(asking("A", "Tue"), new Rule.Before(List.of("A", "B", "C"), Rule.MUST));
    assertThat(replies(problem, SmallSeason.placing(problem, "0H 1H 2H")).get(0).reason())
        .startsWith("It cannot be done.");
    Problem chain =
        season(asking("A", "Mon 16:00"), new Rule.Before(List.of("A", "B", "C"), Rule.MUST));
    assertThat(replies(chain, SmallSeason.placing(chain, "0H 1H 2H")).get(0).reason())
        .contains("moves A to Mon 11 Jan at 16:00 and gives 2 other exams a new time");
  }

  @Test
  void examsThatMustStartTogetherMoveTogether() {
    Problem plain = SmallSeason.of("A s1", "B s2", "C s3", "D s4");
    Problem problem =
        plain.withRules(
            List.of(asking("A", "Fri"), new Rule.SameTime(List.of("A", "B", "C", "D"), Rule.MUST)));
    assertThat(replies(problem, SmallSeason.placing(problem, "0H 0H 0H 0H")).get(0).reason())
        .contains("moves A to Fri 15 Jan at 09:00 and gives 3 other exams a new time");
  }

  @Test
  void aDeclinedRequestCostsNothingAndIsStillAnswered() {
    Problem problem = season(asking("A", "Fri").withDeclined(true));
    assertThat(Scorer.score(problem, SmallSeason.placing(problem, "0H 3H 3X")).penalty()).isZero();
    assertThat(reply(problem).reason())
        .startsWith("Declined. The cheapest way found moves A to Fri");
  }

  @Test
  void anExamThatHasBegunOrHasNoPlaceMeetsNothing() {
    Problem problem = season(asking("A", "Fri"));
    assertThat(reply(problem.withNow(LocalDateTime.of(2027, 1, 11, 12, 0))).reason())
        .startsWith("It is too late");
    assertThat(replies(problem, Timetable.EMPTY))
        .containsExactly(new Reply(asking("A", "Fri"), false, "A has no place yet."));
  }

  @Test
  void theReportHasTheReasonsOfTheDepartmentThatAsked(@TempDir Path folder) throws Exception {
    Problem plain =
        season(
            asking("A", "Sat").withNote("private"),
            asking("A", "Mon").withFrom("Dr Lee"),
            asking("A", "am").withFrom("Art"));
    Problem problem =
        plain.withExams(
            plain.exams().stream()
                .map(exam -> exam.withDepartment(exam.id().equals("A") ? "Law" : "Art"))
                .toList());
    Project project =
        Project.of("Test", problem).withTimetable(SmallSeason.placing(problem, "0H 3H 3X"));
    Path out = folder.resolve("law.csv");
    Exporter.export(
        ExportRequest.of(project, Report.REQUESTS, Format.CSV)
            .withDepartment("Law")
            .withReplies(new Replies(problem, project.timetable())::all),
        out,
        fraction -> true);
    assertThat(Files.readString(out))
        .contains(
            "from,request,met,reason",
            "Dr Lee,A should be held during Monday,yes,",
            "Law,A should be held during Saturday,no,It cannot be done.")
        .doesNotContain("Art", "private");
  }
}
