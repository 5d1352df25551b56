package org.examwright.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ManualViewModelTest {
  @Test
  void aSearchLeadsToItsFirstChapterAndBackEndsIt() {
    ManualViewModel model = new ManualViewModel();
    List<Chapter> shown = new ArrayList<>();
    model.shown.listen(place -> shown.add(place.chapter()));
    model.open(Bookmark.top(Chapter.WORKBENCH));
    assertThat(model.canGoBack.get()).isFalse();

    model.search.set(" pheromone");
    assertThat(model.chapters.get()).startsWith(Chapter.METHOD).doesNotContain(Chapter.WORKBENCH);
    assertThat(model.canGoBack.get()).isTrue();

    model.goBack();
    assertThat(shown).containsExactly(Chapter.WORKBENCH, Chapter.METHOD, Chapter.WORKBENCH);
    assertThat(model.chapters.get()).containsExactly(Chapter.values());
  }
}
