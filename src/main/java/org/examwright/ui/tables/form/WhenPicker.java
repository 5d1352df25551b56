package org.examwright.ui.tables.form;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.examwright.model.Period;
import org.examwright.model.When;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.text.Texts;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Builds a {@link When}, one alternative a line. */
public final class WhenPicker extends VBox {
  /** That of a form in which a line with every part fits. */
  public static final int WIDTH = 820;

  private static final int LINES_SHOWN = 4;
  private static final int LINE_HEIGHT = 38;

  private final List<Period> periods;
  private final Runnable changed;
  private final List<WhenLine> lines = new ArrayList<>();
  private final VBox boxes = new VBox(6);
  private final ScrollPane scroll = new ScrollPane(boxes);
  private final Button more = Icons.button("", Feather.PLUS, this::addAlternative);

  /** With {@code required}, it starts with a line even when it is given no time. */
  public WhenPicker(List<Period> periods, When initial, boolean required, Runnable changed) {
    super(4);
    this.periods = periods;
    this.changed = changed;
    initial.options().forEach(this::addLine);
    if (lines.isEmpty() && required) {
      addLine(null);
    }
    resize();
    scroll.setFitToWidth(true);
    scroll.setMinHeight(USE_PREF_SIZE);
    more.getStyleClass().add(Styles.FLAT);
    getChildren().addAll(scroll, more);
  }

  /** Throws {@link InvalidValueException} while a line says nothing. */
  public When value() {
    return new When(lines.stream().map(WhenLine::option).toList());
  }

  /** How many of the periods the times take in, as a sentence without its full stop. */
  public static String coverage(When when, List<Period> periods) {
    long inside = periods.stream().filter(when::contains).count();
    return when.hasHours()
        ? Texts.get("tables.when.overlaps", inside, periods.size())
        : Texts.get("tables.when.covers", inside, periods.size());
  }

  private void addAlternative() {
    WhenLine line = addLine(null);
    resize();
    changed.run();
    line.focus();
    scroll.setVvalue(1);
  }

  private WhenLine addLine(When.@Nullable Option option) {
    WhenLine line = new WhenLine(periods, option, changed);
    Runnable remove =
        () -> {
          lines.remove(line);
          resize();
          changed.run();
        };
    line.getChildren().add(Icons.iconButton(Texts.get("tables.when.remove"), Feather.X, remove));
    lines.add(line);
    return line;
  }

  private void resize() {
    boxes.getChildren().setAll(lines);
    Nodes.showIf(scroll, !lines.isEmpty());
    scroll.setPrefViewportHeight(LINE_HEIGHT * Math.min(LINES_SHOWN, lines.size()));
    more.setText(lines.isEmpty() ? Texts.get("tables.when.add") : Texts.get("tables.when.another"));
  }
}
