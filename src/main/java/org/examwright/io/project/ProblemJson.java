package org.examwright.io.project;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Exam;
import org.examwright.model.HardshipLimit;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.SeatPlan;
import org.examwright.model.Weights;
import org.examwright.model.When;

/** A problem's fields in a project file. Each part's writer is followed by its reader. */
final class ProblemJson {
  private ProblemJson() {}

  static void write(Problem problem, JsonText json) {
    json.put("splitting", problem.splitting())
        .put("byClock", problem.byClock())
        .put("weights", writeWeights(problem.weights()))
        .putAll("periods", problem.periods(), ProblemJson::writePeriod)
        .putAll("rooms", problem.rooms(), ProblemJson::writeRoom)
        .putAll("exams", problem.exams(), ProblemJson::writeExam)
        .putAll("rules", problem.rules(), ProblemJson::writeRule)
        .putAll(
            "studentNames",
            problem.studentNames().entrySet(),
            student -> new JsonText().put("id", student.getKey()).put("name", student.getValue()));
    PeopleJson.write(problem, json);
  }

  static Problem read(Fields json) throws BadFileException {
    List.of("exams", "rooms", "periods").forEach(json::require);
    Problem bare =
        Problem.of(
            json.objects("exams", ProblemJson::readExam),
            json.objects("rooms", ProblemJson::readRoom),
            json.objects("periods", ProblemJson::readPeriod),
            List.of(),
            json.object("weights", ProblemJson::readWeights));
    Map<String, String> names = new HashMap<>();
    json.objects("studentNames", student -> readName(student, names));
    Problem problem =
        bare.withRules(json.objects("rules", rule -> readRule(rule, bare)))
            .withSplitting(json.flag("splitting"))
            // Format 1 has no such field.
            .withByClock(json.has("byClock") ? json.flag("byClock") : !bare.idsArePositions())
            .withStudentNames(names);
    return PeopleJson.read(json, problem);
  }

  private static String readName(Fields json, Map<String, String> names) {
    String id = json.text("id");
    if (names.put(id, json.text("name")) != null) {
      throw new InvalidValueException("Student " + id + " is named twice");
    }
    return id;
  }

  private static JsonText writeExam(Exam exam) {
    return new JsonText()
        .put("id", exam.id())
        .putUnless("name", exam.name(), "")
        .putUnless("department", exam.department(), "")
        .put("minutes", exam.minutes())
        .putUnless("unnamedCandidates", exam.unnamedCandidates(), 0)
        .putUnless("maySplit", exam.maySplit(), false)
        .putUnless("needs", exam.needs(), List.of())
        .putUnless("staff", exam.staff(), List.of())
        .putUnless("sittings", exam.sittings(), 1)
        .put("students", exam.students());
  }

  private static Exam readExam(Fields json) {
    return new Exam(
        json.text("id"),
        json.optionalText("name"),
        json.optionalText("department"),
        json.whole("minutes"),
        json.texts("students"),
        json.optionalWhole("unnamedCandidates"),
        json.flag("maySplit"),
        json.texts("needs"),
        json.texts("staff"),
        json.has("sittings") ? json.whole("sittings") : 1,
        0);
  }

  private static JsonText writeRoom(Room room) {
    return new JsonText()
        .put("id", room.id())
        .putUnless("name", room.name(), "")
        .putUnless("building", room.building(), "")
        .put("seats", room.seats())
        .putUnless("penalty", room.penalty(), 0)
        .putUnless("campus", room.campus(), "")
        .putUnless("features", room.features(), List.of())
        .putUnless("reserved", room.reserved(), false)
        .putUnless("rows", room.plan().rows(), 0)
        .putUnless("columns", room.plan().columns(), 0)
        .putUnless("blocked", room.plan().blocked(), List.of());
  }

