package org.examwright.ui.solve;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Project;
import org.examwright.model.Run;
import org.examwright.model.Words;
import org.examwright.ui.workspace.Dialogs;
import org.examwright.ui.workspace.Failures;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;

/** The kept runs: naming, deleting and adopting them. */
public final class RunsViewModel {
  /** The note on a run whose timetable is the project's. */
  public static final String IN_USE = "In use";

  private static final String KEEP_PINS = "Keep my pins";

  private final Workspace workspace;
  private final Dialogs dialogs;
  private final ReadOnlyObjectWrapper<List<Run>> runs = new ReadOnlyObjectWrapper<>(List.of());

  public RunsViewModel(Services services) {
    workspace = services.workspace();
    dialogs = services.dialogs();
    runs.bind(workspace.projectProperty().map(Project::runs));
  }

  public ReadOnlyObjectProperty<List<Run>> runsProperty() {
    return runs.getReadOnlyProperty();
  }

  /** Whether two are the same run, whatever it is called. */
  public static boolean same(Run one, Run other) {
    return one.finished().equals(other.finished()) && one.settings().equals(other.settings());
  }

  /** What the officer should know before relying on the run, or empty. */
  public String note(Run run) {
    if (run.predates(workspace.problem())) {
      return "Problem edited since";
    }
    return run.timetable().placements().equals(workspace.timetable().placements()) ? IN_USE : "";
  }

  void rename(Run run, String text) {
    String name = text.strip();
    if (name.isEmpty()) {
      throw new InvalidValueException("A run needs a name");
    }
    if (runs.get().stream().anyMatch(other -> !same(other, run) && other.name().equals(name))) {
      throw new InvalidValueException("There is already a run called " + name);
    }
    workspace.edit(
        "Rename " + run.name(),
        project ->
            project.withRuns(
                project.runs().stream()
                    .map(each -> same(each, run) ? each.withName(name) : each)
                    .toList()));
  }

  public void askNewName(Run run) {
    try {
      dialogs
          .askText("Rename " + run.name(), "Name", run.name())
          .ifPresent(name -> rename(run, name));
    } catch (InvalidValueException e) {
      Failures.reportedAs("The run was not renamed", dialogs).accept(e);
    }
  }

  public void delete(List<Run> gone) {
    workspace.edit(
        "Delete " + (gone.size() == 1 ? gone.get(0).name() : Words.count(gone.size(), "run")),
        project ->
            project.withRuns(
                project.runs().stream()
                    .filter(run -> gone.stream().noneMatch(each -> same(each, run)))
                    .toList()));
  }

  /** Makes the run's timetable the project's, asking first if that would move a pinned exam. */
  public void adopt(Run run) {
    List<String> pinned = Adoption.pinsMovedBy(run.timetable(), workspace.project());
    Optional<String> choice =
        pinned.isEmpty()
            ? Optional.of(KEEP_PINS)
            : dialogs.choose(
                run.name() + " has " + Words.count(pinned.size(), "pinned exam") + " elsewhere",
                "Keeping "
                    + Words.exams(pinned)
                    + " in place may break rules. Adopting the run exactly drops those pins.",
                List.of(),
                List.of(KEEP_PINS, "Adopt exactly"));
    choice.ifPresent(
        chosen -> {
          workspace.say("Adopted " + run.name());
          workspace.edit(
              "Adopt " + run.name(),
              project ->
                  Adoption.adopted(
                      run.timetable(), project, chosen.equals(KEEP_PINS) ? pinned : List.of()));
        });
  }
}
