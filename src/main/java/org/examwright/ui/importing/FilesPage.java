package org.examwright.ui.importing;

import atlantafx.base.theme.Styles;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.examwright.io.sheet.Role;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.text.Texts;
import org.kordamp.ikonli.feather.Feather;

/** The first page: somewhere to drop the files, and what they should hold. */
final class FilesPage extends VBox {
  FilesPage(ImportViewModel model) {
    getStyleClass().add("files-page");
    Button choose =
        Icons.button(Texts.get("importing.choose-files-now"), Feather.FOLDER, model::chooseFiles);
    choose.getStyleClass().add(Styles.ACCENT);
    HBox others =
        new HBox(
            16,
            Nodes.link(Texts.get("importing.choose-folder"), model::chooseFolder),
            Nodes.link(Texts.get("importing.recipe.use-now"), model::chooseRecipe));
    others.setAlignment(Pos.CENTER);
    VBox zone =
        WizardControls.styled(
            new VBox(
                Icons.of(Feather.UPLOAD, "emblem"),
                Nodes.paragraph(
                    model.isLate()
                        ? Texts.get("importing.drop-fresh")
                        : !model.isNew()
                            ? Texts.get("importing.next.drop")
                            : Texts.get("importing.drop-your-spreadsheets-here"),
                    "page-title"),
                Nodes.paragraph(Texts.get("importing.csv-files-or-excel"), "quiet"),
                choose,
                others),
            "drop-zone");
    VBox.setVgrow(zone, Priority.ALWAYS);
    getChildren().add(zone);
    if (!model.isNew()) {
      getChildren()
          .add(
              Nodes.paragraph(
                  model.isLate()
                      ? Texts.get("importing.fresh-advice")
                      : Texts.get("importing.next.only-theirs") + "."));
      return;
    }
    Node template =
        Nodes.link(Texts.get("importing.save-a-blank-template-now"), model::saveTemplate);
    Node examples =
        Nodes.link(Texts.get("importing.try-the-example-spreadsheets"), model::tryExamples);
    getChildren()
        .addAll(
            new HBox(
                10,
                card(Role.ENROLMENTS, Texts.get("importing.who-sits-which-exam")),
                card(Role.EXAMS, Texts.get("importing.how-long-each-exam")),
                card(Role.ROOMS, Texts.get("importing.how-many-seats-each")),
                card(Role.PERIODS, Texts.get("importing.the-dates-and-times")),
                card(Role.RULES, Texts.get("importing.such-as-two-exams"))),
            Nodes.paragraph(Texts.get("importing.more-tables"), "quiet"),
            Nodes.paragraph(Texts.get("importing.own-timetable"), "quiet"),
            WizardControls.styled(
                new HBox(
                    Nodes.paragraph(Texts.get("importing.starting-from-nothing"), "quiet"),
                    template,
                    examples),
                "line"));
  }

  private static Node card(Role role, String purpose) {
    Label name = Nodes.paragraph(role.label(), "strong");
    name.setGraphic(Icons.of(WizardControls.icon(role)));
    VBox card =
        WizardControls.styled(new VBox(name, Nodes.paragraph(purpose, "quiet")), "role-card");
    HBox.setHgrow(card, Priority.ALWAYS);
    return card;
  }
}
