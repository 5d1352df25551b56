package org.examwright.ui.common;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Icons, and buttons that carry them. */
public final class Icons {
  private Icons() {}

  /** Style classes such as {@code Styles.DANGER} colour it. */
  public static FontIcon of(Feather icon, String... styleClasses) {
    FontIcon node = new FontIcon(icon);
    node.getStyleClass().addAll(styleClasses);
    return node;
  }

  /** A button with an icon and a label. */
  public static Button button(String label, Feather icon, Runnable action) {
    Button button = new Button(label, of(icon));
    button.setMnemonicParsing(false);
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setOnAction(event -> action.run());
    return button;
  }

  /** A flat button that shows only its icon; the label is its tooltip and its accessible text. */
  public static Button iconButton(String label, Feather icon, Runnable action) {
    Button button = button("", icon, action);
    button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
    button.setTooltip(new Tooltip(label));
    button.setAccessibleText(label);
    return button;
  }
}
