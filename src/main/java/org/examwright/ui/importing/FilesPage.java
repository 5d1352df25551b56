package org.examwright.ui.importing;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.examwright.io.sheet.Role;
import org.examwright.ui.common.Icons;
import org.kordamp.ikonli.feather.Feather;

/** The first page: somewhere to drop the files, and what they should hold. */
final class FilesPage extends VBox {
  FilesPage(ImportViewModel model) {
    getStyleClass().add("files-page");
    Button choose = Icons.button("Choose files…", Feather.FOLDER, model::chooseFiles);
    choose.getStyleClass().add(Styles.ACCENT);
    VBox zone =
        Parts.styled(
            new VBox(
                Icons.of(Feather.UPLOAD, "emblem"),
                Parts.text(
                    model.isFresh()
                        ? "Drop the fresh enrolments here"
                        : "Drop your spreadsheets here",
                    "page-title"),
                Parts.text(
                    "CSV files or Excel workbooks, just as your records system writes them.",
                    "quiet"),
                choose),
            "drop-zone");
    VBox.setVgrow(zone, Priority.ALWAYS);
    getChildren().add(zone);
    if (model.isFresh()) {
      getChildren()
          .add(
              Parts.text(
                  "Give the whole list, not only the changes: it takes the place of the project's enrolments."
                      + " The timetable, pins and rules stay, and you will see what changes before it does."));
      return;
    }
    Hyperlink template = new Hyperlink("Save a blank template…");
    template.setOnAction(event -> model.saveTemplate());
    getChildren()
        .addAll(
            new HBox(
                10,
                card(Role.ENROLMENTS, "Who sits which exam. The only file that you need."),
                card(Role.EXAMS, "How long each exam is, and its title."),
                card(Role.ROOMS, "How many seats each has. Or type them in."),
                card(Role.PERIODS, "The dates and times. Or type them in."),
                card(Role.RULES, "Such as two exams that must be held together.")),
            Parts.styled(
                new HBox(Parts.text("Starting from nothing?", "quiet"), template), "line"));
  }

  private static Node card(Role role, String purpose) {
    Label name = Parts.text(role.label(), "strong");
    name.setGraphic(Icons.of(Parts.icon(role)));
    VBox card = Parts.styled(new VBox(name, Parts.text(purpose, "quiet")), "role-card");
    HBox.setHgrow(card, Priority.ALWAYS);
    return card;
  }
}
