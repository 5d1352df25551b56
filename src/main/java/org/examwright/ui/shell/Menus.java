package org.examwright.ui.shell;

import java.util.List;
import java.util.Objects;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import org.examwright.ui.common.Command;
import org.examwright.ui.common.Theme;
import org.examwright.ui.project.Preferences;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Dialogs;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Workspace;

/** The Edit, View and Help menus. */
final class Menus {
  /** A page keeps its number as others are added, since fingers remember it. */
  static final List<Page> NUMBERED =
      List.of(
          Page.TIMETABLE,
          Page.EXAMS,
          Page.ROOMS,
          Page.PERIODS,
          Page.RULES,
          Page.WEIGHTS,
          Page.CHECKS,
          Page.STUDENTS,
          Page.COMPARE);

  private Menus() {}

  /** "Undo: Move MATH101". */
  static ObservableValue<String> stepLabel(String verb, ReadOnlyStringProperty name) {
    return name.map(step -> step.isEmpty() ? verb : Texts.get("shell.step", verb, step));
  }

  static Menu edit(Workspace workspace, Command find) {
    boolean windows = System.getProperty("os.name").startsWith("Windows");
    MenuItem undo =
        Command.of(Texts.get("shell.undo"), workspace::undo)
            .on("Shortcut+Z")
            .unless(workspace.undoNameProperty().isEmpty())
            .item();
    MenuItem redo =
        Command.of(Texts.get("shell.redo"), workspace::redo)
            .on(windows ? "Shortcut+Y" : "Shortcut+Shift+Z")
            .unless(workspace.redoNameProperty().isEmpty())
            .item();
    undo.textProperty().bind(stepLabel(Texts.get("shell.undo"), workspace.undoNameProperty()));
    redo.textProperty().bind(stepLabel(Texts.get("shell.redo"), workspace.redoNameProperty()));
    return new Menu(
        Texts.get("shell.menu-edit"), null, undo, redo, new SeparatorMenuItem(), find.item());
  }

  static Menu view(Workspace workspace, Preferences preferences, ObservableValue<Boolean> closed) {
    Menu menu = new Menu(Texts.get("shell.menu-view"));
    for (Page.Section section : Page.Section.values()) {
      for (Page page : section.pages()) {
        Command show = Command.of(page.label(), () -> workspace.show(page)).unless(closed);
        int number = NUMBERED.indexOf(page) + 1;
        menu.getItems().add((number == 0 ? show : show.on("Shortcut+" + number)).item());
      }
      menu.getItems().add(new SeparatorMenuItem());
    }
    CheckMenuItem dark = new CheckMenuItem(Texts.get("shell.dark-theme"));
    dark.setAccelerator(KeyCombination.valueOf("Shortcut+Shift+D"));
    dark.setSelected(Theme.darkProperty().get());
    dark.setOnAction(
        event -> {
          Theme.setDark(dark.isSelected());
          preferences.setDark(dark.isSelected());
        });
    menu.getItems().add(dark);
    return menu;
  }

  static Menu help(Dialogs dialogs, MenuBar bar, Runnable manual, Runnable tutorial) {
    Runnable shortcuts =
        () ->
            dialogs.inform(
                Texts.get("shell.keyboard-shortcuts"),
                Texts.get("shell.shortcuts-advice"),
                bar.getMenus().stream()
                    .flatMap(menu -> menu.getItems().stream())
                    .filter(item -> item.getAccelerator() != null)
                    .map(item -> item.getText() + "  –  " + item.getAccelerator().getDisplayText())
                    .toList());
    String version =
        Objects.requireNonNullElse(Menus.class.getPackage().getImplementationVersion(), "");
    Runnable about =
        () ->
            dialogs.inform(
                ("Examwright " + version).strip(), Texts.get("shell.about-text"), List.of());
    return new Menu(
        Texts.get("shell.menu-help"),
        null,
        Command.of(Texts.get("shell.manual"), manual).on("F1").item(),
        Command.of(Texts.get("shell.tutorial"), tutorial).item(),
        new SeparatorMenuItem(),
        Command.of(Texts.get("shell.keyboard-shortcuts"), shortcuts).item(),
        Command.of(Texts.get("shell.about-examwright"), about).item());
  }
}
