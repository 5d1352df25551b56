package org.examwright.ui.solve;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.Property;
import javafx.event.ActionEvent;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.examwright.model.MoveKind;
import org.examwright.model.Settings;
import org.examwright.model.Stage;
import org.examwright.ui.common.Choices;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Theme;
import org.examwright.ui.text.Texts;
import org.kordamp.ikonli.feather.Feather;

/** Everything that can be asked of the solver. */
final class SettingsDialog extends Dialog<Settings> {
  private static final String OWN = Texts.get("solve.as-method-has-it");

  private final SettingsViewModel model;

  SettingsDialog(Settings settings) {
    model = new SettingsViewModel(settings);
    setTitle(Texts.get("solve.method-and-settings"));
    setResizable(true);
    TabPane tabs =
        new TabPane(
            tab(Texts.get("solve.method"), method()),
            tab(Texts.get("solve.moves"), moves()),
            tab(Texts.get("solve.parameters"), parameters()));
    tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    tabs.setPrefSize(680, 500);
    Label fault = new Label();
    fault.setId("settings-fault");
    fault.getStyleClass().add(Styles.DANGER);
    fault.textProperty().bind(model.fault);
    VBox.setVgrow(tabs, Priority.ALWAYS);
    ButtonType reset =
        new ButtonType(Texts.get("solve.restore-defaults"), ButtonBar.ButtonData.LEFT);
    DialogPane pane = getDialogPane();
    VBox content = new VBox(6, tabs, fault);
    content.setPadding(new Insets(4, 13, 0, 13));
    pane.setContent(content);
    pane.getButtonTypes().addAll(reset, ButtonType.OK, ButtonType.CANCEL);
    pane.lookupButton(ButtonType.OK).disableProperty().bind(model.fault.isNotEmpty());
    ButtonBar.setButtonUniformSize(pane.lookupButton(reset), false);
    pane.lookupButton(reset)
        .addEventFilter(
            ActionEvent.ACTION,
            event -> {
              model.show(Settings.DEFAULT);
              event.consume();
            });
    setResultConverter(button -> ButtonType.OK.equals(button) ? model.settings() : null);
    Theme.style(this);
    pane.getStylesheets().add(Theme.sheet("shell.css"));
  }

  private static Tab tab(String title, Node content) {
    content.getStyleClass().add("settings-form");
    ScrollPane scroll = new ScrollPane(content);
    scroll.setFitToWidth(true);
    return new Tab(title, scroll);
  }

  private GridPane method() {
    GridPane form = form();
    row(
        form,
        Texts.get("solve.method"),
        choice("method", model.first, SettingsViewModel.METHODS, SolveWords::methodInFull));
    List<Optional<Stage>> stages =
        orNone(Arrays.stream(Stage.values()).filter(Stage::improves).toList());
    Function<Optional<Stage>, String> stageName =
        stage -> stage.map(Stage::label).orElse(Texts.get("solve.nothing"));
    ComboBox<Optional<Stage>> second = choice("second-method", model.second, stages, stageName);
    ComboBox<Optional<Stage>> third = choice("third-method", model.third, stages, stageName);
    second.disableProperty().bind(model.chains.not());
    third.disableProperty().bind(model.chains.not());
    row(form, Texts.get("solve.when-idle-hand-over-to"), second);
    row(form, Texts.get("solve.and-then-to"), third);
    List.of(model.seconds, model.iterations, model.seed, model.threads)
        .forEach(field -> row(form, field, ""));
    row(
        form,
        Texts.get("solve.construction"),
        choice(
            "construction",
            model.construction,
            List.of(Settings.Construction.values()),
            kind ->
                switch (kind) {
                  case DICTIONARY -> Texts.get("solve.dictionary");
                  case TABU -> Texts.get("solve.standard-tabu-search");
                }));
    row(
        form,
        Texts.get("solve.implied-rules"),
        choice(
            "implied-rules",
            model.pathConsistency,
            orNone(List.of(true, false)),
            use ->
                use.map(on -> on ? Texts.get("solve.narrow") : Texts.get("solve.do-not-use"))
                    .orElse(OWN)));
    row(
        form,
        Texts.get("solve.conflict-weighting"),
        choice(
            "weighting",
            model.weighting,
            orNone(List.of(Settings.Weighting.values())),
            weighting -> weighting.map(SettingsDialog::name).orElse(OWN)));
    return form;
  }

