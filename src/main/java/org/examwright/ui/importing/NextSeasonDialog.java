package org.examwright.ui.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.examwright.io.lists.NextSeason;
import org.examwright.io.sheet.Dates;
import org.examwright.model.Period;
import org.examwright.model.PeriodPlan;
import org.examwright.model.Project;
import org.examwright.model.Words;
import org.examwright.ui.tables.form.FormDialog;
import org.examwright.ui.tables.form.FormParts;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Services;

/** Asks when the next season starts, and hands over its project. */
public final class NextSeasonDialog {
  private static final int WEEKS_IN_A_YEAR = 52;

  private final Services services;
  private final Consumer<Project> done;
  private final Project last;
  private final TextField day;
  private final CheckBox enrolled = new CheckBox(Texts.get("importing.next.with-enrolments"));
  private final FormDialog dialog;

  public NextSeasonDialog(Services services, Consumer<Project> done) {
    this.services = services;
    this.done = done;
    last = services.workspace().project();
    day =
        FormParts.field(
            Texts.get("importing.first-day"),
            PeriodPlan.like(last.problem().periods()).first().plusWeeks(WEEKS_IN_A_YEAR).toString(),
            12,
            Dates::parse);
    day.setId("next-first-day");
    day.textProperty().addListener((property, was, now) -> preview());
    enrolled.setOnAction(event -> preview());
    VBox form =
        new VBox(
            12,
            FormParts.paragraph(Texts.get("importing.next.what-stays")),
            FormParts.line(FormParts.words(Texts.get("importing.the-season-begins-on")), day),
            enrolled);
    form.setPrefWidth(520);
    dialog =
        new FormDialog(
            Texts.get("importing.next.title"), Texts.get("importing.next"), form, this::start);
  }

  public void show() {
    preview();
    dialog.show();
    day.requestFocus();
  }

  private NextSeason season() {
    return new NextSeason(last, Dates.parse(day.getText().strip()));
  }

  private void preview() {
    dialog.warn(false);
    dialog.preview(
        () -> {
          NextSeason season = season();
          Project moved = season.moved();
          List<Period> periods = moved.problem().periods();
          List<String> sentences =
              new ArrayList<>(season.warnings(moved).stream().limit(2).toList());
          dialog.warn(!sentences.isEmpty());
          sentences.add(
              Texts.get(
                  "importing.next.runs",
                  Words.dayAndYear(periods.get(0).date()),
                  Words.dayAndYear(periods.get(periods.size() - 1).date())));
          sentences.add(
              enrolled.isSelected()
                  ? Texts.get("importing.next.only-theirs")
                  : Texts.get("importing.next.nobody"));
          return String.join(" ", sentences);
        });
  }

  private void start() {
    NextSeason season = season();
    String name =
        Texts.get("importing.next.name", Words.dayAndYear(Dates.parse(day.getText().strip())));
    // Once this dialog has closed.
    Platform.runLater(
        () -> {
          if (enrolled.isSelected()) {
            ImportWizard.forNextSeason(services, season, name, done).show();
          } else {
            Project next = season.withNobody().withName(name);
            done.accept(next);
            services
                .dialogs()
                .inform(name, Texts.get("importing.next.import-later"), account(season, next));
          }
        });
  }

  static List<String> account(NextSeason season, Project next) {
    return Stream.of(
            season.warnings(next).stream(),
            season.dropped(next).stream()
                .map(line -> Texts.get("importing.next.left-behind", line)),
            season.movedDates().stream())
        .flatMap(lines -> lines)
        .toList();
  }
}
