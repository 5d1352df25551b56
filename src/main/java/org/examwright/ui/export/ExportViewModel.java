package org.examwright.ui.export;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.examwright.experiment.Replies;
import org.examwright.io.EarlierEditions;
import org.examwright.io.export.Edition;
import org.examwright.io.export.ExportMonitor;
import org.examwright.io.export.ExportPreview;
import org.examwright.io.export.ExportRequest;
import org.examwright.io.export.Exported;
import org.examwright.io.export.Exporter;
import org.examwright.io.export.Format;
import org.examwright.io.export.Report;
import org.examwright.io.export.Stationery;
import org.examwright.io.export.StudentPages;
import org.examwright.io.file.Loaded;
import org.examwright.model.ExamDay;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Run;
import org.examwright.model.Timetable;
import org.examwright.ui.project.Preferences;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Dialogs;
import org.examwright.ui.workspace.Failures;
import org.examwright.ui.workspace.Scored;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/** The officer's choices in the Export dialog, and the export that they start. */
final class ExportViewModel {

  static final Earlier NO_EARLIER = new Earlier(Texts.get("export.no-earlier"), null);

  private static final int FAULTS_SHOWN = 50;

  /** A timetable that changes can be measured from. */
  record Earlier(String label, @Nullable Edition edition) {}

  /** Those on offer. */
  final ObservableList<Report> reports = FXCollections.observableArrayList();

  final ObjectProperty<Report> report = new SimpleObjectProperty<>(Report.TIMETABLE);
  final ObjectProperty<Format> format = new SimpleObjectProperty<>(Format.PDF);

  /** Empty for every department. */
  final StringProperty department = new SimpleStringProperty("");

  final BooleanProperty byDepartment = new SimpleBooleanProperty();
  final BooleanProperty seatsOnDoors = new SimpleBooleanProperty();
  final BooleanProperty studentPages = new SimpleBooleanProperty();
  final StringProperty address = new SimpleStringProperty("");
  final ObjectProperty<Optional<LocalDate>> day = new SimpleObjectProperty<>(Optional.empty());
  final ObjectProperty<Stationery.Paper> paper = new SimpleObjectProperty<>();
  final StringProperty institution = new SimpleStringProperty();
  final ObjectProperty<@Nullable Path> logo = new SimpleObjectProperty<>();
  final StringProperty series = new SimpleStringProperty("");
  final ObservableList<Earlier> earlierChoices = FXCollections.observableArrayList(NO_EARLIER);
  final ObjectProperty<Earlier> earlier = new SimpleObjectProperty<>(NO_EARLIER);
  final BooleanProperty busy = new SimpleBooleanProperty();
  final DoubleProperty progress = new SimpleDoubleProperty();
  final StringProperty status = new SimpleStringProperty("");
  final BooleanBinding takesEarlier =
      Bindings.createBooleanBinding(() -> report.get().takesEarlier(format.get()), report, format);

  final BooleanBinding hasLetterhead =
      Bindings.createBooleanBinding(
          () -> format.get().hasLetterhead() && report.get() != Report.LABELS, report, format);

  /** Whether the report has students' pages, or links to them. */
  final BooleanBinding takesAddress =
      Bindings.createBooleanBinding(
          () ->
              studentPages.get()
                  && (report.get() == Report.SITE || report.get().hasMailMerge(format.get())),
          studentPages,
          report,
          format);

  /** The project's own: choosing another is an edit. */
  final ObjectProperty<Optional<ZoneId>> zone = new SimpleObjectProperty<>();

  final PreviewViewModel preview;

  /** What must be done before exporting, or empty. */
  final StringBinding obstacle;

  /** Why to think twice, or empty. */
  final StringBinding caution;

  private final Services services;
  private final Workspace workspace;
  private final Preferences preferences;
  private Replies replies = new Replies(Problem.EMPTY, Timetable.EMPTY);
  private volatile boolean cancelled;

