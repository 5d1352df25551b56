package org.examwright.io.sheet;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.examwright.io.lists.ListUse;
import org.examwright.io.lists.Merge;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Spellings;
import org.examwright.model.Arrangements;
import org.examwright.model.ExtraTime;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Problem;
import org.examwright.model.Words;

/** Reads lists of students' arrangements. Its notes name rows and wordings, never who has what. */
final class StudentReader {
  static final List<Field> ARRANGEMENTS =
      List.of(
          Field.EXTRA_TIME,
          Field.REST_BREAKS,
          Field.NEEDS,
          Field.ROOM_LIMIT,
          Field.UNAVAILABLE,
          Field.PROVISIONS);

  private final Problem problem;
  private final ListUse use;
  private final Spellings known;
  private final Map<String, Wordings.Grant> granted = new HashMap<>();
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, String> emails = new HashMap<>();

  private StudentReader(Problem problem, ListUse use) {
    this.problem = problem;
    this.use = use;
    known = known(problem);
  }

  static Spellings known(Problem problem) {
    Spellings known = new Spellings(problem.enrolments().students());
    problem.arrangements().keySet().forEach(known::add);
    problem.rules().forEach(rule -> rule.students().forEach(known::add));
    return known;
  }

  /** Tables that give only names and addresses replace no arrangements. */
  static Problem read(List<Rows> tables, Problem problem, ListUse use) {
    if (tables.isEmpty()) {
      return problem;
    }
    StudentReader reader = new StudentReader(problem, use);
    tables.forEach(reader::read);
    problem.studentNames().forEach(reader.names::putIfAbsent);
    problem.studentEmails().forEach(reader.emails::putIfAbsent);
    boolean arranged =
        use == ListUse.REMOVE
            || tables.stream().map(Rows::plan).anyMatch(StudentReader::hasArrangements);
    return (arranged ? reader.withArrangements() : problem)
        .withStudentNames(reader.names)
        .withStudentEmails(reader.emails);
  }

  private static boolean hasArrangements(Plan plan) {
    return ARRANGEMENTS.stream().anyMatch(plan::has);
  }

  private Problem withArrangements() {
    Map<String, Arrangements> listed = new HashMap<>();
    Map<String, Integer> limits = new HashMap<>();
    granted.forEach((student, grant) -> listed.put(student, grant.arrangements()));
    granted.forEach((student, grant) -> limits.put(student, grant.examsADay()));
    limits.values().removeIf(most -> most == 0);
    return new Merge(use, absent -> {}).arrangements(problem, listed, limits);
  }

  private void read(Rows rows) {
    Plan plan = rows.plan();
    boolean enough =
        use == ListUse.REMOVE
            || hasArrangements(plan)
            || Stream.of(Field.STUDENT_NAME, Field.SURNAME, Field.EMAIL).anyMatch(plan::has);
    if (!rows.require(Field.STUDENT) || !(enough || rows.require(Field.PROVISIONS))) {
      return;
    }
    Wordings wordings = new Wordings(rows, problem.rooms());
    WhenColumn absences = new WhenColumn(rows, Field.UNAVAILABLE, problem.periods());
    List<Integer> columns =
        Stream.of(
                Field.EXTRA_TIME,
                Field.REST_BREAKS,
                Field.NEEDS,
                Field.ROOM_LIMIT,
                Field.PROVISIONS)
            .flatMap(field -> plan.columnsOf(field).stream())
            .toList();
    Set<String> strangers = new LinkedHashSet<>();

    rows.forEach(
        () -> {
          Wordings.Grant own =
              columns.stream()
                  .map(wordings::read)
                  .reduce(
                      new Wordings.Grant(
                          Arrangements.NONE.withUnavailable(absences.readOrAsk()), 0),
                      Wordings.Grant::and);
          boolean grants = use != ListUse.REMOVE && !own.equals(Wordings.Grant.NONE);
          String written = rows.get(Field.STUDENT);
          Optional<String> id = known.find(written).or(() -> known.find(Ids.tidy(written)));
          if (id.isEmpty() && grants) {
            strangers.add(
                Ids.tidy(written).isEmpty()
                    ? "the blank on " + rows.place()
                    : written + " (" + rows.place() + ")");
          }
          if (id.isEmpty()
              && (Ids.tidy(written).isEmpty()
                  || !grants
                  || Boolean.FALSE.equals(plan.answers().keepUnknown()))) {
            throw Ids.tidy(written).isEmpty()
                ? new InvalidValueException("It has no student")
                : Skip.UNLISTED.because("The student is not in the enrolments");
          }
          return take(id.orElseGet(() -> Ids.read(written)), own, rows);
        });
    wordings.settle();
    absences.settle();
    new UnusedColumns(rows).doubtAbsences(absences, problem.periods());
    askAbout(List.copyOf(strangers), rows);
  }

  private Rows.Fate take(String student, Wordings.Grant own, Rows rows) {
    String name = rows.fullName(Field.STUDENT_NAME);
    if (!name.isEmpty()) {
      names.putIfAbsent(student, name);
    }
    Emails.read(rows).ifPresent(email -> emails.putIfAbsent(student, email));
    Wordings.Grant earlier = granted.get(student);
    if (earlier != null
        && Stream.of(earlier, own)
                .map(grant -> grant.arrangements().extraTime())
                .filter(time -> !time.equals(ExtraTime.NONE))
                .distinct()
                .count()
            > 1) {
      rows.notes()
          .add(
              "Where a student is given two amounts of extra time, the longer is used",
              rows.place());
    }
    granted.merge(student, own, Wordings.Grant::and);
    return earlier == null ? Rows.Fate.TAKEN : Rows.Fate.MERGED;
  }

  private static void askAbout(List<String> strangers, Rows rows) {
    Plan plan = rows.plan();
    if (!strangers.isEmpty() && plan.answers().keepUnknown() == null) {
      Map<String, Plan> answers = new LinkedHashMap<>();
      answers.put(
          "Keep them, in case they enrol", plan.withAnswers(given -> given.withKeepUnknown(true)));
      answers.put("Leave them out", plan.withAnswers(given -> given.withKeepUnknown(false)));
      rows.ask(
          Words.count(strangers.size(), "student of this list is", "students of this list are")
              + " not in the enrolments: "
              + Words.list(strangers)
              + ". Correct any id that is mistyped, or say what to do with them.",
          "--unknown-students keep (or skip)",
          answers);
    } else if (Boolean.TRUE.equals(plan.answers().keepUnknown())) {
      strangers.forEach(
          student -> rows.notes().add("Students who are not in the enrolments were kept", student));
    }
  }
}
