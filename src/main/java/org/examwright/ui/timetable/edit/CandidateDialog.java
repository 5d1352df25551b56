package org.examwright.ui.timetable.edit;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.examwright.model.Exam;
import org.examwright.model.Sitting;
import org.examwright.ui.common.Choices;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.common.Theme;
import org.examwright.ui.tables.form.FormParts;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** Moves and pins one candidate's room or sitting, saying first what that would do. */
public final class CandidateDialog extends Dialog<ButtonType> {
  private static final ButtonType APPLY =
      new ButtonType(Texts.get("seating.apply"), ButtonBar.ButtonData.OK_DONE);

  private final CandidateViewModel model;

  /** Opens for the selected exam, if there is just one and it is placed. */
  public static void showForSelection(Services services, Optional<String> candidate) {
    Workspace workspace = services.workspace();
    List<String> exams = workspace.selection();
    if (exams.size() == 1
        && workspace.timetable().placementOf(exams.get(0)).isPresent()
        && workspace.problem().exam(exams.get(0)).size() > 0) {
      new CandidateDialog(services, workspace.problem().exam(exams.get(0)), candidate).show();
    } else {
      workspace.say(Texts.get("candidate.needs-exam"));
    }
  }

  private CandidateDialog(Services services, Exam exam, Optional<String> candidate) {
    model = new CandidateViewModel(services, exam.id(), candidate);
    setTitle(Texts.get("candidate.title"));
    setHeaderText(EditWords.title(exam) + ": " + Texts.get("hand.candidates", exam.size()));
    getDialogPane()
        .getButtonTypes()
        .setAll(
            APPLY, new ButtonType(Texts.get("seating.cancel"), ButtonBar.ButtonData.CANCEL_CLOSE));
    HBox content = new HBox(16, candidates(), Nodes.growing(choices()));
    content.setPrefSize(740, 340);
    getDialogPane().setContent(content);
    getDialogPane()
        .lookupButton(APPLY)
        .disableProperty()
        .bind(
            model.outcome.map(
                now -> now.flatMap(CandidateViewModel.Rebooking::timetable).isEmpty()));
    setResizable(true);
    Theme.style(this);
    setOnHidden(
        event -> {
          if (APPLY.equals(getResult())) {
            model.apply();
          }
        });
  }

  private Node candidates() {
    TextField find = FormParts.search(Texts.get("candidate.find"));
    find.setId("candidate-find");
    find.textProperty().bindBidirectional(model.find);
    ListView<Sitting> list =
        LineLists.list(this::line, sitting -> model.name(sitting) + ", " + model.where(sitting));
    list.setId("candidates");
    list.getStyleClass().remove(Tweaks.EDGE_TO_EDGE);
    list.getStylesheets().add(Theme.sheet("timetable.css"));
    list.setAccessibleText(Texts.get("candidate.list"));
    list.setPlaceholder(Nodes.label(Texts.get("candidate.no-match"), Styles.TEXT_MUTED));
    list.setItems(model.candidates);
    list.getSelectionModel().select(model.candidate.get());
    list.scrollTo(model.candidate.get());
    list.getSelectionModel()
        .selectedItemProperty()
        .subscribe((was, now) -> Optional.ofNullable(now).ifPresent(model::select));
    find.textProperty().subscribe((was, now) -> list.getSelectionModel().selectFirst());
    VBox.setVgrow(list, Priority.ALWAYS);
    VBox side = new VBox(8, find, list);
    side.setPrefWidth(340);
    return Nodes.rigid(side);
  }

  private Node line(Sitting sitting) {
    HBox line =
        Nodes.row(
            Nodes.growing(Nodes.label(model.name(sitting))),
            Nodes.label(model.where(sitting), Styles.TEXT_MUTED, Styles.TEXT_SMALL));
    if (model.isAffected(sitting)) {
      line.getChildren().add(0, Icons.of(Feather.ALERT_TRIANGLE, Styles.DANGER));
    }
    if (model.isPinned(sitting)) {
      line.getChildren().add(Icons.of(Feather.LOCK, Styles.ACCENT));
    }
    return line;
  }

  private VBox choices() {
    Label name = Nodes.label("", Styles.TEXT_BOLD);
    name.textProperty().bind(model.candidate.map(model::name));
    Label provisions = Nodes.paragraph("", Styles.TEXT_MUTED);
    provisions.textProperty().bind(model.candidate.map(model::provisions));
    ComboBox<CandidateViewModel.Start> start =
        box("candidate-start", Texts.get("candidate.start"), CandidateViewModel.Start::label);
    ComboBox<CandidateViewModel.RoomChoice> room =
        box("candidate-room", Texts.get("seating.room"), CandidateViewModel.RoomChoice::label);
    CheckBox pin = new CheckBox(Texts.get("candidate.pin"));
    pin.setId("candidate-pin");
    pin.setOnAction(event -> model.choosePin(pin.isSelected()));
    model.choice.subscribe(
        now -> {
          // Later, since a list must not be refilled while it is reporting a choice.
          Platform.runLater(
              () -> {
                fill(
                    start,
                    model.starts,
                    each -> each.delay() == model.choice.get().delay(),
                    each -> model.chooseStart(each.delay()));
                fill(
                    room,
                    model.rooms,
                    each -> each.room().equals(model.choice.get().room()),
                    each -> model.chooseRoom(each.room()));
              });
          pin.setSelected(now.pinned());
        });
    Label verdict = Nodes.paragraph("");
    verdict.setId("candidate-verdict");
    model.outcome.subscribe(
        now -> {
          verdict.setText(now.map(CandidateViewModel.Rebooking::words).orElse(""));
          verdict.pseudoClassStateChanged(
              Styles.STATE_DANGER, now.filter(each -> !each.legal()).isPresent());
        });
    VBox rooms = new VBox(3, Nodes.label(room.getAccessibleText()), room);
    Nodes.showIf(rooms, model.needsRoom());
    VBox form =
        new VBox(
            10,
            new VBox(2, name, provisions),
            new VBox(3, Nodes.label(start.getAccessibleText()), start),
            rooms,
            pin,
            verdict);
    form.setMinWidth(0);
    return form;
  }

  private static <T> ComboBox<T> box(String id, String label, Function<T, String> name) {
    ComboBox<T> box = Choices.of(List.of(), name);
    box.setId(id);
    box.setAccessibleText(label);
    box.setMaxWidth(Double.MAX_VALUE);
    return box;
  }

  private static <T> void fill(
      ComboBox<T> box, List<T> values, Predicate<T> chosen, Consumer<T> choose) {
    box.setOnAction(null);
    if (!values.equals(box.getItems())) {
      box.getItems().setAll(values);
    }
    box.setValue(values.stream().filter(chosen).findFirst().orElse(null));
    box.setOnAction(event -> Optional.ofNullable(box.getValue()).ifPresent(choose));
  }
}
