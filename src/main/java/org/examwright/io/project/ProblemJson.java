package org.examwright.io.project;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.examwright.io.file.BadFileException;
import org.examwright.io.json.Json;
import org.examwright.io.json.JsonFields;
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

  static void write(Problem problem, Json json) {
    json.with("splitting", problem.splitting())
        .with("byClock", problem.byClock())
        .with("weights", writeWeights(problem.weights()))
        .withAll("periods", problem.periods(), ProblemJson::writePeriod)
        .withAll("rooms", problem.rooms(), ProblemJson::writeRoom)
        .withAll("exams", problem.exams(), ProblemJson::writeExam)
        .withAll("rules", problem.rules(), ProblemJson::writeRule)
        .withAll(
            "studentNames",
            problem.studentNames().entrySet(),
            student -> new Json().with("id", student.getKey()).with("name", student.getValue()));
    PeopleJson.write(problem, json);
  }

  static Problem read(JsonFields json) throws BadFileException {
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

  private static String readName(JsonFields json, Map<String, String> names) {
    String id = json.text("id");
    if (names.put(id, json.text("name")) != null) {
      throw new InvalidValueException("Student " + id + " is named twice");
    }
    return id;
  }

  private static Json writeExam(Exam exam) {
    return new Json()
        .with("id", exam.id())
        .withUnless("name", exam.name(), "")
        .withUnless("department", exam.department(), "")
        .with("minutes", exam.minutes())
        .withUnless("unnamedCandidates", exam.unnamedCandidates(), 0)
        .withUnless("maySplit", exam.maySplit(), false)
        .withUnless("needs", exam.needs(), List.of())
        .withUnless("staff", exam.staff(), List.of())
        .withUnless("sittings", exam.sittings(), 1)
        .withUnless("paper", exam.paper(), "")
        .withUnless("notes", exam.notes(), "")
        .withUnless("invigilatorNotes", exam.invigilatorNotes(), "")
        .with("students", exam.students());
  }

  private static Exam readExam(JsonFields json) {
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
        0,
        json.optionalText("paper"),
        json.optionalText("notes"),
        json.optionalText("invigilatorNotes"));
  }

  private static Json writeRoom(Room room) {
    return new Json()
        .with("id", room.id())
        .withUnless("name", room.name(), "")
        .withUnless("building", room.building(), "")
        .with("seats", room.seats())
        .withUnless("penalty", room.penalty(), 0)
        .withUnless("campus", room.campus(), "")
        .withUnless("features", room.features(), List.of())
        .withUnless("reserved", room.reserved(), false)
        .withUnless("rows", room.plan().rows(), 0)
        .withUnless("columns", room.plan().columns(), 0)
        .withUnless("blocked", room.plan().blocked(), List.of());
  }

  private static Room readRoom(JsonFields json) {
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

  private static Json writePeriod(Period period) {
    return new Json()
        .with("id", period.id())
        .with("date", period.date().toString())
        .with("start", period.start().toString())
        .with("minutes", period.minutes())
        .withUnless("penalty", period.penalty(), 0);
  }

  private static Period readPeriod(JsonFields json) {
    return new Period(
        json.text("id"),
        json.moment("date", LocalDate::parse, "2027-01-11"),
        json.moment("start", LocalTime::parse, "09:30"),
        json.whole("minutes"),
        json.optionalWhole("penalty"));
  }

  private static Json writeRule(Rule rule) {
    return new Json()
        .with("rule", rule.kind())
        .withUnless("exams", rule.exams(), List.of())
        .withUnless("rooms", rule.rooms(), List.of())
        .withUnless("when", rule.when().text(), "")
        .with("number", rule.kind().takesNumber() ? rule.number() : null)
        .withUnless("days", rule.days(), 0)
        .withUnless("weight", rule.weight(), Rule.MUST)
        .withUnless("students", rule.students(), List.of())
        .withUnless("from", rule.from(), "")
        .withUnless("note", rule.note(), "")
        .withUnless("declined", rule.isDeclined(), false);
  }

  private static Rule readRule(JsonFields json, Problem problem) {
    RuleKind kind = json.choice("rule", RuleKind.values());
    Rule rule =
        Rule.of(
                kind,
                kind.takesExams() ? json.texts("exams") : List.of(),
                kind.takesRooms() ? json.texts("rooms") : List.of(),
                kind.takesWhen() ? When.parse(json.text("when")) : When.NEVER,
                kind.takesNumber() ? json.whole("number") : 0,
                kind.takesDays() ? json.whole("days") : 0,
                json.optionalWhole("weight"))
            .withStudents(json.texts("students"))
            .withFrom(json.optionalText("from"))
            .withNote(json.optionalText("note"))
            .withDeclined(json.flag("declined"));
    // Looked up now, so that a wrong id is reported on the rule's own line.
    rule.exams().forEach(problem::exam);
    rule.rooms().forEach(problem::room);
    return rule;
  }

  private static Json writeWeights(Weights weights) {
    Weights.Spread spread = weights.spread();
    Weights.FrontLoad front = weights.frontLoad();
    return new Json()
        .with("twoInARow", weights.twoInARow())
        .with("twoInADay", weights.twoInADay())
        .with(
            "spread",
            new Json()
                .with("length", spread.length())
                .with("unit", spread.unit())
                .with("weight", spread.weight())
                .withUnless("fades", spread.fades(), false))
        .with("mixedDurations", weights.mixedDurations())
        .with(
            "frontLoad",
            new Json()
                .with("exams", front.exams())
                .with("periods", front.periods())
                .with("weight", front.weight()))
        .with("splitRooms", weights.splitRooms())
        .withUnless("roomsOpened", weights.roomsOpened(), 0)
        .withUnless("duties", weights.duties(), 0)
        .withAll(
            "limits",
            weights.limits(),
            limit ->
                new Json()
                    .with("exams", limit.exams())
                    .with("hours", limit.hours())
                    .with("weight", limit.weight()));
  }

  private static Weights readWeights(JsonFields json) throws BadFileException {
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
