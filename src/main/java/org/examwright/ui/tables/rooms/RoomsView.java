package org.examwright.ui.tables.rooms;

import javafx.scene.layout.VBox;
import org.examwright.model.Room;
import org.examwright.ui.tables.examday.ExamDayControls;
import org.examwright.ui.tables.sheet.SheetPane;
import org.examwright.ui.tables.sheet.SheetViewModel;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.kordamp.ikonli.feather.Feather;

/** The Rooms page. */
public final class RoomsView extends VBox {
  public RoomsView(Services services) {
    SheetPane<Room> sheet =
        new SheetPane<>(
            new SheetViewModel<>(services, new RoomSheet(services.workspace()), Page.ROOMS));
    sheet.fill(this);
    sheet.addBelow(new ExamDayControls(services.workspace()).spacing());
    sheet.explainEmpty(Feather.HOME);
  }
}
