package org.examwright.ui.rota;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.examwright.model.Duty;
import org.examwright.model.Invigilator;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Settings;
import org.examwright.model.Timetable;
import org.examwright.model.When;
import org.examwright.rota.Post;
import org.examwright.rota.Rota;
import org.examwright.rota.RotaChange;
import org.examwright.rota.RotaSearch;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Latest;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;

/** Makes, mends and edits the rota, each as one undo step. It works only while on show. */
final class RotaViewModel {
  /**
   * @param changes since just before the last mend
   */
  record PageState(RotaTable table, List<RotaChange> changes) {}

  private final Services services;
  private final Workspace workspace;
  private final Settings budget;
  private final Latest<PageState> reading;
  private final ReadOnlyObjectWrapper<PageState> state =
      new ReadOnlyObjectWrapper<>(new PageState(RotaTable.EMPTY, List.of()));
  private final ReadOnlyObjectWrapper<Optional<RotaSearch>> search =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private Optional<List<Duty>> beforeMend = Optional.empty();
  private boolean busy;
  private int projectsOpened;

  RotaViewModel(Services services, Settings budget) {
    this.services = services;
    this.budget = budget;
    workspace = services.workspace();
    reading = new Latest<>(services.background(), state::set);
    workspace.projectProperty().subscribe(this::refresh);
    workspace.pageProperty().subscribe(this::refresh);
    workspace.onOpen(
        project -> {
          projectsOpened++;
          stop();
          state.set(new PageState(RotaTable.EMPTY, List.of()));
          forgetChanges();
        });
    refresh();
  }

  ReadOnlyObjectProperty<PageState> stateProperty() {
    return state.getReadOnlyProperty();
  }

  RotaTable table() {
    return state.get().table();
  }

  List<RotaChange> changes() {
    return state.get().changes();
  }

  /** The one that is running, if any. */
  ReadOnlyObjectProperty<Optional<RotaSearch>> searchProperty() {
    return search.getReadOnlyProperty();
  }

  private void refresh() {
    if (workspace.pageProperty().get() == Page.ROTA) {
      Project project = workspace.project();
      Optional<List<Duty>> before = beforeMend;
      reading.request(
          () -> {
            Rota rota = Rota.of(project.problem(), project.timetable());
            return new PageState(
                new RotaTable(rota),
                before
                    .filter(duties -> rota.isMade())
                    .map(duties -> RotaChange.between(rota.with(duties).duties(), rota.duties()))
                    .orElse(List.of()));
          });
    }
  }

  void forgetChanges() {
    beforeMend = Optional.empty();
    refresh();
  }

  /** Keeps only the pinned duties. */
  void make() {
    if (!table().isSharedOut()
        || services
            .dialogs()
            .confirm(
                Texts.get("rota.afresh.question"),
                Texts.get("rota.afresh.warning"),
                Texts.get("rota.afresh.action"))) {
      search(Texts.get("rota.make"), Settings.Start.FRESH, project -> project);
    }
  }

  void mend() {
    search(Texts.get("rota.mend"), Settings.Start.CONTINUE, project -> project);
  }

  /** Records an absence on these dates, and finds others for its duties, pinned or not. */
  void markAway(Invigilator person, LocalDate first, LocalDate last) {
    markAway(person, new When.Option(first, last, null, null, null));
  }

  void markAway(Invigilator person, When.Option absence) {
    String name = Texts.get("rota.step.away", person.label());
    UnaryOperator<Project> away = project -> away(project, person.id(), absence);
    if (table().isSharedOut()) {
      search(name, Settings.Start.CONTINUE, away);
    } else {
      workspace.edit(name, away);
    }
  }

