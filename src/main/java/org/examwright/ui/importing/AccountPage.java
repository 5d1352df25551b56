package org.examwright.ui.importing;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.examwright.io.importing.ShortAccount;
import org.examwright.io.sheet.Account;
import org.examwright.io.sheet.Outcome;
import org.examwright.io.sheet.Role;
import org.examwright.model.Words;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.text.Texts;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The last page: what was taken, what was not, and what will happen next. */
final class AccountPage extends VBox {
  private final ImportViewModel model;
  private final Label summary = Nodes.paragraph("", "summary");
  private final Label season = Nodes.paragraph("");
  private final ListView<Line> account =
      lines("import-account", Texts.get("importing.what-was-taken-from"));
  private final ListView<Line> beside;
  private final CheckBox wholeAccount = new CheckBox(Texts.get("importing.list-all"));

  private record Line(String text, @Nullable Feather icon, String styleClass) {}

  AccountPage(ImportViewModel model) {
    super(10);
    this.model = model;
    String besideName =
        !model.isNew()
            ? Texts.get("importing.what-changes")
            : Texts.get("importing.how-a-timetable-will");
    beside = lines(!model.isNew() ? "import-changes" : "import-weights", besideName);
    summary.setId("import-summary");
    VBox left = column(Texts.get("importing.what-was-taken"), account);
    VBox right = column(besideName, beside);
    left.setPrefWidth(!model.isNew() ? 380 : 580);
    right.setPrefWidth(!model.isNew() ? 580 : 380);
    if (!model.isLate()) {
      TextField name = new TextField();
      name.setId("import-name");
      name.textProperty().bindBidirectional(model.name);
      right
          .getChildren()
          .add(WizardControls.labelled(Texts.get("importing.name-of-the-project"), name));
    }
    wholeAccount.selectedProperty().bindBidirectional(model.wholeAccount);
    model.wholeAccount.addListener((property, was, now) -> refresh());
    left.getChildren()
        .addAll(
            choices(),
            WizardControls.styled(
                new HBox(
                    wholeAccount,
                    Nodes.link(Texts.get("importing.recipe.save-now"), model::saveRecipe)),
                "line"));
    HBox columns = new HBox(16, left, right);
    VBox.setVgrow(columns, Priority.ALWAYS);
    season.setId("import-season");
    getChildren().addAll(summary, season, columns);
    model.state.addListener((property, was, now) -> refresh());
  }

  private static VBox column(String name, ListView<Line> list) {
    VBox.setVgrow(list, Priority.ALWAYS);
    VBox column = new VBox(6, Nodes.paragraph(name, "strong"), list);
    HBox.setHgrow(column, Priority.ALWAYS);
    return column;
  }

  /** Offered only where something was assumed. */
  private Node choices() {
    FlowPane pane = new FlowPane(12, 6);
    model.state.addListener(
        (property, was, now) -> {
          Account taken = now.outcome().account();
          pane.getChildren().clear();
          if (taken.assumedMinutes() > 0) {
            List<Integer> lengths =
                IntStream.concat(
                        IntStream.of(taken.assumedMinutes()),
                        IntStream.rangeClosed(2, 8).map(halves -> 30 * halves))
                    .distinct()
                    .sorted()
                    .boxed()
                    .toList();
            pane.getChildren()
                .add(
                    WizardControls.labelled(
                        Texts.get("importing.length-of-exams-that"),
                        WizardControls.choice(
                            "import-default-length",
                            lengths,
                            Words::duration,
                            taken.assumedMinutes(),
                            minutes -> model.choose(draft -> draft.withDefaultMinutes(minutes)))));
          }
          if (taken.unlistedExams() > 0 || model.draft().addUnlisted() != null) {
            pane.getChildren()
                .add(
                    WizardControls.labelled(
                        Texts.get("importing.exams-that-are-not"),
                        WizardControls.choice(
                            "import-unlisted",
                            List.of(false, true),
                            add ->
                                add
                                    ? Texts.get("importing.add-them")
                                    : Texts.get("importing.leave-them-out"),
                            taken.unlistedExams() == 0,
                            add -> model.choose(draft -> draft.withAddUnlisted(add)))));
          }
        });
    return pane;
  }

  private void refresh() {
    Outcome outcome = model.outcome();
    boolean whole = outcome.losses().isEmpty();
    summary.setText(whole ? outcome.summary() : outcome.losses().get(0));
    summary.setGraphic(
        whole
            ? Icons.of(Feather.CHECK_CIRCLE, Styles.SUCCESS)
            : Icons.of(Feather.ALERT_TRIANGLE, Styles.WARNING));
    season.setText(String.join(" ", outcome.season()));
    List<Line> lines = new ArrayList<>();
    if (model.missing().contains(Role.PERIODS)) {
      lines.add(warning(Texts.get("importing.none-yet")));
    }
    ShortAccount brief = new ShortAccount(outcome.account(), model.wholeAccount.get());
    Nodes.showIf(wholeAccount, brief.all() || brief.omitsSome());
    outcome.account().notes().forEach(note -> lines.add(new Line(note, Feather.INFO, "plain")));
    // Those with skipped rows come first.
    for (Account.Table table :
        outcome.account().tables().stream()
            .sorted(Comparator.comparing(each -> each.skipped().isEmpty()))
            .toList()) {
      lines.add(
          new Line(
              table.plan().sheet().label() + ": " + table.counts().toLowerCase(Locale.ROOT),
              WizardControls.icon(table.plan().role()),
              "table"));
      brief
          .skipped(table)
          .forEach(line -> lines.add(new Line(line, Feather.ALERT_TRIANGLE, "detail")));
      brief.notes(table).forEach(line -> lines.add(new Line(line, Feather.INFO, "detail")));
    }
    account.getItems().setAll(lines);
    Stream<String> sentences =
        model.isNew()
            ? Stream.concat(
                Account.explain(outcome.project().problem().weights()).stream(),
                Stream.of(Texts.get("importing.the-lower-the-total")))
            : outcome.changes().isEmpty()
                ? Stream.of(Texts.get("importing.no-changes"))
                : outcome.changes().stream();
    beside
        .getItems()
        .setAll(
            sentences
                .map(
                    text ->
                        text.startsWith(Outcome.FAULT) || text.startsWith(Outcome.LOSS)
                            ? warning(text)
                            : new Line(text, null, "plain"))
                .toList());
  }

  private static Line warning(String text) {
    return new Line(text, Feather.ALERT_TRIANGLE, "plain");
  }

  private static ListView<Line> lines(String id, String name) {
    ListView<Line> list = WizardControls.styled(new ListView<>(), "lines");
    list.setId(id);
    list.setAccessibleText(name);
    list.setPrefHeight(100);
    list.setCellFactory(view -> new LineCell());
    return list;
  }

  private static final class LineCell extends ListCell<Line> {
    LineCell() {
      setWrapText(true);
      setPrefWidth(0);
    }

    @Override
    protected void updateItem(@Nullable Line line, boolean empty) {
      super.updateItem(line, empty);
      getStyleClass().removeAll("table", "detail", "plain");
      setText(null);
      setGraphic(null);
      if (!empty && line != null) {
        Feather icon = line.icon();
        setText(line.text());
        setGraphic(
            icon == null
                ? null
                : icon == Feather.ALERT_TRIANGLE ? Icons.of(icon, Styles.WARNING) : Icons.of(icon));
        getStyleClass().add(line.styleClass());
      }
    }
  }
}
