package org.examwright.ui.timetable;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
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
import org.examwright.score.Term;
import org.examwright.ui.common.EmptyState;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.common.Theme;
import org.examwright.ui.timetable.edit.EditWords;
import org.examwright.ui.timetable.grid.ExamFilter;
import org.examwright.ui.timetable.grid.GridView;
import org.examwright.ui.workspace.Latest;
import org.examwright.ui.workspace.Scored;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The exams that have no place, largest first, to be dragged or keyed into the grid. */
public final class UnplacedView extends BorderPane {
  private final Workspace workspace;
  private final ListView<Exam> list =
      LineLists.list(UnplacedView::line, exam -> EditWords.title(exam) + ", " + about(exam));
  private @Nullable GridView draggingTo;
  private boolean refilling;

  public UnplacedView(Services services) {
    workspace = services.workspace();
    list.setId("unplaced");
    list.setAccessibleText("Unplaced exams. Enter picks one up, to place it in the grid");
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
    Button place = Icons.button("Place in the grid", Feather.MOVE, this::place);
    place.disableProperty().bind(list.getSelectionModel().selectedItemProperty().isNull());
    VBox side =
        new VBox(
            place,
            Nodes.paragraph(
                "Drag an exam into the grid, or select it and choose one of its best places above.",
                Styles.TEXT_MUTED));
    side.getStyleClass().add("list-side");
    setCenter(list);
    setRight(side);
    getStylesheets().add(Theme.sheet("timetable.css"));
    Latest<List<Exam>> listing =
        new Latest<>(
            services.background(),
            exams -> {
              show(exams);
              Nodes.showIf(side, !exams.isEmpty());
            });
    Runnable refill =
        () -> {
          Scored scored = workspace.scored();
          ExamFilter filter = new ExamFilter("", "", workspace.findProperty().get());
          listing.request(() -> unplaced(scored, filter));
        };
    workspace.scoredProperty().subscribe(scored -> refill.run());
    workspace.findProperty().subscribe(text -> refill.run());
  }

  private static List<Exam> unplaced(Scored scored, ExamFilter filter) {
    return filter.matches(scored.problem(), scored.timetable()).stream()
        .mapToObj(scored.problem().exams()::get)
        .filter(exam -> scored.timetable().placementOf(exam.id()).isEmpty())
        .sorted(Comparator.comparingInt(Exam::size).reversed())
        .toList();
  }

  private void show(List<Exam> exams) {
    if (!exams.equals(list.getItems())) {
      refilling = true;
      list.getSelectionModel().clearSelection();
      list.getItems().setAll(exams);
      exams.stream()
          .filter(exam -> workspace.selection().equals(List.of(exam.id())))
          .forEach(list.getSelectionModel()::select);
      refilling = false;
    }
    list.setPlaceholder(placeholder());
  }

  private Node placeholder() {
    if (workspace.problem().exams().isEmpty()) {
      return new EmptyState(
          Feather.FILE_TEXT, "No exams yet", "Add them on the Exams page, or import spreadsheets.");
    }
    return workspace.scored().score().total(Term.UNPLACED) > 0
        ? new EmptyState(
            Feather.SEARCH, "No unplaced exam matches", "Clear the Find field to see them all.")
        : new EmptyState(
            Feather.CHECK_CIRCLE, "Every exam is placed", "An exam that you unplace waits here.");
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
        Nodes.rigid(Nodes.label(about(exam), Styles.TEXT_MUTED)));
  }

  private static String about(Exam exam) {
    return Words.count(exam.size(), "candidate") + " · " + Words.duration(exam.minutes());
  }
}