  private static String name(Settings.Weighting weighting) {
    return switch (weighting) {
      case NONE -> Texts.get("solve.none");
      case HC -> Texts.get("solve.by-hill-climbing");
      case ACO -> Texts.get("solve.by-ant-colony-optimisation");
    };
  }

  private VBox moves() {
    CheckBox own = new CheckBox(Texts.get("solve.own-moves"));
    own.selectedProperty().bindBidirectional(model.ownMoves);
    VBox list =
        new VBox(
            10,
            new HBox(
                8,
                Icons.button(
                    Texts.get("solve.papers-seven"),
                    Feather.BOOK_OPEN,
                    () -> model.tick(MoveKind.paper())),
                Icons.button(
                    Texts.get("solve.all"),
                    Feather.CHECK_SQUARE,
                    () -> model.tick(MoveKind.all()))));
    model.moves.forEach(
        (move, ticked) -> {
          CheckBox box = new CheckBox(move.label());
          box.selectedProperty().bindBidirectional(ticked);
          list.getChildren().add(box);
        });
    list.disableProperty().bind(model.ownMoves);
    return new VBox(14, own, list);
  }

  private GridPane parameters() {
    GridPane form = form();
    for (Stage stage : Stage.values()) {
      List<SettingField> fields =
          model.parameters.entrySet().stream()
              .filter(entry -> entry.getKey().stage() == stage)
              .map(Map.Entry::getValue)
              .toList();
      if (!fields.isEmpty()) {
        Label heading = new Label(stage.label());
        heading.getStyleClass().add(Styles.TEXT_BOLD);
        form.add(heading, 0, form.getRowCount(), 2, 1);
        fields.forEach(field -> row(form, field, Texts.get("solve.default")));
      }
    }
    return form;
  }

  private static GridPane form() {
    GridPane form = new GridPane(12, 8);
    ColumnConstraints controls = new ColumnConstraints();
    controls.setHgrow(Priority.ALWAYS);
    form.getColumnConstraints().addAll(new ColumnConstraints(165), controls);
    return form;
  }

  private static void row(GridPane form, String name, Control control) {
    form.addRow(form.getRowCount(), label(name, control), control);
  }

  private static void row(GridPane form, SettingField field, String prompt) {
    TextField input = new TextField();
    input.setId(field.label().toLowerCase(Locale.ROOT).replace(' ', '-'));
    input.setPromptText(prompt);
    input.setMinWidth(120);
    input.setPrefWidth(120);
    input.textProperty().bindBidirectional(field.textProperty());
    Label note = new Label();
    note.setWrapText(true);
    note.setPrefWidth(330);
    note.setMinHeight(Region.USE_PREF_SIZE);
    note.getStyleClass().add("note");
    field
        .faultProperty()
        .subscribe(
            fault -> {
              note.setText(fault.isEmpty() ? field.help() : fault);
              input.setAccessibleHelp(note.getText());
              note.pseudoClassStateChanged(Styles.STATE_DANGER, !fault.isEmpty());
              input.pseudoClassStateChanged(Styles.STATE_DANGER, !fault.isEmpty());
            });
    HBox both = new HBox(10, input, note);
    both.setAlignment(Pos.CENTER_LEFT);
    form.addRow(form.getRowCount(), label(field.label(), input), both);
  }

  private static Label label(String name, Control control) {
    Label label = new Label(name);
    label.setLabelFor(control);
    control.setAccessibleText(name);
    return label;
  }

  private static <T> List<Optional<T>> orNone(List<T> values) {
    return Stream.concat(Stream.of(Optional.<T>empty()), values.stream().map(Optional::of))
        .toList();
  }

  private static <T> ComboBox<T> choice(
      String id, Property<T> value, List<T> values, Function<T, String> name) {
    ComboBox<T> box = Choices.of(values, name);
    box.setId(id);
    box.setMaxWidth(Double.MAX_VALUE);
    box.valueProperty().bindBidirectional(value);
    return box;
  }
}