  ExportViewModel(Services services, Preferences preferences) {
    this.preferences = preferences;
    Stationery remembered = preferences.stationery();
    paper.set(remembered.paper());
    institution.set(remembered.institution());
    logo.set(remembered.logo());
    studentPages.set(preferences.studentPages().isPresent());
    address.set(preferences.studentPages().orElse(""));
    preview = new PreviewViewModel(services.background());
    this.services = services;
    workspace = services.workspace();

    reports.setAll(ReportsInUse.of(workspace.project(), workspace.scored().score()));
    if (workspace.timetable().placements().isEmpty() && reports.contains(Report.EXAMS)) {
      report.set(Report.EXAMS);
      format.set(Format.XLSX);
    }
    obstacle =
        Bindings.createStringBinding(
            this::findObstacle,
            report,
            format,
            earlier,
            department,
            byDepartment,
            day,
            studentPages,
            address,
            workspace.projectProperty());
    caution =
        Bindings.createStringBinding(
            this::findCaution, report, workspace.scoredProperty(), preview.shown);
    report.addListener(
        (property, was, now) -> {
          if (!now.formats().contains(format.get()) || was.isFolder()) {
            format.set(now.formats().get(0));
          }
        });
    Problem problem = workspace.problem();
    offerEarlier(problem);
    zone.set(Optional.ofNullable(problem.examDay().zone()));
    zone.addListener(
        (property, was, now) ->
            workspace.edit(
                Texts.get("export.set-zone"),
                project ->
                    project.withProblem(
                        project
                            .problem()
                            .withExamDay(project.problem().examDay().withZone(now.orElse(null))))));
    List.<ObservableValue<?>>of(
            report,
            format,
            department,
            byDepartment,
            day,
            seatsOnDoors,
            studentPages,
            address,
            paper,
            institution,
            logo,
            earlier)
        .forEach(choice -> choice.addListener((property, was, now) -> showPreview()));
    showPreview();
  }

  private void offerEarlier(Problem problem) {
    for (Run run : workspace.project().runs()) {
      earlierChoices.add(
          1, new Earlier(run.name(), new Edition(problem, run.timetable().fittedTo(problem))));
    }
    workspace
        .project()
        .editions()
        .forEach(
            edition -> earlierChoices.add(1, new Earlier(edition.name(), Edition.of(edition))));
    Edition.before(workspace.project())
        .ifPresent(edition -> earlier.set(new Earlier(edition.name(), edition)));
  }

  private void showPreview() {
    if (obstacle.get().isEmpty()) {
      preview.show(request());
    } else {
      preview.showNothing();
    }
  }

  private ExportRequest request() {
    Project project = workspace.project();
    replies = replies.about(project.problem(), project.timetable());
    ExportRequest request =
        ExportRequest.of(project, report.get(), format.get())
            .withDepartment(byDepartment.get() ? "" : department.get())
            .withByDepartment(byDepartment.get())
            .withDay(day.get().orElse(null))
            .withSeatsOnDoors(seatsOnDoors.get())
            .withReplies(replies::all)
            .withStationery(
                report.get() == Report.LABELS
                    ? new Stationery(paper.get(), "", null)
                    : stationery())
            .withStudentPages(
                takesAddress.get()
                    ? new StudentPages(project.withSecret().secret(), address.get())
                    : null)
            .withSeries(series.get().strip());
    return report.get().takesEarlier(format.get())
        ? request.withEarlier(earlier.get().edition())
        : request;
  }

  void offerAllReports() {
    // Inserted one by one, so that the list keeps its selection.
    for (int at = 0; at < ReportsInUse.ORDER.size(); at++) {
      if (!reports.contains(ReportsInUse.ORDER.get(at))) {
        reports.add(at, ReportsInUse.ORDER.get(at));
      }
    }
  }

  /** Whether anyone has extra time, which is when door sheets may leave out seats. */
  boolean hasExtraTime() {
    return workspace.problem().arrangements().values().stream()
        .anyMatch(own -> own.minutesFor(60) > 60);
  }

  private Stationery stationery() {
    return new Stationery(paper.get(), institution.get().strip(), logo.get());
  }

  /** The project's comes first, and then the computer's. */
  List<Optional<ZoneId>> zones() {
    return Stream.concat(Stream.of(zone.get()), ExamDay.zones().stream().map(Optional::of))
        .distinct()
        .toList();
  }

  /** Stops any export, and remembers the stationery and the students' pages. */
  void close() {
    cancel();
    if (!stationery().equals(preferences.stationery())) {
      preferences.setStationery(stationery());
    }
    Optional<String> pages = Optional.of(address.get().strip()).filter(text -> studentPages.get());
    if (!pages.equals(preferences.studentPages())) {
      preferences.setStudentPages(pages);
    }
  }

  void chooseLogo() {
    services
        .dialogs()
        .openFile(
            Texts.get("export.choose-logo"),
            List.of(Dialogs.FileFilter.of(Texts.get("export.pictures"), "png", "jpg", "jpeg")))
        .ifPresent(logo::set);
  }

  List<LocalDate> days() {
    return workspace.problem().periods().stream().map(Period::date).distinct().sorted().toList();
  }

  private String findObstacle() {
    if (report.get().needsTimetable() && workspace.timetable().placements().isEmpty()) {
      return Texts.get("export.no-timetable");
    }
    if (report.get().needsEarlier() && earlier.get().edition() == null) {
      return Texts.get("export.choose-earlier");
    }
    try {
      request();
      return "";
    } catch (InvalidValueException refused) {
      return String.valueOf(refused.getMessage());
    }
  }

