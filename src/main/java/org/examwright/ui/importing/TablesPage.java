package org.examwright.ui.importing;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.examwright.io.sheet.Account;
import org.examwright.io.sheet.Plan;
import org.examwright.io.sheet.Question;
import org.examwright.io.sheet.Role;
import org.examwright.io.sheet.Sheet;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.text.Texts;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The second page: the tables on the left, and the chosen one's plan and preview on the right. */
final class TablesPage extends HBox {
  private final ImportViewModel model;
  private final ListView<Sheet> list = new ListView<>();
  private final VBox missing = new VBox(6);
  private final VBox questions = new VBox(6);
  private final StackPane controls = new StackPane();
  private final Preview preview;
  private final Label counts = Nodes.paragraph("", "quiet");
  private final PeriodsForm periods;
  private final TextArea rooms = new TextArea();
  private final Node roomsForm;
  private boolean refreshing;

  TablesPage(ImportViewModel model) {
    super(16);
    this.model = model;
    preview = new Preview(model);
    periods = new PeriodsForm(sheet -> model.type(Role.PERIODS, sheet));
    rooms.setId("typed-rooms");
    rooms.setPrefRowCount(5);
    rooms.setMinHeight(120);
    rooms
        .textProperty()
        .addListener((property, was, text) -> model.type(Role.ROOMS, TypedTables.rooms(text)));
    roomsForm = WizardControls.labelled(Texts.get("importing.a-line-for-each"), rooms);

    list.setId("import-tables");
    list.setAccessibleText(Texts.get("importing.tables"));
    list.setCellFactory(view -> new TableCell());
    list.getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, was, sheet) -> {
              if (!refreshing && sheet != null) {
                model.selected.set(Optional.of(sheet));
              }
            });
    VBox.setVgrow(list, Priority.ALWAYS);
    HBox actions =
        new HBox(
            6,
            Icons.button(Texts.get("importing.add-files"), Feather.PLUS, model::chooseFiles),
            Icons.button(
                Texts.get("importing.remove"),
                Feather.TRASH_2,
                () -> model.selected.get().ifPresent(model::remove)));
    VBox side = WizardControls.styled(new VBox(8, list, missing, actions), "side");
    VBox detail = new VBox(8, questions, controls, preview, counts);
    detail.setMinWidth(0);
    detail.setPrefWidth(0);
    counts.setId("import-counts");
    VBox.setVgrow(preview, Priority.ALWAYS);
    HBox.setHgrow(detail, Priority.ALWAYS);
    getChildren().addAll(side, detail);
    model.state.addListener((property, was, now) -> refresh());
    model.selected.addListener((property, was, now) -> refresh());
  }

  private void refresh() {
    Node focused = getScene() == null ? null : getScene().getFocusOwner();
    refreshing = true;
    List<Sheet> sheets = model.state.get().tables().sheets();
    if (!list.getItems().equals(sheets)) {
      list.getItems().setAll(sheets);
    }
    list.refresh();
    model.selected.get().filter(sheets::contains).ifPresent(list.getSelectionModel()::select);
    refreshing = false;
    missing.getChildren().setAll(model.missing().stream().map(this::offerToType).toList());
    model.plan().ifPresent(this::showPlan);
    // The controls are made afresh, and the keyboard should not lose its place.
    if (focused != null && focused.getScene() == null && focused.getId() != null) {
      Optional.ofNullable(lookup("#" + focused.getId())).orElse(list).requestFocus();
    }
  }

  private void showPlan(Plan plan) {
    Optional<Role> typed = model.state.get().tables().typedRole(plan.sheet());
    Node form =
        typed
            .map(role -> role == Role.PERIODS ? periods : roomsForm)
            .orElseGet(() -> new PlanControls(model, plan));
    if (!controls.getChildren().contains(form)) {
      controls.getChildren().setAll(form);
      if (form.equals(roomsForm) && !list.isFocused()) {
        rooms.requestFocus();
      }
    }
    // A form that is still being filled in needs no reproach.
    List<Question> own =
        model.questionsAbout(plan.sheet()).stream()
            .filter(question -> typed.isEmpty() || !question.answers().isEmpty())
            .toList();
    questions
        .getChildren()
        .setAll(
            Stream.concat(own.stream(), model.questionsAbout(null).stream())
                .limit(2)
                .map(question -> new QuestionCard(model, question))
                .toList());
    Nodes.showIf(questions, !questions.getChildren().isEmpty());
    Optional<Account.Table> account = model.accountOf(plan.sheet());
    preview.show(plan, account.map(Account.Table::skipped).orElse(List.of()), typed.isEmpty());
    counts.setText(
        account
            .filter(table -> table.rowsRead() > 0)
            .map(
                table ->
                    table.counts()
                        + "."
                        + table.skippedLines().stream()
                            .findFirst()
                            .filter(line -> line.length() < 160)
                            .map(line -> " " + line)
                            .orElse(""))
            .orElse(plan.doubt() == Plan.Doubt.NONE ? plan.remark() : ""));
  }

  private Node offerToType(Role role) {
    Button button =
        Icons.button(
            Texts.get("importing.type-in", role.key()),
            Feather.EDIT_2,
            () ->
                model.type(
                    role,
                    role == Role.PERIODS ? periods.sheet() : TypedTables.rooms(rooms.getText())));
    button.setMaxWidth(Double.MAX_VALUE);
    VBox offer = new VBox(Nodes.paragraph(Texts.get("importing.no-file", role.key())), button);
    for (Sheet sheet : model.state.get().alsoListing().getOrDefault(role, List.of())) {
      Button take =
          WizardControls.button(
              Texts.get("importing.take-from", sheet.label()), () -> model.alsoRead(sheet, role));
      take.setMaxWidth(Double.MAX_VALUE);
      offer.getChildren().add(take);
    }
    return WizardControls.styled(offer, "missing");
  }

  private final class TableCell extends ListCell<Sheet> {
    @Override
    protected void updateItem(@Nullable Sheet sheet, boolean empty) {
      super.updateItem(sheet, empty);
      setPrefWidth(0);
      setGraphic(
          empty || sheet == null
              ? null
              : model.state.get().tables().planOf(sheet).map(this::row).orElse(null));
      // A graphic made during layout would otherwise be drawn once without its style.
      applyCss();
    }

    private Node row(Plan plan) {
      Sheet sheet = plan.sheet();
      boolean asks = !model.questionsAbout(sheet).isEmpty();
      long skipped = model.accountOf(sheet).map(Account.Table::rowsNotWhollyTaken).orElse(0L);
      String status =
          asks
              ? Texts.get("importing.needs-help")
              : skipped > 0 ? Texts.get("importing.skipped", skipped) : "";
      Label name =
          WizardControls.styled(
              new Label(
                  sheet.tab().isEmpty()
                      ? sheet.file()
                      : Texts.get("importing.sheet-in", sheet.tab(), sheet.file())),
              "strong");
      Label role =
          WizardControls.styled(
              new Label(
                  plan.doubt() == Plan.Doubt.ROLE
                      ? Texts.get("importing.what-does-it-list")
                      : plan.role().label() + (status.isEmpty() ? "" : " · " + status)),
              "quiet");
      VBox words = new VBox(name, role);
      words.setAlignment(Pos.CENTER_LEFT);
      HBox.setHgrow(words, Priority.ALWAYS);
      HBox row =
          WizardControls.styled(
              new HBox(Icons.of(WizardControls.icon(plan.role())), words), "line");
      if (asks || plan.role() != Role.UNUSED) {
        row.getChildren()
            .add(
                asks
                    ? Icons.of(Feather.HELP_CIRCLE, Styles.WARNING)
                    : skipped > 0
                        ? Icons.of(Feather.ALERT_TRIANGLE, Styles.WARNING)
                        : Icons.of(Feather.CHECK, Styles.SUCCESS));
      }
      setAccessibleText(sheet.label() + ". " + role.getText());
      return row;
    }
  }
}
