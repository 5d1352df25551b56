package org.examwright.ui.solve;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.examwright.model.Project;
import org.examwright.model.Run;
import org.examwright.model.Settings.Change;
import org.examwright.model.Timetable;
import org.examwright.ui.workspace.Workspace;

/**
 * How much the next run may change. The officer's own choice lasts for one run, so that a forgotten
 * "freely" cannot upset a published timetable.
 */
final class AllowedChange {
  final ObjectProperty<Change> value = new SimpleObjectProperty<>(Change.FREELY);

  private final Workspace workspace;
  private Timetable opened;
  private Change usual = Change.FREELY;

  AllowedChange(Workspace workspace) {
    this.workspace = workspace;
    opened = workspace.timetable();
    workspace.onOpen(
        project -> {
          opened = project.timetable();
          reset();
        });
    workspace
        .projectProperty()
        .subscribe(
            project -> {
              if (usualFor(project) != usual) {
                reset();
              }
            });
  }

  void reset() {
    usual = usualFor(workspace.project());
    value.set(usual);
  }

  /** Work by hand deserves as much care as a draft, and so does a run that has built on it. */
  private Change usualFor(Project project) {
    if (!project.editions().isEmpty() || project.timetable().placements().isEmpty()) {
      return project.usualChange();
    }
    Optional<Run> source =
        project.runs().stream()
            .filter(run -> isUntouched(project, run.timetable()))
            .reduce((earlier, later) -> later);
    boolean free =
        source
            .map(run -> run.settings().change() == Change.FREELY)
            .orElseGet(() -> project.runs().isEmpty() && isUntouched(project, opened));
    return free ? Change.FREELY : Change.LITTLE;
  }

  private static boolean isUntouched(Project project, Timetable earlier) {
    Timetable now = project.timetable();
    return earlier.pins().entrySet().containsAll(now.pins().entrySet())
        && now.movedSince(earlier, project.problem()).isEmpty();
  }
}
