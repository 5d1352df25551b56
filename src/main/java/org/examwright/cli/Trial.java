package org.examwright.cli;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.examwright.model.MoveKind;
import org.examwright.model.Project;
import org.examwright.model.Settings;
import org.examwright.model.Timetable;
import org.jspecify.annotations.Nullable;

/** One run of a benchmark, yet to be made. */
record Trial(String instance, Project project, Settings settings) {
  /**
   * What makes two runs the same run.
   *
   * @param problem its fingerprint, so that a renamed file resumes and an edited one does not
   * @param flags every setting but the method and the seed
   */
  record Key(String problem, String method, long seed, String flags) {}

  /** How a run ended. */
  record Measurement(
      String instance, Key key, boolean feasible, long penalty, double seconds, long iterations) {}

  Key key() {
    return new Key(
        project.problem().fingerprint(), settings.method().name(), settings.seed(), flags());
  }

  private String flags() {
    Map<String, @Nullable Object> flags = new LinkedHashMap<>();
    flags.put("time", settings.seconds());
    flags.put("iterations", settings.iterations());
    flags.put("threads", settings.threads());
    flags.put(
        "moves",
        settings.moves().isEmpty()
            ? null
            : settings.moves().stream().map(MoveKind::key).collect(Collectors.joining("+")));
    flags.put("construction", settings.construction());
    flags.put("path-consistency", settings.pathConsistency());
    flags.put("weighting", settings.weighting());
    settings.parameters().forEach((parameter, value) -> flags.put(parameter.key(), value));
    flags.put("pins", project.timetable().pins().isEmpty() ? null : pinsDigest());
    return flags.entrySet().stream()
        .filter(flag -> flag.getValue() != null)
        .map(flag -> (flag.getKey() + "=" + flag.getValue()).toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(" "));
  }

  private String pinsDigest() {
    Timetable timetable = project.timetable();
    Map<String, String> pinned = new TreeMap<>();
    timetable
        .pins()
        .forEach((exam, pin) -> pinned.put(exam, pin + " " + timetable.placements().get(exam)));
    return Integer.toHexString(pinned.toString().hashCode());
  }

  String label() {
    return instance + " " + settings.method() + " seed " + settings.seed();
  }
}
