package org.examwright.ui.publish;

import java.time.InstantSource;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.examwright.model.Opening;
import org.examwright.model.Period;
import org.examwright.model.Project;
import org.examwright.model.Words;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;

/** Up to when the season is over: by the clock, unless the officer has set or cleared the time. */
public final class FrozenPastViewModel {
  private final Workspace workspace;
  private final InstantSource clock;
  private boolean byClock = true;

  public FrozenPastViewModel(Services services, InstantSource clock) {
    this.clock = clock;
    workspace = services.workspace();
    workspace.onOpen(project -> followTheClock());
    workspace.sinceEditionProperty().subscribe(since -> tick());
    workspace.onRefusal(
        why ->
            services
                .background()
                .onWindow(() -> services.dialogs().error(Texts.get("publish.past-refused"), why)));
  }

  boolean followsTheClock() {
    return byClock;
  }

  void followTheClock() {
    byClock = true;
    catchUp();
  }

  /** Empty freezes nothing. */
  void set(Optional<LocalDateTime> time) {
    byClock = false;
    workspace.freezeUpTo(time);
  }

  /** To the minute, as before a run. */
  public void catchUp() {
    if (byClock) {
      workspace.freezeUpTo(workspace.project().timeInSeason(clock.instant()));
    }
  }

  /** Catches up only if something has started since, as each new time means scoring afresh. */
  void tick() {
    Project project = workspace.project();
    Optional<LocalDateTime> time = project.timeInSeason(clock.instant());
    if (byClock
        && !workspace.solvingProperty().get()
        && (time.isPresent() != project.problem().now().isPresent()
            || time.filter(now -> hasStartedSomething(project, now)).isPresent())) {
      catchUp();
    }
  }

  private static boolean hasStartedSomething(Project project, LocalDateTime now) {
    return Stream.concat(
            project.problem().periods().stream().map(Period::startsAt),
            project.sittings().openings().stream().map(Opening::start))
        .anyMatch(start -> start.isBefore(now) != project.problem().isPast(start));
  }

  /** The times that the officer may choose from. */
  List<LocalDateTime> starts() {
    return workspace.problem().periods().stream().map(Period::startsAt).distinct().toList();
  }

  Optional<LocalDateTime> time() {
    return workspace.problem().now();
  }

  /** "Frozen before Wed 13 Jan at 09:00", or empty. */
  public ObservableValue<String> words() {
    return workspace
        .problemProperty()
        .map(
            problem ->
                problem
                    .now()
                    .map(now -> Texts.get("publish.frozen", Words.moment(now)))
                    .orElse(""));
  }
}