  private static Project away(Project project, String id, When.Option absence) {
    List<Invigilator> people = new ArrayList<>(project.problem().invigilators());
    people.replaceAll(person -> person.id().equals(id) ? person.alsoAway(absence) : person);
    Problem problem = project.problem().withInvigilators(people);
    When when = new When(List.of(absence));
    List<Duty> duties = new ArrayList<>(project.timetable().duties());
    duties.replaceAll(
        duty ->
            duty.invigilator().equals(id) && when.hits(duty.start(), 1)
                ? duty.withPinned(false)
                : duty);
    return project.with(problem, project.timetable().withDuties(duties));
  }

  /** The search keeps what it has found so far. */
  void stop() {
    search.get().ifPresent(RotaSearch::stop);
  }

  private void search(String name, Settings.Start start, UnaryOperator<Project> first) {
    if (busy) {
      workspace.say(Texts.get("rota.busy"));
      return;
    }
    busy = true;
    int opened = projectsOpened;
    Project from = workspace.project();
    Project changed = first.apply(from);
    Background background = services.background();
    background.run(
        () -> {
          Rota old = Rota.of(changed.problem(), changed.timetable());
          RotaSearch running = new RotaSearch(old, budget.toBuilder().start(start).build());
          background.onWindow(() -> search.set(Optional.of(running)));
          return running.run();
        },
        duties -> {
          finished();
          if (opened != projectsOpened) {
            return;
          }
          if (from.problem().equals(workspace.problem())
              && from.timetable().equals(workspace.timetable())) {
            adopt(name, start, first, duties);
          } else {
            // An edit has overtaken it, and must not be lost.
            search(name, start, first);
          }
        },
        failure -> {
          finished();
          Background.unexpected(failure);
        });
  }

  private void finished() {
    busy = false;
    search.set(Optional.empty());
  }

  private void adopt(
      String name, Settings.Start start, UnaryOperator<Project> first, List<Duty> duties) {
    List<Duty> before = workspace.timetable().duties();
    boolean mended = start == Settings.Start.CONTINUE;
    int changes = RotaChange.between(before, duties).size();
    if (changes > 0) {
      beforeMend = Optional.of(before).filter(old -> mended);
    }
    workspace.edit(
        name,
        project -> {
          Project changed = first.apply(project);
          return changed.withTimetable(changed.timetable().withDuties(duties));
        });
    workspace.say(
        mended
            ? changes == 0 ? Texts.get("rota.unchanged") : Texts.get("rota.mended", changes)
            : Texts.get("rota.made", duties.size()));
  }

  void give(Duty duty, Invigilator person) {
    apply(Reassignment.giving(table(), duty, person));
  }

  void send(Invigilator person, Post post) {
    apply(Reassignment.sending(table(), person, post));
  }

  private void apply(Reassignment change) {
    if (change.harms().isEmpty()
        || services
            .dialogs()
            .choose(
                Texts.get("rota.harm.question"),
                Texts.get("rota.harm.warning"),
                change.harms(),
                List.of(Texts.get("rota.harm.action")))
            .isPresent()) {
      edit(change.name(), change.gone(), change::appliedTo);
    }
  }

  void togglePin(Duty duty) {
    String who = table().holder(duty).label();
    edit(
        duty.pinned() ? Texts.get("rota.step.unpin", who) : Texts.get("rota.step.pin", who),
        List.of(duty),
        all ->
            all.stream()
                .map(own -> own.equals(duty) ? own.withPinned(!own.pinned()) : own)
                .toList());
  }

  void remove(Duty duty) {
    edit(
        Texts.get("rota.step.remove", table().holder(duty).label()),
        List.of(duty),
        all -> all.stream().filter(own -> !own.equals(duty)).toList());
  }

  /** The page trails an edit by a moment, so the duties that it names may be gone. */
  private void edit(String name, List<Duty> named, UnaryOperator<List<Duty>> change) {
    Timetable now = workspace.timetable();
    if (now.duties().containsAll(named)) {
      workspace.editTimetable(name, timetable -> timetable.withDuties(change.apply(now.duties())));
    }
  }
}
