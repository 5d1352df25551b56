package org.examwright.ui.tables.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.examwright.SmallSeason;
import org.examwright.model.RuleKind;
import org.examwright.model.When;
import org.examwright.model.Words;
import org.examwright.ui.tables.rules.RuleEditorViewModel.RuleTopic;
import org.junit.jupiter.api.Test;

class RuleEditorViewModelTest {
  private final RuleEditorViewModel model =
      new RuleEditorViewModel(RuleDraft.BLANK, SmallSeason.of("ALG s1 s2"));

  private String sentence(String... exams) {
    return Words.rule(model.rule(List.of(exams), List.of(), () -> When.NEVER));
  }

  @Test
  void aTopicOffersItsOwnRulesWithUsualNumbers() {
    assertThatThrownBy(() -> sentence("ALG")).hasMessage("Choose at least 2 exams");
    model.topic.set(RuleTopic.STUDENTS);
    assertThat(sentence("ALG")).isEqualTo("Students must have 1 h between exams");
    model.kind.set(RuleKind.AT_MOST);
    model.days.set("3");
    model.must.set(false);
    assertThat(sentence()).isEqualTo("Students should have at most 2 exams in any 3 days");
    model.topic.set(RuleTopic.INVIGILATORS);
    assertThat(sentence()).isEqualTo("Each room must have an invigilator for every 50 candidates");
    assertThat(model.advice()).contains("no room");
  }

  @Test
  void aRuleForSomeStudentsTakesOnlyKnownIds() {
    model.kind.set(RuleKind.AT_MOST);
    model.students.set("s2, s1");
    assertThat(sentence()).isEqualTo("2 students must have at most 2 exams a day");
    model.students.set("s3");
    assertThatThrownBy(this::sentence).hasMessage("There is no student s3");
  }

  @Test
  void aPreferenceNeedsACost() {
    model.must.set(false);
    model.weight.set("0");
    assertThatThrownBy(() -> sentence("ALG", "BIO")).hasMessageContaining("at least 1");
  }
}
