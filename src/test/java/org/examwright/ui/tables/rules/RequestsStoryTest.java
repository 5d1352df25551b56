package org.examwright.ui.tables.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Parent;
import org.examwright.SmallSeason;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.When;
import org.examwright.ui.WindowTest;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.junit.jupiter.api.Test;

class RequestsStoryTest extends WindowTest {
  @Override
  protected Parent view(Services services) {
    workspace.show(Page.RULES);
    return new RulesView(services);
  }

  private static Rule asking(String exam, String when, String from) {
    return new Rule.OnlyWhen(List.of(exam), When.parse(when), 10).withFrom(from);
  }

  @Test
  void anOfficerGrantsOneRequestAndDeclinesAnother() {
    Rule own = Rule.Policy.of(RuleKind.AT_MOST, 1).withStudents(List.of("s3"));
    Problem problem =
        SmallSeason.of("LAW101 s1 s2", "BIO202 s1", "ART303 s3")
            .withRules(
                List.of(
                    asking("BIO202", "Mon 13:00", "Biology")
                        .withNote("The examiner is away on Tuesday"),
                    asking("ART303", "Sat", "Art"),
                    asking("LAW101", "Mon", "Law"),
                    own));
    open(Project.of("Test", problem).withTimetable(SmallSeason.placing(problem, "0H 3H 3X")));
    screenshot("rules-with-requests");
    clickOn("3 requests");
    settle();
    screenshot("requests");

    clickOn("Grant");
    settle();
    assertThat(workspace.problem().rules().get(0).isMust()).isTrue();
    assertThat(workspace.timetable().placements().get("BIO202").period()).isEqualTo("1");

    clickOn("Decline");
    settle();
    assertThat(workspace.problem().rules())
        .map(Rule::isDeclined)
        .containsExactly(false, true, false, false);
    assertThat(workspace.problem().rules())
        .allMatch(rule -> RuleDraft.of(rule).rule().equals(rule));
    clickOn("All rules");
    assertThat(lookup("Declined").tryQuery()).isPresent();

    List<Rule> saved = new ArrayList<>();
    interact(
        () ->
            RuleEditor.open(
                "Edit rule", problem, RuleDraft.of(own), draft -> saved.add(draft.rule())));
    settle();
    screenshot("rule-for-one-student");
    clickOn("Save rule");
    assertThat(saved).containsExactly(own);
  }
}