  private static Room readRoom(Fields json) {
    return new Room(
        json.text("id"),
        json.optionalText("name"),
        json.optionalText("building"),
        json.whole("seats"),
        json.optionalWhole("penalty"),
        json.optionalText("campus"),
        json.texts("features"),
        json.flag("reserved"),
        new SeatPlan(
            json.optionalWhole("rows"), json.optionalWhole("columns"), json.texts("blocked")));
  }

  private static JsonText writePeriod(Period period) {
    return new JsonText()
        .put("id", period.id())
        .put("date", period.date().toString())
        .put("start", period.start().toString())
        .put("minutes", period.minutes())
        .putUnless("penalty", period.penalty(), 0);
  }

  private static Period readPeriod(Fields json) {
    return new Period(
        json.text("id"),
        json.moment("date", LocalDate::parse, "2027-01-11"),
        json.moment("start", LocalTime::parse, "09:30"),
        json.whole("minutes"),
        json.optionalWhole("penalty"));
  }

  private static JsonText writeRule(Rule rule) {
    return new JsonText()
        .put("rule", rule.kind())
        .putUnless("exams", rule.exams(), List.of())
        .putUnless("rooms", rule.rooms(), List.of())
        .putUnless("when", rule.when().text(), "")
        .put("number", rule.kind().takesNumber() ? rule.number() : null)
        .putUnless("days", rule.days(), 0)
        .putUnless("weight", rule.weight(), Rule.MUST);
  }

  private static Rule readRule(Fields json, Problem problem) {
    RuleKind kind = json.choice("rule", RuleKind.values());
    Rule rule =
        Rule.of(
            kind,
            kind.takesExams() ? json.texts("exams") : List.of(),
            kind.takesRooms() ? json.texts("rooms") : List.of(),
            kind.takesWhen() ? When.parse(json.text("when")) : When.NEVER,
            kind.takesNumber() ? json.whole("number") : 0,
            kind.takesDays() ? json.whole("days") : 0,
            json.optionalWhole("weight"));
    // Looked up now, so that a wrong id is reported on the rule's own line.
    rule.exams().forEach(problem::exam);
    rule.rooms().forEach(problem::room);
    return rule;
  }

  private static JsonText writeWeights(Weights weights) {
    Weights.Spread spread = weights.spread();
    Weights.FrontLoad front = weights.frontLoad();
    return new JsonText()
        .put("twoInARow", weights.twoInARow())
        .put("twoInADay", weights.twoInADay())
        .put(
            "spread",
            new JsonText()
                .put("length", spread.length())
                .put("unit", spread.unit())
                .put("weight", spread.weight())
                .putUnless("fades", spread.fades(), false))
        .put("mixedDurations", weights.mixedDurations())
        .put(
            "frontLoad",
            new JsonText()
                .put("exams", front.exams())
                .put("periods", front.periods())
                .put("weight", front.weight()))
        .put("splitRooms", weights.splitRooms())
        .putUnless("roomsOpened", weights.roomsOpened(), 0)
        .putUnless("duties", weights.duties(), 0)
        .putAll(
            "limits",
            weights.limits(),
            limit ->
                new JsonText()
                    .put("exams", limit.exams())
                    .put("hours", limit.hours())
                    .put("weight", limit.weight()));
  }

  private static Weights readWeights(Fields json) throws BadFileException {
    return new Weights(
        json.whole("twoInARow"),
        json.whole("twoInADay"),
        json.object(
            "spread",
            spread ->
                new Weights.Spread(
                    spread.whole("length"),
                    spread.choice("unit", Weights.SpreadUnit.values()),
                    spread.whole("weight"),
                    spread.flag("fades"))),
        json.whole("mixedDurations"),
        json.object(
            "frontLoad",
            front ->
                new Weights.FrontLoad(
                    front.whole("exams"), front.whole("periods"), front.whole("weight"))),
        json.whole("splitRooms"),
        json.objects(
            "limits",
            limit ->
                new HardshipLimit(
                    limit.whole("exams"), limit.whole("hours"), limit.whole("weight"))),
        json.optionalWhole("roomsOpened"),
        json.optionalWhole("duties"));
  }
}
