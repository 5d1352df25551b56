package org.examwright.ui.timetable.edit;

import javafx.scene.control.Control;
import javafx.scene.control.Tooltip;

/** Tooltips for controls that are made by the dozen. */
public final class Tips {
  private Tips() {}

  /** A tooltip is slow to make, so it waits until the mouse comes. */
  public static void explain(Control control, String text) {
    control.setOnMouseEntered(
        event -> {
          if (control.getTooltip() == null) {
            Tooltip tip = new Tooltip(text);
            tip.setWrapText(true);
            tip.setMaxWidth(520);
            control.setTooltip(tip);
          }
        });
  }
}
