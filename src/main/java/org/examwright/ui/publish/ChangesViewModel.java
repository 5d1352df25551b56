package org.examwright.ui.publish;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.examwright.model.Changes;
import org.examwright.model.Project;
import org.examwright.score.hardship.Impact;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Latest;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.SinceEdition;
import org.examwright.ui.workspace.Workspace;

/** What has changed for people: since the latest edition, or in the last step. */
final class ChangesViewModel {
  record Shown(String headline, Impact impact) {}

  /** Whether the officer wants the last step even though there is an edition. */
  final BooleanProperty lastStep = new SimpleBooleanProperty();

  /** Nothing is counted while nobody is looking. */
  final BooleanProperty onShow = new SimpleBooleanProperty();

  final ObjectProperty<Optional<Shown>> shown = new SimpleObjectProperty<>(Optional.empty());

  private final Workspace workspace;
  private final Latest<Optional<Shown>> counting;

  ChangesViewModel(Services services) {
    workspace = services.workspace();
    counting = new Latest<>(services.background(), shown::set);
    workspace.onShowChanges(() -> lastStep.set(false));
    workspace.projectProperty().subscribe(project -> count());
    workspace.sinceEditionProperty().subscribe(since -> count());
    lastStep.subscribe(step -> count());
    onShow.subscribe(seen -> count());
  }

  private void count() {
    if (!onShow.get()) {
      counting.request(Optional::empty);
      return;
    }
    // The last count is of another timetable.
    shown.set(Optional.empty());
    Optional<SinceEdition> since = workspace.sinceEditionProperty().get();
    if (since.isPresent() && !lastStep.get()) {
      counting.request(
          () ->
              since.map(
                  it ->
                      new Shown(
                          Texts.get("publish.since", it.edition().name(), Impact.who(it.changes())),
                          Impact.of(it.changes()))));
      return;
    }
    Optional<Project> before = workspace.beforeLastStep();
    Project now = workspace.project();
    String step = workspace.undoNameProperty().get();
    counting.request(
        () ->
            before
                .map(was -> Changes.between(was.sittings(), now.sittings()))
                .map(
                    changes ->
                        new Shown(
                            Texts.get("publish.by-step", step, Impact.who(changes)),
                            Impact.of(changes))));
  }
}
