package org.examwright.ui.shell;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Menu;
import javafx.scene.control.SeparatorMenuItem;
import org.examwright.io.sample.Samples;
import org.examwright.model.Words;
import org.examwright.ui.common.Command;
import org.examwright.ui.export.ExportDialog;
import org.examwright.ui.importing.ImportWizard;
import org.examwright.ui.importing.NextSeasonDialog;
import org.examwright.ui.project.ExchangeViewModel;
import org.examwright.ui.project.Preferences;
import org.examwright.ui.project.ProjectViewModel;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Services;

/** What the File menu does, and what a dropped file means. */
final class FileCommands {
  private final Services services;
  private final ProjectViewModel files;
  private final Preferences preferences;
  private final ExchangeViewModel exchange;
  final Command save;
  final Command export;

  FileCommands(Services services, ProjectViewModel files, Preferences preferences) {
    this.preferences = preferences;
    this.services = services;
    this.files = files;
    exchange = new ExchangeViewModel(services, files);
    save = ifOpen(Texts.get("shell.save"), files::save).on("Shortcut+S");
    export =
        ifOpen(Texts.get("shell.export"), () -> new ExportDialog(services, preferences).show())
            .on("Shortcut+E");
  }

  private Command ifOpen(String label, Runnable action) {
    return Command.of(label, action).unless(files.closedProperty());
  }

  Menu menu(Command publish, Runnable quit) {
    return new Menu(
        Texts.get("shell.menu-file"),
        null,
        Command.of(Texts.get("shell.new-empty-project"), files::newProject).on("Shortcut+N").item(),
        Command.of(Texts.get("shell.open"), files::chooseAndOpen).on("Shortcut+O").item(),
        recent(),
        samples(),
        new SeparatorMenuItem(),
        Command.of(Texts.get("shell.import-spreadsheets"), () -> importNew(List.of()))
            .on("Shortcut+I")
            .item(),
        ifOpen(Texts.get("shell.import-fresh-enrolments"), () -> importInto(List.of())).item(),
        ifOpen(Texts.get("shell.next-season"), this::nextSeason).item(),
        new SeparatorMenuItem(),
        save.item(),
        ifOpen(Texts.get("shell.save-as"), files::saveAs).on("Shortcut+Shift+S").item(),
        ifOpen(Texts.get("shell.rename-project"), files::rename).item(),
        new SeparatorMenuItem(),
        otherFormats(),
        publish.item(),
        export.item(),
        new SeparatorMenuItem(),
        ifOpen(Texts.get("shell.close-project"), files::close).on("Shortcut+W").item(),
        Command.of(Texts.get("shell.quit"), quit).on("Shortcut+Q").item());
  }

  private Menu otherFormats() {
    Menu menu =
        new Menu(
            Texts.get("shell.other-formats"),
            null,
            Command.of(Texts.get("shell.open-timetable"), exchange::chooseAndOpenTimetable).item(),
            Command.of(Texts.get("shell.compare-with-timetable"), exchange::compareWithFile).item(),
            Command.of(Texts.get("shell.save-timetable"), exchange::saveTimetable).item(),
            Command.of(Texts.get("shell.save-as-itc-2007"), exchange::exportInstance).item());
    menu.disableProperty().bind(files.closedProperty());
    return menu;
  }

  private Menu recent() {
    Menu menu = new Menu(Texts.get("shell.open-recent"));
    preferences
        .recentProperty()
        .subscribe(
            recent -> {
              menu.getItems()
                  .setAll(
                      recent.stream()
                          .map(
                              file ->
                                  Command.of(file.toString(), () -> files.openRecent(file)).item())
                          .toList());
              menu.getItems()
                  .addAll(
                      new SeparatorMenuItem(),
                      Command.of(Texts.get("shell.clear-list"), preferences::forgetRecent).item());
              menu.setDisable(recent.isEmpty());
            });
    return menu;
  }

  private Menu samples() {
    Menu menu = new Menu(Texts.get("shell.open-sample"));
    Samples.all()
        .forEach(
            sample ->
                menu.getItems()
                    .add(Command.of(sample.title(), () -> files.openSample(sample)).item()));
    return menu;
  }

  /** Opens files that were dropped on the window, or named on the command line. */
  void open(List<Path> given) {
    if (given.isEmpty()) {
      return;
    }
    if (given.stream().allMatch(ImportWizard::takes)) {
      openSpreadsheets(given);
    } else if (given.size() > 1) {
      services
          .dialogs()
          .error(Texts.get("shell.one-at-a-time"), Texts.get("shell.one-at-a-time-advice"));
    } else if (ExchangeViewModel.isSolution(given.get(0))) {
      exchange.openTimetable(given.get(0));
    } else {
      files.open(given.get(0));
    }
  }

  private void openSpreadsheets(List<Path> sheets) {
    if (files.closedProperty().get()) {
      importNew(sheets);
      return;
    }
    Map<String, Runnable> uses = new LinkedHashMap<>();
    uses.put(Texts.get("shell.new-project"), () -> importNew(sheets));
    uses.put(Texts.get("shell.fresh-enrolments"), () -> importInto(sheets));
    if (sheets.size() == 1) {
      uses.put(Texts.get("shell.timetable"), () -> exchange.openTimetable(sheets.get(0)));
    }
    String names =
        Words.list(sheets.stream().map(sheet -> String.valueOf(sheet.getFileName())).toList());
    services
        .dialogs()
        .choose(
            Texts.get("shell.what-is-in", names),
            Texts.get("shell.what-is-in-advice"),
            List.of(),
            List.copyOf(uses.keySet()))
        .map(uses::get)
        .ifPresent(Runnable::run);
  }

  void importNew(List<Path> sheets) {
    files.whenSafe(() -> ImportWizard.forNewProject(services, sheets, files::showUnsaved).show());
  }

  private void nextSeason() {
    files.whenSafe(() -> new NextSeasonDialog(services, files::showUnsaved).show());
  }

  private void importInto(List<Path> sheets) {
    ImportWizard.forLateLists(services, sheets).show();
  }

  void exportChanges() {
    new ExportDialog(services, preferences).onChanges().show();
  }
}
