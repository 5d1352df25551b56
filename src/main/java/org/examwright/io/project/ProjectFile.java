package org.examwright.io.project;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.examwright.io.file.AtomicFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.Loaded;
import org.examwright.io.file.TextFiles;
import org.examwright.io.file.WatchedFile;
import org.examwright.io.json.Json;
import org.examwright.io.json.JsonFields;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Project;
import org.examwright.model.Recipe;
import org.examwright.model.Settings;
import org.examwright.model.Timetable;
import org.examwright.model.Words;

/** Examwright's own file: a whole {@link Project} as versioned JSON. */
public final class ProjectFile {
  private static final String NOT_A_PROJECT = "This is not an Examwright project file";
  private static final String FORMAT = "examwright";
  private static final int VERSION = 3;

  private ProjectFile() {}

  /** Never changes the file. The message about a damaged one points to its backup, if any. */
  public static Loaded<Project> read(Path file) throws BadFileException {
    byte[] bytes = TextFiles.bytes(file);
    try {
      return parse(file.toString(), bytes);
    } catch (BadFileException e) {
      Path backup = AtomicFiles.backupOf(file);
      if (!isSound(backup)) {
        throw e;
      }
      String reason = e.reason() + ". The save before it is in " + backup.getFileName();
      throw BadFileException.atLine(e.file(), e.line().orElse(0), reason);
    }
  }

  private static boolean isSound(Path file) {
    try {
      parse(file.toString(), TextFiles.bytes(file));
      return true;
    } catch (BadFileException e) {
      return false;
    }
  }

  /** Reads a file's bytes; {@code file} names it in messages. */
  public static Loaded<Project> parse(String file, byte[] bytes) throws BadFileException {
    TextFiles.Decoded decoded = TextFiles.decode(file, bytes);
    JsonFields root =
        JsonFields.parse(file, "project file", decoded.text())
            .orElseThrow(() -> new BadFileException(file, NOT_A_PROJECT));
    if (!root.consume("format", FORMAT)) {
      throw new BadFileException(file, NOT_A_PROJECT);
    }
    List<String> warnings = new ArrayList<>();
    if (decoded.charset().equals(TextFiles.WINDOWS_1252)) {
      warnings.add("The file is not UTF-8, so it is read as Windows-1252; check accented names");
    }
    Project project = withoutStrays(root.into(json -> project(file, json)), warnings);
    return new Loaded<>(
        root.whole("version") == 1 ? Upgrade.fromVersion1(project, warnings) : project, warnings);
  }

  private static Project project(String file, JsonFields json) throws BadFileException {
    int version = json.whole("version");
    if (version > VERSION) {
      throw new BadFileException(
          file,
          "This project was saved by a newer Examwright (format "
              + version
              + "; this one reads format "
              + VERSION
              + "). Update Examwright to open it");
    }
    if (version < 1) {
      throw new InvalidValueException("There is no format " + version);
    }
    return new Project(
        json.text("name"),
        ProblemJson.read(json),
        TimetableJson.read(json),
        json.has("settings") ? json.object("settings", RunJson::readSettings) : Settings.DEFAULT,
        json.objects("runs", RunJson::readRun),
        EditionJson.read(json),
        json.optionalText("secret"),
        json.has("recipe")
            ? json.object("recipe", fields -> RecipeJson.read(fields, table -> {}))
            : Recipe.NONE);
  }

  /** A room deleted by hand from the file leaves its exams unplaced, as it does in the window. */
  private static Project withoutStrays(Project project, List<String> warnings) {
    Set<String> strays = new TreeSet<>(project.timetable().placements().keySet());
    Timetable fitted = project.timetable().fittedTo(project.problem());
    strays.removeAll(fitted.placements().keySet());
    if (!strays.isEmpty()) {
      warnings.add(
          "The timetable names an exam, period or room that the project lacks, so it loses "
              + Words.exams(List.copyOf(strays)));
    }
    // A wrong count of seats is left for the scorer to name, unless candidates' places rest on it.
    boolean countsOnly =
        project.timetable().seats().isEmpty()
            && project.timetable().placements().values().stream()
                .allMatch(placement -> placement.bookings().isEmpty());
    return project.withTimetable(
        countsOnly ? project.timetable().without(strays).withDuties(fitted.duties()) : fitted);
  }

  /** Replaces the file atomically, keeping what it held as {@link AtomicFiles#backupOf}. */
  public static void save(Path file, Project project) throws BadFileException {
    AtomicFiles.writeWithBackup(file, out -> write(project, out), ProjectFile::isSound);
  }

  /** Saves beside the file instead if someone else has written it, and gives the file written. */
  public static WatchedFile save(WatchedFile file, Project project) throws BadFileException {
    return AtomicFiles.writeOrKeepBoth(file, out -> write(project, out), ProjectFile::isSound);
  }

  /** The file's bytes, for a copy that needs no backup. Leaves the stream open. */
  public static void write(Project project, OutputStream out) throws IOException {
    Json json =
        new Json().with("format", FORMAT).with("version", VERSION).with("name", project.name());
    ProblemJson.write(project.problem(), json);
    TimetableJson.write(project.timetable(), json);
    json.with("settings", RunJson.writeSettings(project.settings()))
        .withAll("runs", project.runs(), RunJson::writeRun)
        .withUnless("secret", project.secret(), "");
    if (!project.recipe().equals(Recipe.NONE)) {
      json.with("recipe", RecipeJson.write(project.recipe(), new Json()));
    }
    EditionJson.write(project.editions(), json);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    json.writeTo(bytes);
    if (bytes.size() > TextFiles.MOST_BYTES) {
      throw new IOException(
          "the project would be too large to open again; delete some of its runs");
    }
    bytes.writeTo(out);
  }
}
