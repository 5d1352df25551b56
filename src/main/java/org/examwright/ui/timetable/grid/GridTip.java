package org.examwright.ui.timetable.grid;

import java.util.Objects;
import javafx.animation.PauseTransition;
import javafx.scene.control.Tooltip;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** The tooltip of whichever exam or cell the mouse rests on. */
final class GridTip {
  private final Tooltip tooltip = new Tooltip();
  private final PauseTransition pause = new PauseTransition(Duration.millis(600));
  private final Grid grid;
  private @Nullable GridPosition over;

  GridTip(Grid grid) {
    this.grid = grid;
    tooltip.setWrapText(true);
    tooltip.setMaxWidth(420);
    tooltip.setHideOnEscape(false);
  }

  void hover(@Nullable GridPosition spot, double screenX, double screenY) {
    if (!Objects.equals(spot, over)) {
      hide();
      over = spot;
    }
    if (spot != null && !tooltip.isShowing()) {
      GridContents contents = grid.geometry().contents();
      pause.setOnFinished(event -> show(contents, spot, screenX, screenY));
      pause.playFromStart();
    }
  }

  private void show(GridContents contents, GridPosition spot, double screenX, double screenY) {
    if (contents.equals(grid.geometry().contents())
        && grid.getScene() != null
        && grid.getScene().getWindow().isShowing()) {
      tooltip.setText(String.join("\n", GridWords.describe(contents, spot)));
      tooltip.show(grid.getScene().getWindow(), screenX + 14, screenY + 16);
    }
  }

  void hide() {
    over = null;
    pause.stop();
    tooltip.hide();
  }
}
