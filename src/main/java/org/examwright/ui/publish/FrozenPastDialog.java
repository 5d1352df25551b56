package org.examwright.ui.publish;

import atlantafx.base.theme.Styles;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Insets;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import org.examwright.model.Words;
import org.examwright.ui.common.Choices;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.common.Theme;
import org.examwright.ui.text.Texts;

/** Sets or clears the time up to which the season is over. */
final class FrozenPastDialog extends Dialog<Void> {
  FrozenPastDialog(FrozenPastViewModel model) {
    setTitle(Texts.get("publish.freeze-title"));
    RadioButton clock = new RadioButton(Texts.get("publish.freeze-by-clock"));
    RadioButton chosen = new RadioButton(Texts.get("publish.freeze-before"));
    RadioButton nothing = new RadioButton(Texts.get("publish.freeze-nothing"));
    new ToggleGroup().getToggles().addAll(clock, chosen, nothing);
    (model.followsTheClock() ? clock : model.time().isPresent() ? chosen : nothing)
        .setSelected(true);

    List<LocalDateTime> starts = model.starts();
    ComboBox<LocalDateTime> time = Choices.of(starts, Words::moment);
    time.setId("frozen-before");
    time.setAccessibleText(chosen.getText());
    model.time().or(() -> starts.stream().findFirst()).ifPresent(time::setValue);
    time.valueProperty().subscribe(() -> chosen.setSelected(true));

    VBox content =
        new VBox(
            12,
            Nodes.paragraph(Texts.get("publish.freeze-about"), Styles.TEXT_MUTED),
            clock,
            Nodes.row(chosen, time),
            nothing);
    content.setPrefWidth(470);
    content.setPadding(new Insets(16, 16, 0, 16));
    getDialogPane().setContent(content);
    getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
    setResultConverter(
        button -> {
          if (ButtonType.OK.equals(button) && clock.isSelected()) {
            model.followTheClock();
          } else if (ButtonType.OK.equals(button)) {
            model.set(Optional.ofNullable(time.getValue()).filter(any -> chosen.isSelected()));
          }
          return null;
        });
    Theme.style(this);
  }
}
