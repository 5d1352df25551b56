package org.examwright.ui.timetable;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.examwright.model.Exam;
import org.examwright.model.Words;
import org.examwright.ui.common.EmptyState;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.common.Theme;
import org.examwright.ui.text.Texts;
import org.examwright.ui.timetable.edit.EditWords;
import org.examwright.ui.timetable.edit.LineLists;
import org.examwright.ui.timetable.grid.GridView;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The exams that have no place, largest first, to be dragged or keyed into the grid. */
public final class UnplacedView extends BorderPane {
  private final Workspace workspace;
  private final ListView<Exam> list =
      LineLists.list(
          UnplacedView::line, exam -> EditWords.title(exam) + ", " + EditWords.sizeAndLength(exam));
  private @Nullable GridView draggingTo;
  private boolean refilling;

  public UnplacedView(Services services) {
    workspace = services.workspace();
    list.setId("unplaced");
    list.setAccessibleText(Texts.get("timetable.unplaced-list"));
    list.getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, was, now) -> {
              if (!refilling) {
                select();
              }
            });
    list.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ENTER) {
            place();
            event.consume();
          }
        });
    list.setOnMouseClicked(
        event -> {
          if (event.getClickCount() == 2) {
            place();
          } else {
            select();
          }
        });
    list.setOnDragDetected(this::startDrag);
    list.addEventFilter(
        MouseEvent.MOUSE_DRAGGED,
        event -> {
          if (draggingTo != null) {
            draggingTo.dragged(event);
          }
        });
    list.addEventFilter(MouseEvent.MOUSE_RELEASED, this::endDrag);
    Button place = Icons.button(Texts.get("timetable.place"), Feather.MOVE, this::place);
    place.disableProperty().bind(list.getSelectionModel().selectedItemProperty().isNull());
    VBox side =
        new VBox(place, Nodes.paragraph(Texts.get("timetable.place-advice"), Styles.TEXT_MUTED));
    side.getStyleClass().add("list-side");
    setCenter(list);
    setRight(side);
    getStylesheets().add(Theme.sheet("timetable.css"));
    UnplacedViewModel model = new UnplacedViewModel(services);
    model.exams.subscribe(
        exams -> {
          show(exams);
          Nodes.showIf(side, !exams.isEmpty());
        });
    list.placeholderProperty().bind(model.emptiness.map(UnplacedView::placeholder));
  }

  private void show(List<Exam> exams) {
    refilling = true;
    list.getSelectionModel().clearSelection();
    list.getItems().setAll(exams);
    exams.stream()
        .filter(exam -> workspace.selection().equals(List.of(exam.id())))
        .forEach(list.getSelectionModel()::select);
    refilling = false;
  }

  private static Node placeholder(UnplacedViewModel.Emptiness why) {
    Feather icon =
        switch (why) {
          case NO_EXAMS -> Feather.FILE_TEXT;
          case NO_MATCH -> Feather.SEARCH;
          case ALL_PLACED -> Feather.CHECK_CIRCLE;
        };
    return new EmptyState(
        icon,
        Texts.of("timetable.unplaced-empty", why),
        Texts.of("timetable.unplaced-advice", why));
  }

  private boolean select() {
    Exam exam = list.getSelectionModel().getSelectedItem();
    if (exam != null) {
      workspace.select(List.of(exam.id()));
    }
    return exam != null;
  }

  private void place() {
    if (select()) {
      GridView.beside(this).ifPresent(GridView::pickUp);
    }
  }

  private void startDrag(MouseEvent event) {
    if (event.isPrimaryButtonDown() && isOnALine(event) && select()) {
      draggingTo = GridView.beside(this).orElse(null);
      if (draggingTo != null) {
        draggingTo.dragStarted(event);
      }
    }
  }

  private static boolean isOnALine(MouseEvent event) {
    return event.getTarget() instanceof Node target
        && Stream.iterate(target, Objects::nonNull, Node::getParent)
            .anyMatch(node -> node instanceof ListCell<?> cell && !cell.isEmpty());
  }

  private void endDrag(MouseEvent event) {
    if (draggingTo != null) {
      draggingTo.dragEnded(event);
      draggingTo = null;
    }
  }

  private static Node line(Exam exam) {
    return Nodes.row(
        Icons.of(Feather.MORE_VERTICAL),
        Nodes.rigid(Nodes.label(Words.exam(exam.id()), Styles.TEXT_BOLD)),
        Nodes.growing(Nodes.label(exam.name())),
        Nodes.rigid(Nodes.label(EditWords.sizeAndLength(exam), Styles.TEXT_MUTED)));
  }
}
