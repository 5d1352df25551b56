package org.examwright.ui.start;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.examwright.io.sample.Sample;
import org.examwright.io.sample.Samples;
import org.examwright.ui.common.Icons;
import org.examwright.ui.project.Preferences;
import org.examwright.ui.project.ProjectViewModel;
import org.examwright.ui.text.Texts;
import org.kordamp.ikonli.feather.Feather;

/** What the window shows before a project is open. */
public final class StartView extends ScrollPane {
  public StartView(
      ProjectViewModel files,
      Preferences preferences,
      Runnable importSpreadsheets,
      Runnable showTutorial) {
    Label title = new Label("Examwright");
    title.getStyleClass().add("start-title");
    Label subtitle = new Label(Texts.get("start.subtitle"));
    subtitle.getStyleClass().add(Styles.TEXT_MUTED);
    VBox begin = section(Texts.get("start.start"));
    begin
        .getChildren()
        .addAll(
            card(
                "import",
                Feather.UPLOAD,
                Texts.get("start.import-spreadsheets"),
                Texts.get("start.import-detail"),
                importSpreadsheets),
            card(
                "open",
                Feather.FOLDER,
                Texts.get("start.open"),
                Texts.get("start.open-detail"),
                files::chooseAndOpen),
            card(
                "new",
                Feather.FILE_PLUS,
                Texts.get("start.new-empty-project"),
                Texts.get("start.new-detail"),
                files::newProject));
    VBox samples = section(Texts.get("start.try-sample"));
    for (Sample sample : Samples.all()) {
      samples
          .getChildren()
          .add(
              card(
                  "sample-" + sample.key(),
                  Feather.CALENDAR,
                  sample.title(),
                  sample.description(),
                  () -> files.openSample(sample)));
    }
    samples
        .getChildren()
        .add(
            card(
                "tutorial",
                Feather.BOOK_OPEN,
                Texts.get("start.tutorial"),
                Texts.get("start.tutorial-detail"),
                showTutorial));
    HBox columns = new HBox(24, begin, samples);
    Label hint = new Label(Texts.get("start.drop-hint"));
    hint.getStyleClass().add(Styles.TEXT_MUTED);
    VBox content =
        new VBox(20, new VBox(4, title, subtitle), columns, recent(files, preferences), hint);
    content.setMaxSize(860, USE_PREF_SIZE);
    StackPane centred = new StackPane(content);
    centred.setPadding(new Insets(20));
    setContent(centred);
    setFitToWidth(true);
    setFitToHeight(true);
    getStyleClass().add("start");
  }

  private static VBox section(String name) {
    Label heading = new Label(name);
    heading.getStyleClass().add("start-heading");
    VBox section = new VBox(8, heading);
    section.setPrefWidth(420);
    HBox.setHgrow(section, Priority.ALWAYS);
    return section;
  }

  private static Button card(String id, Feather icon, String name, String detail, Runnable action) {
    Label headline = new Label(name);
    headline.getStyleClass().add(Styles.TEXT_BOLD);
    Label text = new Label(detail);
    text.getStyleClass().add("detail");
    HBox face = new HBox(14, Icons.of(icon), new VBox(2, headline, text));
    face.setAlignment(Pos.CENTER_LEFT);
    Button card = new Button("", face);
    card.setId(id);
    card.setAccessibleText(name + ". " + detail);
    card.getStyleClass().add("start-card");
    card.setMaxWidth(Double.MAX_VALUE);
    card.setOnAction(event -> action.run());
    return card;
  }

  private static Node recent(ProjectViewModel files, Preferences preferences) {
    VBox section = section(Texts.get("start.recent"));
    VBox list = new VBox();
    section.getChildren().add(list);
    preferences
        .recentProperty()
        .subscribe(
            recent -> {
              list.getChildren().setAll(recent.stream().map(file -> link(file, files)).toList());
              section.setVisible(!recent.isEmpty());
              section.setManaged(!recent.isEmpty());
            });
    return section;
  }

  private static Node link(Path file, ProjectViewModel files) {
    Hyperlink name = new Hyperlink(String.valueOf(file.getFileName()));
    name.setMnemonicParsing(false);
    name.setMinWidth(USE_PREF_SIZE);
    name.setOnAction(event -> files.openRecent(file));
    Label folder = new Label(String.valueOf(file.getParent()));
    folder.getStyleClass().add(Styles.TEXT_SUBTLE);
    folder.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
    HBox row = new HBox(10, name, folder);
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }
}
