package org.examwright.ui.export;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.examwright.io.export.Format;
import org.examwright.io.export.Report;
import org.examwright.io.export.Stationery;
import org.examwright.model.Words;
import org.examwright.ui.common.Choices;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.text.Texts;
import org.kordamp.ikonli.feather.Feather;

/** The choices that the chosen report allows. */
final class ExportForm extends VBox {
  private final ExportViewModel model;

  ExportForm(ExportViewModel model) {
    this.model = model;
    Label title = Nodes.label("", "page-title");
    title.textProperty().bind(model.report.map(report -> Texts.of("export.report", report)));
    Label description = hint("");
    description.textProperty().bind(model.report.map(report -> Texts.of("export.about", report)));
    Label earlierHint = hint("");
    earlierHint
        .textProperty()
        .bind(
            model.report.map(
                report ->
                    report.needsEarlier()
                        ? Texts.get("export.earlier-needed")
                        : report == Report.SITE
                            ? Texts.get("export.earlier-site")
                            : Texts.get("export.earlier-optional")));
    Node formats =
        radios(
            List.of(Format.values()),
            format -> Texts.of("export.kind", format),
            model.format,
            format -> model.report.map(report -> report.formats().contains(format)));
    Label sheet = hint("");
    sheet.textProperty().bind(model.paper.map(paper -> Texts.of("export.label-sheet", paper)));
    Node papers =
        radios(
            List.of(Stationery.Paper.values()),
            paper -> Texts.of("export.size", paper),
            model.paper,
            paper -> new SimpleBooleanProperty(true));
    getChildren()
        .addAll(
            new VBox(3, title, description),
            shownWhen(
                model.report.isNotEqualTo(Report.SITE), field(Texts.get("export.format"), formats)),
            shownWhen(
                model.report.isEqualTo(Report.SITE),
                tick(Texts.get("export.student-pages"), model.studentPages)),
            shownWhen(model.takesAddress, address()),
            field(Texts.get("export.limit"), limits()),
            shownWhen(
                model.format.map(Format::hasCalendars), field(Texts.get("export.zone"), zones())),
            shownWhen(
                model.takesEarlier, field(Texts.get("export.earlier"), earlier(), earlierHint)),
            shownWhen(
                model.format.map(Format::hasCalendars),
                field(
                    Texts.get("export.series"),
                    text(
                        Texts.get("export.series"),
                        Texts.get("export.series-example"),
                        model.series),
                    hint(Texts.get("export.series-hint")))),
            shownWhen(
                model.format.isEqualTo(Format.PDF).or(model.format.isEqualTo(Format.XLSX)),
                field(
                    Texts.get("export.paper"),
                    papers,
                    shownWhen(model.report.isEqualTo(Report.LABELS), sheet))),
            shownWhen(model.hasLetterhead, field(Texts.get("export.letterhead"), letterhead())));
    getStyleClass().add("form");
  }

  private static <T> Node radios(
      List<T> values,
      Function<T, String> name,
      ObjectProperty<T> chosen,
      Function<T, ObservableValue<Boolean>> offered) {
    FlowPane row = new FlowPane(10, 6);
    ToggleGroup group = new ToggleGroup();
    for (T value : values) {
      RadioButton button = new RadioButton(name.apply(value));
      button.setToggleGroup(group);
      button.setSelected(value.equals(chosen.get()));
      button
          .selectedProperty()
          .addListener(
              (property, was, selected) -> {
                if (selected) {
                  chosen.set(value);
                }
              });
      chosen.addListener((property, was, now) -> button.setSelected(value.equals(now)));
      ObservableValue<Boolean> allowed = offered.apply(value);
      // The arrow keys pass over a disabled button, but not over a hidden one.
      button.disableProperty().bind(allowed.map(yes -> !yes));
      row.getChildren().add(shownWhen(allowed, button));
    }
    return row;
  }

