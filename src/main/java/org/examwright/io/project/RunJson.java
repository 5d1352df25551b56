package org.examwright.io.project;

import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.examwright.io.file.BadFileException;
import org.examwright.model.CurvePoint;
import org.examwright.model.Method;
import org.examwright.model.MoveKind;
import org.examwright.model.Parameter;
import org.examwright.model.Phase;
import org.examwright.model.Run;
import org.examwright.model.Settings;
import org.examwright.model.Stage;

/** The solver's settings and runs in a project file. Each writer is followed by its reader. */
final class RunJson {
  private RunJson() {}

  static JsonText writeSettings(Settings settings) {
    JsonText parameters = new JsonText();
    settings.parameters().forEach((parameter, value) -> parameters.put(parameter.key(), value));
    return new JsonText()
        .put("method", settings.method().name())
        .put("seconds", settings.seconds())
        .put("iterations", settings.iterations())
        .put("seed", settings.seed())
        .put("threads", settings.threads())
        .putUnless("moves", settings.moves(), Set.of())
        .put("pathConsistency", settings.pathConsistency())
        .put("weighting", settings.weighting())
        .put("construction", settings.construction())
        .put("start", settings.start())
        .put("maxMoves", settings.maxMoves())
        .put("parameters", parameters);
  }

  static Settings readSettings(Fields json) throws BadFileException {
    return new Settings(
        Method.parse(json.text("method")),
        json.has("seconds") ? json.decimal("seconds") : null,
        json.has("iterations") ? json.large("iterations") : null,
        json.large("seed"),
        json.whole("threads"),
        json.texts("moves").stream()
            .map(move -> Fields.named(move, MoveKind.values()))
            .collect(Collectors.toSet()),
        json.has("pathConsistency") ? json.flag("pathConsistency") : null,
        json.has("weighting") ? json.choice("weighting", Settings.Weighting.values()) : null,
        json.choice("construction", Settings.Construction.values()),
        json.choice("start", Settings.Start.values()),
        json.has("maxMoves") ? json.whole("maxMoves") : null,
        json.object("parameters", RunJson::readParameters));
  }

  private static Map<Parameter, Double> readParameters(Fields json) {
    Map<Parameter, Double> parameters = new EnumMap<>(Parameter.class);
    for (Parameter parameter : Parameter.values()) {
      if (json.has(parameter.key())) {
        parameters.put(parameter, json.decimal(parameter.key()));
      }
    }
    return parameters;
  }

  static JsonText writeRun(Run run) {
    JsonText json =
        new JsonText()
            .put("name", run.name())
            .put("finished", run.finished().toString())
            .put("feasible", run.feasible())
            .put("penalty", run.penalty())
            .put("seconds", run.seconds())
            .put("iterations", run.iterations())
            .put("problemFingerprint", run.problemFingerprint())
            .put("settings", writeSettings(run.settings()))
            .putAll("phases", run.phases(), RunJson::writePhase)
            .putAll("curve", run.curve(), RunJson::writePoint);
    TimetableJson.write(run.timetable(), json);
    return json;
  }

  static Run readRun(Fields json) throws BadFileException {
    return new Run(
        json.text("name"),
        json.moment("finished", Instant::parse, "2027-01-04T09:30:00Z"),
        json.object("settings", RunJson::readSettings),
        json.text("problemFingerprint"),
        TimetableJson.read(json),
        json.flag("feasible"),
        json.large("penalty"),
        json.decimal("seconds"),
        json.large("iterations"),
        json.objects("phases", RunJson::readPhase),
        json.objects("curve", RunJson::readPoint));
  }

  private static JsonText writePhase(Phase phase) {
    return new JsonText()
        .put("stage", phase.stage())
        .put("seconds", phase.seconds())
        .put("iterations", phase.iterations())
        .put("penalty", phase.penalty());
  }

  private static Phase readPhase(Fields json) {
    return new Phase(
        json.choice("stage", Stage.values()),
        json.decimal("seconds"),
        json.large("iterations"),
        json.large("penalty"));
  }

  private static JsonText writePoint(CurvePoint point) {
    return new JsonText()
        .put("stage", point.stage())
        .put("iteration", point.iteration())
        .put("seconds", point.seconds())
        .put("current", point.current())
        .put("best", point.best())
        .put("control", point.control());
  }

  private static CurvePoint readPoint(Fields json) {
    return new CurvePoint(
        json.choice("stage", Stage.values()),
        json.large("iteration"),
        json.decimal("seconds"),
        json.large("current"),
        json.large("best"),
        json.decimal("control"));
  }
}
