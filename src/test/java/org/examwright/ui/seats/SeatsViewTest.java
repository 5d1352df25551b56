package org.examwright.ui.seats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.Parent;
import javafx.scene.input.KeyCode;
import org.examwright.ui.WindowTest;
import org.examwright.ui.tiles.Spot;
import org.examwright.ui.tiles.TileGrid;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.junit.jupiter.api.Test;

class SeatsViewTest extends WindowTest {
  @Override
  protected Parent view(Services given) {
    workspace.show(Page.SEATS);
    return new SeatsView(given);
  }

  private List<String> seats() {
    settle();
    return onWindow(() -> SeatsViewModelTest.seats(workspace));
  }

  @Test
  void candidatesAreSwappedAndDesksBlockedAndFound() {
    open(SeatsViewModelTest.seated());
    TileGrid grid = lookup("#seats-grid").query();
    drag(onWindow(() -> grid.onScreen(new Spot(0, 0))))
        .dropTo(onWindow(() -> grid.onScreen(new Spot(1, 0))));
    assertThat(seats()).startsWith("a B1", "b A3", "c A1");
    type(KeyCode.SPACE, KeyCode.END, KeyCode.ENTER);
    assertThat(seats()).startsWith("a B4");
    type(KeyCode.UP, KeyCode.B);
    settle();
    assertThat(lookup("#block-desk").queryButton().getText()).isEqualTo("Unblock desk A4");
    screenshot("seats-small");

    interact(() -> workspace.findProperty().set("e"));
    interact(() -> lookup("#seats-found").queryListView().getSelectionModel().select(0));
    assertThat(onWindow(() -> grid.captionProperty().get())).startsWith("Desk 2: e, D");
    screenshot("seats-numbered");
  }
}
