package org.examwright.ui.timetable.edit;

import java.util.List;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.examwright.model.Pin;
import org.examwright.ui.common.Command;
import org.examwright.ui.text.Texts;

/** The ways to pin some exams, as menus. */
public final class PinMenus {
  private PinMenus() {}

  public static Menu of(HandEdits edits, String label, List<String> exams) {
    Menu pins = new Menu(label);
    pins.setMnemonicParsing(false);
    pins.setDisable(edits.placed(exams).isEmpty());
    pins.getItems().setAll(choices(edits, exams));
    return pins;
  }

  public static List<MenuItem> choices(HandEdits edits, List<String> exams) {
    return List.of(
        item(Texts.get("hand.pin-both"), true, () -> edits.pin(exams, Pin.BOTH)),
        item(Texts.get("hand.pin-period"), true, () -> edits.pin(exams, Pin.PERIOD)),
        item(Texts.get("hand.pin-rooms"), true, () -> edits.pin(exams, Pin.ROOMS)),
        new SeparatorMenuItem(),
        item(Texts.get("hand.pin-none"), !edits.pinned(exams).isEmpty(), () -> edits.unpin(exams)));
  }

  public static MenuItem item(String label, boolean enabled, Runnable action) {
    return Command.of(label, action).unless(new SimpleBooleanProperty(!enabled)).itemWithoutKeys();
  }
}