  private Node[] limits() {
    ComboBox<Optional<LocalDate>> days =
        Choices.of(
            List.of(Optional.empty()),
            day -> day.map(Words::day).orElse(Texts.get("export.all-days")));
    model.days().forEach(day -> days.getItems().add(Optional.of(day)));
    days.setId("export-day");
    ComboBox<String> departments =
        Choices.of(
            List.of(""), name -> name.isEmpty() ? Texts.get("export.all-departments") : name);
    departments.getItems().addAll(model.departments());
    departments.setId("export-department");
    departments.disableProperty().bind(model.byDepartment);
    CheckBox each = tick(Texts.get("export.by-department"), model.byDepartment);
    List.of(departments, each)
        .forEach(control -> Nodes.showIf(control, departments.getItems().size() > 1));
    return new Node[] {
      bound(days, Texts.get("export.day"), model.day),
      bound(departments, Texts.get("export.department"), model.department),
      each,
      shownWhen(
          model
              .report
              .isEqualTo(Report.ROOMS)
              .and(model.format.isEqualTo(Format.PDF))
              .and(new SimpleBooleanProperty(model.hasExtraTime())),
          tick(Texts.get("export.seats-on-doors"), model.seatsOnDoors))
    };
  }

  private Node address() {
    TextField address =
        text(Texts.get("export.address"), "https://example.edu/exams", model.address);
    address.setId("export-address");
    return field(Texts.get("export.address"), address, hint(Texts.get("export.address-hint")));
  }

  private static CheckBox tick(String name, BooleanProperty value) {
    CheckBox box = new CheckBox(name);
    box.setWrapText(true);
    box.selectedProperty().bindBidirectional(value);
    return box;
  }

  private static <T> ComboBox<T> bound(ComboBox<T> box, String name, Property<T> value) {
    box.setAccessibleText(name);
    box.valueProperty().bindBidirectional(value);
    return Nodes.growing(box);
  }

  private Node[] zones() {
    ComboBox<Optional<ZoneId>> box =
        Choices.of(
            model.zones(), zone -> zone.map(ZoneId::getId).orElse(Texts.get("export.no-zone")));
    box.setId("export-zone");
    return new Node[] {
      bound(box, Texts.get("export.zone"), model.zone),
      shownWhen(model.zone.map(Optional::isEmpty), hint(Texts.get("export.zone-hint")))
    };
  }

  private Node earlier() {
    ComboBox<ExportViewModel.Earlier> box = Choices.of(List.of(), ExportViewModel.Earlier::label);
    box.setItems(model.earlierChoices);
    box.setId("export-earlier");
    return Nodes.row(
        bound(box, Texts.get("export.earlier"), model.earlier),
        Icons.button(Texts.get("export.from-file"), Feather.FOLDER, model::openEarlier));
  }

  private Node[] letterhead() {
    TextField institution =
        text(Texts.get("export.institution"), Texts.get("export.institution"), model.institution);
    institution.setId("export-institution");
    Label logo = Nodes.label("", "quiet");
    logo.textProperty().bind(model.logo.map(file -> String.valueOf(file.getFileName())));
    Button remove =
        Icons.iconButton(Texts.get("export.remove-logo"), Feather.X, () -> model.logo.set(null));
    return new Node[] {
      institution,
      Nodes.row(
          Icons.button(Texts.get("export.logo"), Feather.IMAGE, model::chooseLogo),
          logo,
          shownWhen(model.logo.isNotNull(), remove))
    };
  }

  private static TextField text(String name, String prompt, StringProperty value) {
    TextField text = new TextField();
    text.setPromptText(prompt);
    text.setAccessibleText(name);
    text.textProperty().bindBidirectional(value);
    return text;
  }

  private static VBox field(String name, Node... parts) {
    Label label = Nodes.label(name, "field-name");
    label.setLabelFor(parts[0]);
    VBox field = new VBox(5, label);
    field.getChildren().addAll(parts);
    return field;
  }

  private static Label hint(String text) {
    return Nodes.paragraph(text, "quiet");
  }

  static <N extends Node> N shownWhen(ObservableValue<Boolean> condition, N node) {
    node.visibleProperty().bind(condition);
    node.managedProperty().bind(condition);
    return node;
  }
}
