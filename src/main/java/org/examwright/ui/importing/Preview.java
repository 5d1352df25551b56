package org.examwright.ui.importing;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.examwright.io.sheet.Account;
import org.examwright.io.sheet.Field;
import org.examwright.io.sheet.Plan;
import org.examwright.io.sheet.Role;
import org.examwright.io.sheet.Sheet;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.text.Texts;
import org.kordamp.ikonli.feather.Feather;

/** The top of a table as a spreadsheet shows it, with a choice of use above each column. */
final class Preview extends ScrollPane {
  private static final int MOST_ROWS = 20;
  private static final int MOST_COLUMNS = 60;

  private final ImportViewModel model;
  private final GridPane grid = WizardControls.styled(new GridPane(), "cells");

  Preview(ImportViewModel model) {
    this.model = model;
    getStyleClass().add("preview");
    setAccessibleText(Texts.get("importing.preview-of-the-table"));
    setContent(grid);
    setMinHeight(80);
    setPrefHeight(80);
  }

  void show(Plan plan, List<Account.Skipped> skipped, boolean correctable) {
    Sheet sheet = plan.sheet();
    int columns = Math.min(sheet.width(), MOST_COLUMNS);
    int rows = Math.min(sheet.height(), plan.firstRow() + MOST_ROWS);
    grid.getChildren().clear();
    for (int column = 0; column < columns && correctable; column++) {
      grid.add(head(plan, column), column + 1, 0);
    }
    if (sheet.width() > columns) {
      grid.add(
          cell(Texts.get("importing.more-columns", sheet.width() - columns), "number"),
          columns + 1,
          0);
    }
    for (int row = 0; row < rows; row++) {
      int shown = row + 1;
      Optional<String> reason =
          skipped.stream()
              .takeWhile(skip -> skip.row() <= shown)
              .filter(skip -> skip.row() == shown)
              .map(Account.Skipped::reason)
              .findFirst();
      Label number = cell(Integer.toString(shown), "number");
      reason.ifPresent(why -> number.setGraphic(Icons.of(Feather.ALERT_TRIANGLE, Styles.WARNING)));
      grid.add(number, 0, shown);
      for (int column = 0; column < columns; column++) {
        boolean used = row >= plan.firstRow() && plan.columns().get(column) != Field.IGNORED;
        Label cell =
            cell(
                sheet.cell(row, column),
                row == plan.headerRow()
                    ? "heading"
                    : reason.isPresent() ? "skipped" : used ? "used" : "unused");
        reason.ifPresent(why -> cell.setTooltip(new Tooltip(why)));
        if (row < plan.firstRow() && row != plan.headerRow()) {
          // A title is cut short rather than widening its column.
          cell.setPrefWidth(0);
        }
        grid.add(cell, column + 1, shown);
      }
    }
  }

  private Node head(Plan plan, int column) {
    List<Field> fields =
        Stream.concat(plan.role().fields().stream(), Stream.of(Field.IGNORED)).toList();
    ComboBox<Field> use =
        WizardControls.choice(
            "import-column-" + Sheet.letter(column),
            fields,
            Field::label,
            plan.columns().get(column),
            field -> model.correct((guesser, now) -> now.withColumn(column, field)));
    use.setAccessibleText(Texts.get("importing.column-use", Sheet.letter(column)));
    use.getStyleClass()
        .addAll(Styles.SMALL, plan.columns().get(column) == Field.IGNORED ? "unused" : "used");
    use.setMaxWidth(Double.MAX_VALUE);
    use.setDisable(plan.role() == Role.UNUSED);
    return WizardControls.styled(
        new VBox(Nodes.paragraph(Sheet.letter(column), "quiet"), use), "head");
  }

  private static Label cell(String text, String styleClass) {
    Label label =
        new Label((text.length() > 36 ? text.substring(0, 35) + "…" : text).replaceAll("\\R", " "));
    label.setMaxWidth(Double.MAX_VALUE);
    label.getStyleClass().addAll("value", styleClass);
    return label;
  }
}
