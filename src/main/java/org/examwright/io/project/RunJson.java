package org.examwright.io.project;

import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.examwright.io.file.BadFileException;
import org.examwright.io.json.Json;
import org.examwright.io.json.JsonFields;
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

  static Json writeSettings(Settings settings) {
    Json parameters = new Json();
    settings.parameters().forEach((parameter, value) -> parameters.with(parameter.key(), value));
    return new Json()
        .with("method", settings.method().name())
        .with("seconds", settings.seconds())
        .with("iterations", settings.iterations())
        .with("seed", settings.seed())
        .with("threads", settings.threads())
        .withUnless("moves", settings.moves(), Set.of())
        .with("pathConsistency", settings.pathConsistency())
        .with("weighting", settings.weighting())
        .with("construction", settings.construction())
        .with("start", settings.start())
        .with("maxMoves", settings.maxMoves())
        .withUnless("change", settings.change(), Settings.Change.FREELY)
        .with("parameters", parameters);
  }

  static Settings readSettings(JsonFields json) throws BadFileException {
    return new Settings(
        Method.parse(json.text("method")),
        json.has("seconds") ? json.decimal("seconds") : null,
        json.has("iterations") ? json.large("iterations") : null,
        json.large("seed"),
        json.whole("threads"),
        json.texts("moves").stream()
            .map(move -> JsonFields.named(move, MoveKind.values()))
            .collect(Collectors.toSet()),
        json.has("pathConsistency") ? json.flag("pathConsistency") : null,
        json.has("weighting") ? json.choice("weighting", Settings.Weighting.values()) : null,
        json.choice("construction", Settings.Construction.values()),
        json.choice("start", Settings.Start.values()),
        json.has("maxMoves") ? json.whole("maxMoves") : null,
        json.object("parameters", RunJson::readParameters),
        json.has("change")
            ? json.choice("change", Settings.Change.values())
            : Settings.Change.FREELY);
  }

  private static Map<Parameter, Double> readParameters(JsonFields json) {
    Map<Parameter, Double> parameters = new EnumMap<>(Parameter.class);
    for (Parameter parameter : Parameter.values()) {
      if (json.has(parameter.key())) {
        parameters.put(parameter, json.decimal(parameter.key()));
      }
    }
    return parameters;
  }

  static Json writeRun(Run run) {
    Json json =
        new Json()
            .with("name", run.name())
            .with("finished", run.finished().toString())
            .with("feasible", run.feasible())
            .with("penalty", run.penalty())
            .with("seconds", run.seconds())
            .with("iterations", run.iterations())
            .with("problemFingerprint", run.problemFingerprint())
            .with("settings", writeSettings(run.settings()))
            .withAll("phases", run.phases(), RunJson::writePhase)
            .withAll("curve", run.curve(), RunJson::writePoint);
    TimetableJson.write(run.timetable(), json);
    return json;
  }

  static Run readRun(JsonFields json) throws BadFileException {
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

  private static Json writePhase(Phase phase) {
    return new Json()
        .with("stage", phase.stage())
        .with("seconds", phase.seconds())
        .with("iterations", phase.iterations())
        .with("penalty", phase.penalty());
  }

  private static Phase readPhase(JsonFields json) {
    return new Phase(
        json.choice("stage", Stage.values()),
        json.decimal("seconds"),
        json.large("iterations"),
        json.large("penalty"));
  }

  private static Json writePoint(CurvePoint point) {
    CurvePoint plain = new CurvePoint(point.stage(), 0, 0, point.current(), 0, point.control());
    return new Json()
        .with("stage", point.stage())
        .with("iteration", point.iteration())
        .with("seconds", point.seconds())
        .with("current", point.current())
        .with("best", point.best())
        .with("control", point.control())
        .withUnless("quantity", point.quantity(), plain.quantity())
        .withUnless("penalty", point.penalty(), plain.penalty());
  }

  private static CurvePoint readPoint(JsonFields json) {
    CurvePoint plain =
        new CurvePoint(
            json.choice("stage", Stage.values()),
            json.large("iteration"),
            json.decimal("seconds"),
            json.large("current"),
            json.large("best"),
            json.decimal("control"));
    return plain.counting(
        json.has("quantity")
            ? json.choice("quantity", CurvePoint.Quantity.values())
            : plain.quantity(),
        json.has("penalty") ? json.large("penalty") : plain.penalty());
  }
}
