package org.examwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Timetable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NextSeasonCommandTest {
  @TempDir Path folder;
  private PlacedSeason season;

  @BeforeEach
  void placeASeason() throws Exception {
    season = new PlacedSeason(folder);
    season
        .late(
            "rules",
            "--add",
            "rule,exams,when,weight,from;only-when,PH102,2027-01-12,5,Physics;not-when,MA101,Fri,,")
        .exiting(0);
  }

  @Test
  void datesMoveTogetherAndNoStudentStays() throws Exception {
    season.run("publish ~/p.json --as final").exiting(0);

    Invocation done =
        season.run("next-season ~/p.json --first-day 2028-01-10 -o ~/next.json").exiting(0);

    assertThat(done.out())
        .contains(
            "Thu 14 Jan 2027 is now Thu 13 Jan 2028",
            "The request from Physics: PH102 should be held during Tue 12 Jan 2027",
            "Students' absences on 2027-01-14",
            "Invigilators' absences on 2027-01-11");
    assertThat(done.err()).isEmpty();
    Project next = season.open("next.json");
    assertThat(next.problem().periods())
        .extracting(period -> period.date().toString())
        .containsExactly("2028-01-10", "2028-01-11", "2028-01-12", "2028-01-13");
    assertThat(next.problem().rules())
        .extracting(rule -> rule.when().text())
        .containsExactly("", "2028-01-13", "Fri");
    assertThat(next.problem().invigilators())
        .extracting(person -> person.unavailable().text())
        .containsExactly("", "Wed");
    assertThat(next.problem().exams()).hasSize(3);
    assertThat(next.timetable()).isEqualTo(Timetable.EMPTY);
    assertThat(next.editions()).isEmpty();
    assertThat(next.secret()).isEmpty();
    assertThat(next.recipe()).isEqualTo(season.project().recipe());
    assertThat(folder.resolve("next.json")).content().doesNotContain("S10", "example.edu");
  }

  @Test
  void resitsKeepOnlyTheirExamsAndTheirStudentsArrangements() throws Exception {
    season.write(
        "absent.csv",
        "student,exam,status;S104,PH102,Absent;S102,MA101,Deferred;S105,HI203,Withdrawn");

    Invocation done =
        season
            .run(
                "next-season ~/p.json --first-day 2027-08-19 --enrolments ~/absent.csv -o ~/next.json")
            .exiting(0);

    assertThat(done.out())
        .contains(
            "Mon 11 Jan 2027 is now Thu 19 Aug 2027, another weekday",
            "1 exam that nobody sits: HI203");
    assertThat(done.err()).contains("weekend, on Sat 21 Aug 2027", "keeps its weekday: MA101");
    Problem next = season.open("next.json").problem();
    assertThat(next.exams())
        .extracting(exam -> exam.id() + exam.students())
        .containsExactly("MA101[S102]", "PH102[S104]");
    assertThat(next.arrangements()).containsOnlyKeys("S104");
    assertThat(next.arrangementsOf("S104").unavailable().text()).isEqualTo("Fri");
    assertThat(next.rules())
        .extracting(Rule::kind)
        .containsExactly(RuleKind.BEFORE, RuleKind.NOT_WHEN);
    assertThat(next.studentEmails()).isEmpty();
  }

  @Test
  void theOldSeasonIsNotOverwritten() {
    assertThat(
            season
                .run("next-season ~/p.json --first-day 2028-01-10 -o ~/in/../p.json")
                .exiting(2)
                .err())
        .contains("would be lost");
  }
}
