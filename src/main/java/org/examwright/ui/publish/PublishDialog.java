package org.examwright.ui.publish;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.BiPredicate;
import javafx.event.ActionEvent;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import org.examwright.model.PublishedEdition.Status;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.common.Theme;
import org.examwright.ui.text.Texts;
import org.kordamp.ikonli.feather.Feather;

/** Asks whether the next edition is a draft or final, and for its note. */
final class PublishDialog extends Dialog<Void> {
  private static final int MOST_LINES = 5;

  /**
   * @param publishing says whether it published; if not, the dialog stays open
   */
  PublishDialog(
      PublishViewModel.Review review, BiPredicate<Status, String> publishing, Runnable afterwards) {
    setTitle(Texts.get("publish.publish"));
    RadioButton draft = new RadioButton(Texts.get("publish.as-draft", review.number()));
    RadioButton firm = new RadioButton(Texts.get("publish.as-final", review.number()));
    new ToggleGroup().getToggles().addAll(draft, firm);
    (review.usual() == Status.DRAFT ? draft : firm).setSelected(true);
    TextField note = new TextField();
    note.setId("edition-note");
    note.setPromptText(Texts.get("publish.note"));
    note.setAccessibleText(note.getPromptText());

    VBox content =
        new VBox(
            12,
            explained(draft, Texts.get("publish.about-draft")),
            explained(firm, Texts.get("publish.about-final")),
            note);
    content.setPrefWidth(500);
    content.setPadding(new Insets(16, 16, 0, 16));
    if (!review.difference().isEmpty()) {
      content.getChildren().add(Nodes.paragraph(review.difference(), Styles.TEXT_BOLD));
    }
    if (!review.faults().isEmpty()) {
      content.getChildren().add(warning(Texts.get("publish.broken"), Styles.DANGER));
    }
    review.warnings().stream()
        .limit(MOST_LINES)
        .forEach(text -> content.getChildren().add(warning(text, Styles.WARNING)));
    List<String> editions = review.editions().stream().limit(MOST_LINES).toList();
    if (!editions.isEmpty()) {
      content.getChildren().add(Nodes.paragraph(String.join("\n", editions), Styles.TEXT_MUTED));
    }

    ButtonType publish = new ButtonType(Texts.get("publish.publish"), ButtonBar.ButtonData.OK_DONE);
    getDialogPane().setContent(content);
    getDialogPane().getButtonTypes().addAll(publish, ButtonType.CANCEL);
    setResultConverter(button -> null);
    getDialogPane()
        .lookupButton(publish)
        .addEventFilter(
            ActionEvent.ACTION,
            event -> {
              event.consume();
              if (publishing.test(
                  draft.isSelected() ? Status.DRAFT : Status.FINAL, note.getText())) {
                close();
                afterwards.run();
              }
            });
    Theme.style(this);
  }

  private static Node explained(RadioButton choice, String meaning) {
    Label about = Nodes.paragraph(meaning, Styles.TEXT_MUTED);
    about.setPadding(new Insets(0, 0, 0, 26));
    return new VBox(3, choice, about);
  }

  private static Label warning(String text, String style) {
    Label label = Nodes.paragraph(text);
    label.setGraphic(Icons.of(Feather.ALERT_TRIANGLE, style));
    return label;
  }
}
