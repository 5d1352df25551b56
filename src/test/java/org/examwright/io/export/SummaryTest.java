package org.examwright.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.examwright.io.export.ReadBack.squeezed;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.examwright.model.Project;
import org.examwright.model.Rule;
import org.examwright.model.When;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SummaryTest {
  @TempDir Path folder;

  private List<String> pages(Project project, String department) throws Exception {
    return ReadBack.pages(
        ReadBack.export(
            ExportRequest.of(project, Report.SUMMARY, Format.PDF).withDepartment(department),
            folder));
  }

  @Test
  void twoPagesCountTheSeasonAndNameNoStudent() throws Exception {
    List<String> pages = pages(SiteSeason.second(), "");
    assertThat(pages).hasSize(2).noneMatch(page -> page.matches("(?s).*S\\d.*"));
    assertThat(pages.get(0)).contains("Exams4", "Students8", "exam15", "Candidateseachday");
    assertThat(pages.get(1))
        .contains(
            "Roomsused4",
            squeezed("Changes since Edition 1"),
            squeezed("new time 0"),
            squeezed("new room 2"));
  }

  @Test
  void aDepartmentsSummaryCountsOnlyItsOwn() throws Exception {
    assertThat(String.join("", pages(SiteSeason.second(), "Mathematics")))
        .contains("Exams1", "Students6", squeezed("new room 0"));
  }

  @Test
  void requestsAreCountedAndNotQuoted() throws Exception {
    Project project = SiteSeason.first();
    List<Rule> requests =
        Stream.of("Fri", "Mon")
            .map(
                day ->
                    new Rule.OnlyWhen(List.of("ALG"), When.parse(day), 10)
                        .withFrom("Mathematics")
                        .withNote("Surgery"))
            .toList();
    assertThat(pages(project.withProblem(project.problem().withRules(requests)), "").get(1))
        .contains(squeezed("Requests met 1 of 2"))
        .doesNotContain("Surgery");
  }

  @Test
  void theBoardIsToldOfHardFaults() throws Exception {
    assertThat(pages(AwkwardSeason.withClash(), "").get(0)).contains(squeezed("1 hard fault"));
  }
}
