package org.examwright.ui.solve;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Project;
import org.examwright.model.Run;
import org.examwright.model.Words;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Dialogs;
import org.examwright.ui.workspace.Failures;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;

/** The kept runs: naming, deleting and adopting them. */
public final class RunsViewModel {

  private static final String KEEP_PINS = Texts.get("solve.keep-my-pins");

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
      return Texts.get("solve.problem-edited-since");
    }
    return isInUse(run) ? Texts.get("solve.in-use") : "";
  }

  /** Whether its timetable is the project's. */
  public boolean isInUse(Run run) {
    return !run.predates(workspace.problem())
        && run.timetable().placements().equals(workspace.timetable().placements());
  }

  void rename(Run run, String text) {
    String name = text.strip();
    if (name.isEmpty()) {
      throw new InvalidValueException(Texts.get("solve.run-needs-name"));
    }
    if (runs.get().stream().anyMatch(other -> !same(other, run) && other.name().equals(name))) {
      throw new InvalidValueException(Texts.get("solve.name-taken", name));
    }
    workspace.edit(
        Texts.get("solve.rename-step", run.name()),
        project ->
            project.withRuns(
                project.runs().stream()
                    .map(each -> same(each, run) ? each.withName(name) : each)
                    .toList()));
  }

  public void askNewName(Run run) {
    try {
      dialogs
          .askText(Texts.get("solve.rename-step", run.name()), Texts.get("solve.name"), run.name())
          .ifPresent(name -> rename(run, name));
    } catch (InvalidValueException e) {
      Failures.reportedAs(Texts.get("solve.run-was-not-renamed"), dialogs).accept(e);
    }
  }

  public void delete(List<Run> gone) {
    workspace.edit(
        gone.size() == 1
            ? Texts.get("solve.delete-step", gone.get(0).name())
            : Texts.get("solve.delete-runs-step", gone.size()),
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
                Texts.get("solve.pins-elsewhere", run.name(), pinned.size()),
                Texts.get("solve.pins-elsewhere-advice", Words.exams(pinned)),
                List.of(),
                List.of(KEEP_PINS, Texts.get("solve.adopt-exactly")));
    choice.ifPresent(
        chosen -> {
          workspace.say(Texts.get("solve.adopted", run.name()));
          workspace.edit(
              Texts.get("solve.adopt-step", run.name()),
              project ->
                  Adoption.adopted(
                      run.timetable(), project, chosen.equals(KEEP_PINS) ? pinned : List.of()));
          if (!workspace.project().editions().isEmpty()) {
            workspace.showChanges();
            workspace.announce(Page.TIMETABLE);
          }
        });
  }
}
