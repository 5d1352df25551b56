package org.examwright.model;

import java.security.SecureRandom;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that an officer saves: the problem, its timetable, the solver's settings, past runs
 * and what has been published.
 *
 * @param editions oldest first
 * @param secret what the names of students' pages are made from; empty until it is needed
 * @param recipe how its spreadsheets were read
 */
public record Project(
    String name,
    Problem problem,
    Timetable timetable,
    Settings settings,
    List<Run> runs,
    List<PublishedEdition> editions,
    String secret,
    Recipe recipe) {

  private static final SecureRandom RANDOM = new SecureRandom();

  public Project {
    runs = List.copyOf(runs);
    editions = List.copyOf(editions);
  }

  /** One that has not been published. */
  public Project(
      String name, Problem problem, Timetable timetable, Settings settings, List<Run> runs) {
    this(name, problem, timetable, settings, runs, List.of(), "", Recipe.NONE);
  }

  /** The fields, which change only between a copy and the project made from it. */
  private final class Fields {
    String name = name();
    Problem problem = problem();
    Timetable timetable = timetable();
    Settings settings = settings();
    List<Run> runs = runs();
    List<PublishedEdition> editions = editions();
    String secret = secret();
    Recipe recipe = recipe();
  }

  private Project edited(Consumer<Fields> edit) {
    Fields next = new Fields();
    edit.accept(next);
    return new Project(
        next.name,
        next.problem,
        next.timetable,
        next.settings,
        next.runs,
        next.editions,
        next.secret,
        next.recipe);
  }

  /** A project with nothing placed yet. */
  public static Project of(String name, Problem problem) {
    return new Project(name, problem, Timetable.EMPTY, Settings.DEFAULT, List.of());
  }

  /** The stems, each with the lowest number that makes none of them a kept run's name. */
  public List<String> unusedRunNames(List<String> stems) {
    Set<String> taken = runs.stream().map(Run::name).collect(Collectors.toSet());
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> stems.stream().map(stem -> stem + " " + number).toList())
        .filter(names -> Collections.disjoint(taken, names))
        .findFirst()
        .orElseThrow();
  }

  public Sittings sittings() {
    return Sittings.of(problem, timetable);
  }

  public Optional<PublishedEdition> latestEdition() {
    return editions.isEmpty() ? Optional.empty() : Optional.of(editions.get(editions.size() - 1));
  }

  public PublishedEdition edition(int number) {
    if (number < 1 || number > editions.size()) {
      throw new InvalidValueException(
          "There is no edition "
              + number
              + latestEdition()
                  .map(latest -> ". The latest is " + latest.name())
                  .orElse(": the project has not been published"));
    }
    return editions.get(number - 1);
  }

  /** Keeps the timetable as the next edition. A final first gives a desk to anyone without one. */
  public Project publishing(PublishedEdition.Status status, String note, Instant when) {
    boolean seats = status == PublishedEdition.Status.FINAL && problem.byClock();
    Timetable out = seats ? timetable.seated(problem) : timetable;
    List<PublishedEdition> next = new ArrayList<>(editions);
    next.add(new PublishedEdition(next.size() + 1, status, when, note, problem, out));
    return withTimetable(out).withEditions(next).withSecret();
  }

  /** The latest edition that differs from the timetable for anyone, which changes are told from. */
  public Optional<PublishedEdition> lastDifferentEdition() {
    Sittings now = sittings();
    return IntStream.iterate(editions.size() - 1, at -> at >= 0, at -> at - 1)
        .mapToObj(editions::get)
        .filter(edition -> !edition.changesIn(now).affectsNobody())
        .findFirst();
  }

  /** What the latest edition told each candidate. */
  public Promises promises() {
    return latestEdition().map(edition -> Promises.of(edition.sittings())).orElse(Promises.NONE);
  }

  /** The time on the season's clocks, if a final edition is out and that day is in the season. */
  public Optional<LocalDateTime> timeInSeason(Instant instant) {
    ZoneId zone = Objects.requireNonNullElse(problem.examDay().zone(), ZoneId.systemDefault());
    LocalDateTime time = LocalDateTime.ofInstant(instant, zone).truncatedTo(ChronoUnit.MINUTES);
    LocalDate day = time.toLocalDate();
    boolean underWay =
        editions.stream().anyMatch(edition -> !edition.isDraft())
            && problem.periods().stream().anyMatch(period -> !period.date().isAfter(day))
            && problem.periods().stream().anyMatch(period -> !period.date().isBefore(day));
    return underWay ? Optional.of(time) : Optional.empty();
  }

  /** How much a run may change unless the officer says otherwise. */
  public Settings.Change usualChange() {
    return latestEdition()
        .map(edition -> edition.isDraft() ? Settings.Change.LITTLE : Settings.Change.NEEDED)
        .orElse(Settings.Change.FREELY);
  }

  public Project withName(String name) {
    return edited(next -> next.name = name);
  }

  /** Edits the problem, keeping as much of the timetable as still applies. */
  public Project withProblem(Problem problem) {
    boolean sameCandidates =
        problem.exams().equals(this.problem.exams())
            && problem.arrangements().equals(this.problem.arrangements());
    Timetable kept = sameCandidates ? timetable : timetable.divided(this.problem);
    return with(problem, kept.fittedTo(problem));
  }

  /** Replaces both at once. The timetable must fit the problem. */
  public Project with(Problem problem, Timetable timetable) {
    return edited(
        next -> {
          next.problem = problem;
          next.timetable = timetable;
        });
  }

  /** Freezes the past, or with null thaws it. */
  public Project withNow(@Nullable LocalDateTime now) {
    return problem.now().equals(Optional.ofNullable(now))
        ? this
        : with(problem.withNow(now), timetable);
  }

  Project withEditions(List<PublishedEdition> editions) {
    return edited(next -> next.editions = editions);
  }

  /** With the secret that it has, or else 128 random bits. */
  public Project withSecret() {
    byte[] bits = new byte[16];
    RANDOM.nextBytes(bits);
    return secret.isEmpty() ? edited(next -> next.secret = HexFormat.of().formatHex(bits)) : this;
  }

  /**
   * Replaces each exam with the one at its position, and adds those that come after. All that names
   * an exam follows a change of its code.
   */
  public Project withEditedExams(List<Exam> next) {
    return CodeChanges.withExams(this, next);
  }

  /** As {@link #withEditedExams}, for rooms. */
  public Project withEditedRooms(List<Room> next) {
    return CodeChanges.withRooms(this, next);
  }

  public Project withTimetable(Timetable timetable) {
    return edited(next -> next.timetable = timetable);
  }

  public Project withSettings(Settings settings) {
    return edited(next -> next.settings = settings);
  }

  public Project withRecipe(Recipe next) {
    return edited(fields -> fields.recipe = next);
  }

  public Project withRuns(List<Run> runs) {
    return edited(next -> next.runs = runs);
  }
}
