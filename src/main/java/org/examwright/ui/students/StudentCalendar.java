package org.examwright.ui.students;

import atlantafx.base.theme.Styles;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.time.temporal.WeekFields;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.examwright.model.Exam;
import org.examwright.model.Words;
import org.examwright.ui.common.Command;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.tables.arrangements.ArrangementsDialog;
import org.examwright.ui.text.Texts;
import org.examwright.ui.timetable.edit.CandidateDialog;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** One student: their hardship and arrangements, and their sittings on the season's weeks. */
final class StudentCalendar extends VBox {
  private final CalendarViewModel model;
  private final Workspace workspace;
  private final List<CalendarViewModel.Entry> entries;

  StudentCalendar(CalendarViewModel model, Services services) {
    this.model = model;
    workspace = services.workspace();
    entries = model.entries();
    String student = model.student();
    Button edit =
        Icons.button(
            Texts.get("students.edit-arrangements"),
            Feather.EDIT_2,
            () -> ArrangementsDialog.edit(workspace, student));
    Nodes.showIf(edit, model.figures().isNamed(student));
    VBox facts =
        new VBox(
            Nodes.row(
                Nodes.growing(Nodes.label(model.figures().titleOf(student), "student-name")),
                seatMenu(services),
                edit));
    if (!model.arrangements().isEmpty()) {
      facts.getChildren().add(Nodes.paragraph(model.arrangements()));
    }
    for (CalendarViewModel.ExamLink fault : model.faults()) {
      Hyperlink link = link(fault);
      link.getStyleClass().add("fault");
      link.setGraphic(Icons.of(Feather.ALERT_TRIANGLE, Styles.DANGER));
      facts.getChildren().add(link);
    }
    if (model.hardships().isEmpty()) {
      facts
          .getChildren()
          .add(
              Nodes.label(
                  Texts.get("students.no-hardship", model.figures().examsOf(student).size()),
                  "quiet"));
    }
    model.links().forEach(link -> facts.getChildren().add(link(link)));
    getStyleClass().add("student-calendar");
    getChildren().addAll(facts, weeks());
  }

  private Node seatMenu(Services services) {
    MenuButton menu = new MenuButton(Texts.get("students.seat"), Icons.of(Feather.MAP_PIN));
    menu.setId("student-seat");
    for (CalendarViewModel.Entry entry : entries) {
      menu.getItems()
          .add(
              Command.of(
                      Texts.get(
                          "students.seat-for",
                          Words.exam(entry.exam().id()),
                          Words.day(entry.date())),
                      () -> {
                        workspace.select(List.of(entry.exam().id()));
                        CandidateDialog.showForSelection(services, Optional.of(model.student()));
                      })
                  .item());
    }
    Nodes.showIf(menu, !entries.isEmpty());
    return Nodes.rigid(menu);
  }

  private Hyperlink link(CalendarViewModel.ExamLink to) {
    Hyperlink link = Nodes.link(to.text(), () -> workspace.showExams(to.exams()));
    link.setWrapText(true);
    link.setMinHeight(USE_PREF_SIZE);
    link.setTooltip(new Tooltip(Texts.get("students.show-exams")));
    return link;
  }

  /** Only the weeks and weekdays that have a period. */
  private GridPane weeks() {
    DayOfWeek firstDay =
        WeekFields.of(Locale.getDefault(Locale.Category.FORMAT)).getFirstDayOfWeek();
    Set<LocalDate> dates = model.dates();
    List<LocalDate> weeks =
        dates.stream()
            .map(date -> date.with(TemporalAdjusters.previousOrSame(firstDay)))
            .distinct()
            .sorted()
            .toList();
    List<Integer> offsets =
        dates.stream()
            .map(date -> Math.floorMod(date.getDayOfWeek().getValue() - firstDay.getValue(), 7))
            .distinct()
            .sorted()
            .toList();
    GridPane grid = new GridPane();
    grid.getStyleClass().add("weeks");
    for (int column = 0; column < offsets.size(); column++) {
      ColumnConstraints equal = new ColumnConstraints();
      equal.setPercentWidth(100.0 / offsets.size());
      grid.getColumnConstraints().add(equal);
    }
    for (int row = 0; row < weeks.size(); row++) {
      for (int column = 0; column < offsets.size(); column++) {
        LocalDate date = weeks.get(row).plusDays(offsets.get(column));
        grid.add(day(date, dates.contains(date)), column, row);
      }
    }
    return grid;
  }

  private Node day(LocalDate date, boolean inSeason) {
    VBox day = new VBox(Nodes.label(Words.day(date), "quiet"));
    day.getStyleClass().add(inSeason ? "day" : "closed-day");
    entries.stream()
        .filter(entry -> entry.date().equals(date))
        .forEach(entry -> day.getChildren().add(chip(entry)));
    return day;
  }

  private Button chip(CalendarViewModel.Entry entry) {
    Exam exam = entry.exam();
    Label code = Nodes.label(Words.exam(exam.id()), "code");
    VBox lines = new VBox(code, new Label(entry.hours()));
    entry.details().forEach(detail -> lines.getChildren().add(Nodes.label(detail, "quiet")));
    if (!exam.name().isEmpty()) {
      lines.getChildren().add(1, Nodes.label(exam.name().replaceAll("\\R", " ")));
    }
    Button chip = new Button("", lines);
    chip.getStyleClass().setAll("exam-chip");
    if (entry.mark() != CalendarViewModel.Mark.NONE) {
      chip.getStyleClass().add(Words.key(entry.mark()));
      code.setGraphic(
          Icons.of(
              entry.mark() == CalendarViewModel.Mark.FAULTY
                  ? Feather.ALERT_TRIANGLE
                  : Feather.CLOCK));
    }
    String words =
        String.join(
            "\n",
            (Words.exam(exam.id()) + " " + exam.name()).strip(),
            Words.day(entry.date()) + ", " + entry.hours(),
            String.join("\n", entry.details()));
    chip.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
    chip.setMinWidth(0);
    chip.setMaxWidth(Double.MAX_VALUE);
    chip.setAccessibleText(words);
    chip.setTooltip(new Tooltip(words));
    chip.setOnAction(event -> workspace.showExams(List.of(exam.id())));
    return chip;
  }
}
