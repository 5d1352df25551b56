package org.examwright.ui;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * macOS gives a double-clicked file as an event, not as an argument, and JavaFX has no public way
 * to hear it. Files that come before the window are kept for it.
 */
final class FinderEvents extends Application.EventHandler {
  private final Application.EventHandler usual;
  private final List<Path> waiting = new ArrayList<>();
  private Consumer<List<Path>> opener = waiting::addAll;

  private FinderEvents(Application.EventHandler usual) {
    this.usual = usual;
  }

  /** Call it on the window's thread, as early as can be. Other systems send no such events. */
  static FinderEvents listen() {
    Application glass = Application.GetApplication();
    FinderEvents events =
        new FinderEvents(
            Objects.requireNonNullElseGet(glass.getEventHandler(), Application.EventHandler::new));
    glass.setEventHandler(events);
    return events;
  }

  /** Sends later files to the opener, and gives those that have come so far. */
  List<Path> handOver(Consumer<List<Path>> later) {
    opener = later;
    return List.copyOf(waiting);
  }

  @Override
  public void handleOpenFilesAction(Application application, long time, String[] files) {
    // The launcher's own arguments come this way too.
    List<Path> projects =
        Stream.of(files).filter(name -> name.endsWith(".examwright")).map(Path::of).toList();
    opener.accept(projects);
  }

  @Override
  public void handleQuitAction(Application application, long time) {
    usual.handleQuitAction(application, time);
  }

  @Override
  public boolean handleThemeChanged(String theme) {
    return usual.handleThemeChanged(theme);
  }
}
