package org.examwright.io.project;

import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.examwright.io.file.BadFileException;
import org.examwright.io.json.Json;
import org.examwright.io.json.JsonFields;
import org.examwright.model.Arrangements;
import org.examwright.model.ExamDay;
import org.examwright.model.ExtraTime;
import org.examwright.model.Group;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Invigilator;
import org.examwright.model.Problem;
import org.examwright.model.When;

/** Students' arrangements, groups, invigilators and the exam-day settings, in a project file. */
final class PeopleJson {
  private PeopleJson() {}

  static void write(Problem problem, Json json) {
    ExamDay day = problem.examDay();
    ZoneId zone = day.zone();
    json.withAll(
            "arrangements",
            problem.arrangements().entrySet(),
            own -> writeArrangements(own.getKey(), own.getValue()))
        .withAll(
            "groups",
            problem.groups(),
            group ->
                new Json()
                    .with("id", group.id())
                    .with("size", group.size())
                    .with("exams", group.exams()))
        .withAll(
            "studentEmails",
            problem.studentEmails().entrySet(),
            own -> new Json().with("id", own.getKey()).with("email", own.getValue()))
        .withAll("invigilators", problem.invigilators(), PeopleJson::writeInvigilator)
        .with(
            "examDay",
            new Json()
                .with("zone", zone == null ? null : zone.getId())
                .with("spacing", day.spacing())
                .with("reserves", day.reserves())
                .with("ownStaff", day.ownStaff()));
  }

  static Problem read(JsonFields json, Problem problem) throws BadFileException {
    Map<String, Arrangements> arrangements = new HashMap<>();
    json.objects("arrangements", own -> readArrangements(own, arrangements));
    Map<String, String> emails = new HashMap<>();
    json.objects("studentEmails", own -> readEmail(own, emails));
    return problem
        .withArrangements(arrangements)
        .withStudentEmails(emails)
        .withGroups(json.objects("groups", group -> readGroup(group, problem)))
        .withInvigilators(json.objects("invigilators", PeopleJson::readInvigilator))
        .withExamDay(
            json.has("examDay")
                ? json.object("examDay", PeopleJson::readExamDay)
                : ExamDay.DEFAULT);
  }

  private static Json writeArrangements(String student, Arrangements own) {
    return new Json()
        .with("student", student)
        .withUnless("extraTime", own.extraTime().text(), "")
        .withUnless("restBreaks", own.restBreaks().text(), "")
        .withUnless("needs", own.needs(), List.of())
        .withUnless("roomLimit", own.roomLimit(), 0)
        .withUnless("unavailable", own.unavailable().text(), "");
  }

  private static String readArrangements(JsonFields json, Map<String, Arrangements> all) {
    String student = json.text("student");
    Arrangements own =
        new Arrangements(
            ExtraTime.parse(json.optionalText("extraTime")),
            ExtraTime.parse(json.optionalText("restBreaks")),
            json.texts("needs"),
            json.optionalWhole("roomLimit"),
            When.parse(json.optionalText("unavailable")));
    if (all.put(student, own) != null) {
      throw new InvalidValueException("This student is listed twice");
    }
    return student;
  }

  private static String readEmail(JsonFields json, Map<String, String> all) {
    String student = json.text("id");
    if (all.put(student, json.text("email")) != null) {
      throw new InvalidValueException("Student " + student + " has two e-mail addresses");
    }
    return student;
  }

  private static Group readGroup(JsonFields json, Problem problem) {
    Group group = new Group(json.text("id"), json.whole("size"), json.texts("exams"));
    // Looked up now, so that a wrong id is reported on the group's own line.
    group.exams().forEach(problem::exam);
    return group;
  }

  private static Json writeInvigilator(Invigilator person) {
    return new Json()
        .with("id", person.id())
        .withUnless("name", person.name(), "")
        .withUnless("department", person.department(), "")
        .withUnless("senior", person.senior(), false)
        .withUnless("share", person.share(), 1.0)
        .with("maxDuties", person.maxDuties())
        .withUnless("unavailable", person.unavailable().text(), "")
        .withUnless("email", person.email(), "");
  }

  private static Invigilator readInvigilator(JsonFields json) {
    return new Invigilator(
        json.text("id"),
        json.optionalText("name"),
        json.optionalText("department"),
        json.flag("senior"),
        json.has("share") ? json.decimal("share") : 1,
        json.has("maxDuties") ? json.whole("maxDuties") : null,
        When.parse(json.optionalText("unavailable")),
        json.optionalText("email"));
  }

  private static ExamDay readExamDay(JsonFields json) {
    return new ExamDay(
        json.has("zone") ? json.moment("zone", ZoneId::of, "Europe/Dublin") : null,
        !json.has("spacing") || json.flag("spacing"),
        json.optionalWhole("reserves"),
        json.has("ownStaff")
            ? json.choice("ownStaff", ExamDay.OwnStaff.values())
            : ExamDay.DEFAULT.ownStaff());
  }
}
