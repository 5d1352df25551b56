package org.examwright.ui.rota;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Parent;
import javafx.scene.input.KeyCode;
import org.examwright.ui.WindowTest;
import org.examwright.ui.tiles.Spot;
import org.examwright.ui.tiles.TileGrid;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.junit.jupiter.api.Test;

class RotaViewTest extends WindowTest {
  @Override
  protected Parent view(Services given) {
    workspace.show(Page.ROTA);
    return new RotaView(given, RotaViewModelTest.BUDGET);
  }

  private Point2D at(int row, int column) {
    return onWindow(() -> lookup("#rota-grid").<TileGrid>query().onScreen(new Spot(row, column)));
  }

  private List<String> duties() {
    settle();
    return onWindow(() -> RotaViewModelTest.duties(workspace));
  }

  @Test
  void dutiesAreDraggedCarriedPinnedRemovedAndMended() {
    open(RotaViewModelTest.staffed());
    drag(at(1, 0)).dropTo(at(2, 1));
    assertThat(duties()).containsExactlyInAnyOrder("ANN 11H", "cy 11X", "cy 12H");

    type(KeyCode.SPACE, KeyCode.DOWN);
    assertThat(lookup("#rota-caption").queryLabeled().getText()).startsWith("dee is unavailable");
    screenshot("rota-carrying");
    type(KeyCode.ESCAPE, KeyCode.RIGHT, KeyCode.SPACE, KeyCode.DOWN, KeyCode.SPACE);
    assertThat(duties()).containsExactlyInAnyOrder("ANN 11H", "cy 11X", "dee 12H");
    type(KeyCode.P);
    assertThat(duties()).contains("dee 12H pinned");

    clickOn(at(0, 0)).type(KeyCode.DELETE);
    assertThat(duties()).hasSize(2);
    assertThat(lookup("#rota-faults").queryListView().getItems()).hasSize(1);
    screenshot("rota-short");
    clickOn("#mend-rota");
    assertThat(duties()).hasSize(3);
    assertThat(lookup("#rota-changes").queryListView().getItems()).hasSize(1);
  }
}
