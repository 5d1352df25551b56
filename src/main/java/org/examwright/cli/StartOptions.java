package org.examwright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.examwright.io.file.BadFileException;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Settings;
import org.examwright.model.Timetable;
import org.examwright.model.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what {@code solve} starts from, and how far it may stray. */
final class StartOptions {
  @Option(
      names = "--from",
      paramLabel = "TIMETABLE",
      description = "Start from this .sln, .sol, .csv or .json. Default: the project's own.")
  private @Nullable Path from;

  @Option(names = "--fresh", description = "Keep only the pins of the starting timetable.")
  private boolean fresh;

  @Option(
      names = "--pin",
      paramLabel = "IDS",
      description = "Exams, separated by commas, that keep their period and rooms.")
  private List<String> pins = new ArrayList<>();

  @Option(
      names = "--repair",
      description =
          "Restore feasibility by moving as few exams as possible. With an edition, --change needed.")
  private boolean repair;

  @Option(
      names = "--max-moves",
      paramLabel = "N",
      description = "At most N exams end in another period or room.")
  private @Nullable Integer maxMoves;

  @Option(
      names = "--change",
      paramLabel = "HOW",
      description =
          "freely; little, if each change pays for itself; or needed, to mend faults. Default: freely, little after a draft, needed after a final.")
  private Settings.@Nullable Change change;

  /** Whether the officer wants few changes, and so wants to see them. */
  boolean limitsMoves() {
    return repair || maxMoves != null;
  }

  Settings.Builder applyTo(Settings.Builder settings, Project project) {
    if (fresh && limitsMoves()) {
      throw new InvalidValueException("--fresh cannot go with --repair or --max-moves");
    }
    if (repair && change != null && change != Settings.Change.NEEDED) {
      throw new InvalidValueException("--repair cannot go with --change " + Words.key(change));
    }
    settings.maxMoves(maxMoves);
    if (fresh) {
      return settings
          .start(Settings.Start.FRESH)
          .change(Objects.requireNonNullElse(change, Settings.Change.FREELY));
    }
    if (repair && change == null && project.editions().isEmpty()) {
      return settings.start(Settings.Start.REPAIR);
    }
    return settings.change(
        repair
            ? Settings.Change.NEEDED
            : Objects.requireNonNullElse(change, project.usualChange()));
  }

  Timetable timetable(Project project, Console console) throws BadFileException {
    Problem problem = project.problem();
    Timetable start =
        from == null
            ? project.timetable()
            : withOwnPins(Inputs.timetable(from, problem, console), project, console);
    if (start.placements().isEmpty() && (limitsMoves() || !pins.isEmpty())) {
      throw new InvalidValueException(
          "--pin, --repair and --max-moves need a timetable to start from; name one with --from");
    }
    List<String> pinned =
        pins.stream()
            .flatMap(ids -> problem.hasExam(ids) ? Stream.of(ids) : Stream.of(ids.split(",", -1)))
            .map(id -> problem.hasExam(id) ? id : id.strip())
            .filter(id -> !id.isEmpty())
            .toList();
    for (String id : pinned) {
      if (start.placementOf(problem.exam(id).id()).isEmpty()) {
        throw new InvalidValueException(
            Words.exam(id) + " cannot be pinned, as the starting timetable does not place it");
      }
    }
    return start.pinning(pinned, Pin.BOTH);
  }

  /** The project's pins hold whatever the start, so they overrule it where the two differ. */
  private static Timetable withOwnPins(Timetable start, Project project, Console console) {
    Map<String, Placement> placements = new HashMap<>(start.placements());
    Map<String, Pin> pins = new HashMap<>(start.pins());
    List<String> overruled = new ArrayList<>();
    new TreeMap<>(project.timetable().pins())
        .forEach(
            (exam, pin) -> {
              Placement own = project.timetable().placementOf(exam).orElseThrow();
              Placement given = placements.get(exam);
              if (given == null
                  || (pin.holdsPeriod() && !given.period().equals(own.period()))
                  || (pin.holdsRooms() && !given.hasSameRoomsAs(own))) {
                placements.put(exam, own);
                overruled.add(exam);
              }
              pins.merge(exam, pin, (one, other) -> one == other ? one : Pin.BOTH);
            });
    if (!overruled.isEmpty()) {
      console.warn(
          "The project's pins overrule the starting timetable for " + Words.exams(overruled));
    }
    // The project's desks and duties still hold wherever an exam stays.
    return (start.seats().isEmpty() ? project.timetable() : start)
        .withPlacements(placements)
        .withPins(pins);
  }
}
