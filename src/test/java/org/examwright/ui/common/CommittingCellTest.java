package org.examwright.ui.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.examwright.model.InvalidValueException;
import org.examwright.ui.WindowTest;
import org.examwright.ui.workspace.Services;
import org.junit.jupiter.api.Test;

class CommittingCellTest extends WindowTest {
  private final ObservableList<String> rows = FXCollections.observableArrayList("Hall", "Lab");
  private final List<String> commits = new ArrayList<>();

  @Override
  protected Parent view(Services services) {
    TableColumn<String, String> column = new TableColumn<>("Room");
    column.setPrefWidth(200);
    column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(cell.getValue()));
    column.setCellFactory(
        ignored ->
            new CommittingCell<>(
                text -> text,
                (row, text) -> {
                  if (text.equals("x")) {
                    throw new InvalidValueException("Not x");
                  }
                  commits.add(row + ">" + text);
                  rows.set(rows.indexOf(row), text);
                }));
    TableView<String> table = new TableView<>(rows);
    table.getColumns().add(column);
    table.setEditable(true);
    return new VBox(table, new Button("Elsewhere"));
  }

  private Set<Node> refused() {
    return lookup(
            (Node node) ->
                node.getPseudoClassStates().contains(PseudoClass.getPseudoClass("refused")))
        .queryAll();
  }

  @Test
  void commitsOnceOnEnterOnAnotherRowAndOnLosingFocus() {
    doubleClickOn("Hall").write("A").type(KeyCode.ENTER);
    doubleClickOn("Lab").write("B").clickOn("A");
    doubleClickOn("B").write("C").clickOn("Elsewhere");
    assertThat(commits).containsExactly("Hall>A", "Lab>B", "B>C");
  }

  @Test
  void aRefusedValueIsFlaggedAndEscapeDropsIt() {
    doubleClickOn("Hall").write("x").type(KeyCode.ENTER);
    assertThat(refused()).extracting(Node::getAccessibleHelp).containsExactly("Not x");
    type(KeyCode.ESCAPE);
    assertThat(refused()).isEmpty();
    assertThat(lookup(".text-field").queryAll()).isEmpty();
    assertThat(commits).isEmpty();
  }
}
