package org.examwright.ui.whatif;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.examwright.experiment.Omission;
import org.examwright.experiment.Scenario;
import org.examwright.experiment.WhatIf;
import org.examwright.experiment.WhatIfAnswer;
import org.examwright.model.Booking;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Settings;
import org.examwright.model.Timetable;
import org.examwright.model.Words;
import org.examwright.ui.solve.SolveViewModel;
import org.examwright.ui.solve.SolveWords;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Failures;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;

/** What the officer would do without, and the last answer. */
final class WhatIfViewModel {
  /** The sorts of thing that can be left out. */
  enum Kind {
    DAYS,
    PERIODS,
    ROOMS,
    RULES
  }

  /**
   * Something to tick.
   *
   * @param use how much the present timetable relies on it, or empty
   */
  record Option(Omission omission, String label, String use) {}

  final ObjectProperty<Kind> kind = new SimpleObjectProperty<>(Kind.DAYS);
  final ObjectProperty<List<Option>> options = new SimpleObjectProperty<>(List.of());
  final ObjectProperty<List<Omission>> ticked = new SimpleObjectProperty<>(List.of());
  final ObjectProperty<Optional<WhatIfAnswer>> answer =
      new SimpleObjectProperty<>(Optional.empty());

  /** Whether the problem or its pins have changed since the question was put. */
  final BooleanProperty outdated = new SimpleBooleanProperty();

  /** Whether the solver is at work on this page's question. */
  final BooleanProperty asking = new SimpleBooleanProperty();

  /** How long an answer will take. */
  final StringProperty length = new SimpleStringProperty("");

  private final Services services;
  private final Workspace workspace;
  private final SolveViewModel solving;

  WhatIfViewModel(Services services, SolveViewModel solving) {
    this.services = services;
    this.solving = solving;
    workspace = services.workspace();
    Stream.of(
            kind,
            answer,
            workspace.projectProperty(),
            workspace.findProperty(),
            workspace.pageProperty())
        .forEach(input -> input.addListener((property, was, now) -> refresh()));
    workspace.solvingProperty().subscribe(running -> asking.set(solving.isAsking()));
    workspace.onOpen(
        project -> {
          ticked.set(List.of());
          answer.set(Optional.empty());
        });
    refresh();
  }

  private void refresh() {
    if (workspace.pageProperty().get() != Page.WHAT_IF) {
      return;
    }
    String sought = workspace.findProperty().get().strip().toLowerCase(Locale.ROOT);
    options.set(
        optionsOf(kind.get())
            .filter(option -> option.label().toLowerCase(Locale.ROOT).contains(sought))
            .toList());
    if (!ticked.get().isEmpty()) {
      Set<Omission> existing =
          Stream.of(Kind.values())
              .flatMap(this::optionsOf)
              .map(Option::omission)
              .collect(Collectors.toSet());
      ticked.set(ticked.get().stream().filter(existing::contains).toList());
    }
    outdated.set(
        answer.get().filter(last -> !stillApplies(last.scenario().original())).isPresent());
    Settings settings = workspace.project().settings();
    Double seconds = settings.seconds();
    length.set(
        seconds == null
            ? Texts.get("whatif.runs", WhatIf.USUAL_SEEDS, SolveWords.budget(settings))
            : Texts.get(
                "whatif.timed-runs",
                WhatIf.USUAL_SEEDS,
                SolveWords.budget(settings),
                SolveWords.seconds(seconds * WhatIf.rounds(WhatIf.USUAL_SEEDS, 1))));
  }

  private boolean stillApplies(Project asked) {
    Timetable now = workspace.timetable();
    return asked.problem().equals(workspace.problem())
        && asked.timetable().pins().equals(now.pins())
        && now.movedSince(asked.timetable(), asked.problem()).stream()
            .noneMatch(now.pins()::containsKey)
        && pinnedCandidates(now).equals(pinnedCandidates(asked.timetable()));
  }

  private static Set<Map.Entry<String, Booking>> pinnedCandidates(Timetable timetable) {
    return timetable.placements().entrySet().stream()
        .flatMap(
            placed ->
                placed.getValue().bookings().stream()
                    .filter(Booking::pinned)
                    .map(held -> Map.entry(placed.getKey(), held)))
        .collect(Collectors.toSet());
  }

  private Stream<Option> optionsOf(Kind wanted) {
    Problem problem = workspace.problem();
    return switch (wanted) {
      case DAYS ->
          problem.periods().stream()
              .map(Period::date)
              .distinct()
              .map(
                  date ->
                      option(
                          new Omission.OfDay(date),
                          place -> problem.period(place.period()).date().equals(date)));
      case PERIODS ->
          problem.periods().stream()
              .map(
                  period ->
                      option(
                          new Omission.OfPeriod(period),
                          place -> place.period().equals(period.id())));
      case ROOMS ->
          problem.rooms().stream()
              .map(
                  room ->
                      option(
                          new Omission.OfRoom(room),
                          place ->
                              place.rooms().contains(room.id())
                                  || place.bookings().stream()
                                      .anyMatch(apart -> apart.room().equals(room.id()))));
      case RULES ->
          problem.rules().stream()
              .distinct()
              .map(rule -> new Option(new Omission.OfRule(rule), Words.rule(rule, problem), ""));
    };
  }

  private Option option(Omission omission, Predicate<Placement> uses) {
    Collection<Placement> all = workspace.timetable().placements().values();
    String use = all.isEmpty() ? "" : Texts.get("whatif.use", all.stream().filter(uses).count());
    return new Option(omission, omission.words(workspace.problem()), use);
  }

  void tick(Omission omission, boolean wanted) {
    Stream<Omission> others = ticked.get().stream().filter(each -> !each.equals(omission));
    ticked.set((wanted ? Stream.concat(others, Stream.of(omission)) : others).toList());
  }

  /** The question as it stands. */
  ObservableValue<String> question() {
    return ticked.map(
        all ->
            all.isEmpty()
                ? Texts.get("whatif.tick")
                : Texts.get(
                    "whatif.question",
                    Words.list(
                        all.stream().map(each -> each.words(workspace.problem())).toList())));
  }

  void ask() {
    try {
      solving.ask(
          new Scenario(workspace.project(), ticked.get()),
          found -> {
            answer.set(Optional.of(found));
            workspace.announce(Page.WHAT_IF);
          });
    } catch (InvalidValueException e) {
      Failures.reportedAs(Texts.get("whatif.refused"), services.dialogs()).accept(e);
    }
  }

  /** Takes the scenario's problem and its best timetable, as one step. */
  void adopt() {
    answer
        .get()
        .filter(found -> !outdated.get())
        .ifPresent(
            found -> {
              workspace.edit(Texts.get("whatif.step", found.scenario().words()), found::adoptedBy);
              answer.set(Optional.empty());
              workspace.show(Page.TIMETABLE);
              workspace.showChanges();
            });
  }
}