  private String findCaution() {
    ExportPreview shown = preview.shown.get().preview();
    return Stream.concat(
            Exporter.caution(workspace.scored().score())
                .filter(text -> report.get().needsTimetable())
                .stream(),
            shown == null ? Stream.empty() : shown.warnings().stream())
        .collect(Collectors.joining(". "));
  }

  List<String> departments() {
    return Edition.of(workspace.project()).departments();
  }

  void openEarlier() {
    Problem problem = workspace.problem();
    services
        .dialogs()
        .openFile(
            Texts.get("export.earlier"),
            List.of(
                Dialogs.FileFilter.of(
                    Texts.get("export.timetable-files"),
                    "examwright",
                    "json",
                    "csv",
                    "xlsx",
                    "sln")))
        .ifPresent(
            file ->
                services
                    .background()
                    .run(
                        () -> EarlierEditions.read(file, problem),
                        loaded -> opened(file, loaded),
                        failure -> failed(Texts.get("export.cannot-open"), failure)));
  }

  private void opened(Path file, Loaded<Edition> loaded) {
    Earlier choice = new Earlier(String.valueOf(file.getFileName()), loaded.value());
    earlierChoices.add(1, choice);
    earlier.set(choice);
    if (!loaded.warnings().isEmpty()) {
      services
          .dialogs()
          .inform(
              Texts.get("export.opened", choice.label()),
              Texts.get("export.please-note"),
              loaded.warnings());
    }
  }

  /** The timetable is scored afresh, since the workspace's score may trail it. */
  void export() {
    if (busy.get() || !obstacle.get().isEmpty()) {
      return;
    }
    if (takesAddress.get() && workspace.project().secret().isEmpty()) {
      workspace.edit(Texts.get("export.make-links"), Project::withSecret);
    }
    ExportRequest request = request();
    cancelled = false;
    busy.set(true);
    progress.set(0);
    status.set("");
    services
        .background()
        .run(
            () -> Scored.of(request.edition().problem(), request.edition().timetable()),
            scored -> {
              Optional<Path> out =
                  !cancelled && agreed(request, scored)
                      ? Destinations.ask(request, services.dialogs())
                      : Optional.empty();
              out.ifPresentOrElse(chosen -> start(request, chosen), () -> busy.set(false));
            },
            failure -> failed(Texts.get("export.failed"), failure));
  }

  void cancel() {
    cancelled = true;
  }

  /**
   * The lists of hardship and clashes are how an officer deals with faults, so they need no
   * warning.
   */
  private boolean agreed(ExportRequest request, Scored scored) {
    Optional<String> warning = Exporter.caution(scored.score());
    if (warning.isEmpty()
        || !request.report().needsTimetable()
        || request.report() == Report.CLASHES
        || request.report() == Report.HARDSHIP) {
      return true;
    }
    List<String> faults =
        scored.score().hardViolations().stream()
            .limit(FAULTS_SHOWN)
            .map(fault -> fault.message(scored.problem(), scored.timetable()))
            .toList();
    return services
        .dialogs()
        .choose(
            Texts.get("export.broken"),
            warning.get() + ".",
            faults,
            List.of(Texts.get("export.anyway")))
        .isPresent();
  }

  private void start(ExportRequest request, Path chosen) {
    status.set(Texts.get("export.writing"));
    AtomicInteger shownPercent = new AtomicInteger();
    ExportMonitor monitor =
        fraction -> {
          int percent = (int) (100 * fraction);
          if (shownPercent.getAndSet(percent) != percent) {
            services.background().onWindow(() -> progress.set(fraction));
          }
          return !cancelled;
        };
    services
        .background()
        .run(
            () -> {
              Path out = Destinations.within(chosen, request);
              return Map.entry(out, Exporter.export(request, out, monitor));
            },
            result -> finished(result.getKey(), result.getValue()),
            failure -> failed(Texts.get("export.failed"), failure));
  }

  private void finished(Path out, Exported exported) {
    String message =
        Texts.get("export.wrote", String.valueOf(out.getFileName()), exported.extent());
    busy.set(false);
    status.set(message);
    workspace.say(message);
    if (!exported.warnings().isEmpty()) {
      services.dialogs().inform(message, Texts.get("export.please-note"), exported.warnings());
    }
  }

  private void failed(String headline, Exception failure) {
    busy.set(false);
    status.set("");
    if (failure instanceof CancellationException) {
      status.set(Texts.get("export.cancelled"));
    } else {
      Failures.reportedAs(headline, services.dialogs()).accept(failure);
    }
  }
}
