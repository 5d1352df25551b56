package org.examwright.io.sheet;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Spellings;
import org.examwright.model.Arrangements;
import org.examwright.model.ExtraTime;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Problem;
import org.examwright.model.Words;

/** Reads lists of students' arrangements. Its notes name rows and wordings, never who has what. */
final class StudentReader {
  private final Problem problem;
  private final Spellings known;
  private final Map<String, Arrangements> arrangements = new HashMap<>();
  private final Map<String, String> names = new HashMap<>();

  private StudentReader(Problem problem) {
    this.problem = problem;
    known = new Spellings(problem.enrolments().students());
    problem.arrangements().keySet().forEach(known::add);
  }

  /** In place of the problem's own, unless the tables give only names. */
  static Problem read(List<Rows> tables, Problem problem) {
    if (tables.isEmpty()) {
      return problem;
    }
    StudentReader reader = new StudentReader(problem);
    reader.names.putAll(problem.studentNames());
    tables.forEach(reader::read);
    boolean arranged = tables.stream().map(Rows::plan).anyMatch(PeopleGuess::hasArrangements);
    return (arranged ? problem.withArrangements(reader.arrangements) : problem)
        .withStudentNames(reader.names);
  }

  private void read(Rows rows) {
    Plan plan = rows.plan();
    boolean onlyNames =
        !PeopleGuess.hasArrangements(plan)
            && (plan.has(Field.STUDENT_NAME) || plan.has(Field.SURNAME));
    if (!rows.require(Field.STUDENT)
        || !(onlyNames || PeopleGuess.hasArrangements(plan) || rows.require(Field.PROVISIONS))) {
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
          Arrangements own =
              columns.stream()
                  .map(wordings::read)
                  .reduce(
                      Arrangements.NONE.withUnavailable(absences.readOrAsk()), Provisions::both);
          String written = rows.get(Field.STUDENT);
          Optional<String> id = known.find(written).or(() -> known.find(Ids.tidy(written)));
          if (id.isEmpty() && !own.equals(Arrangements.NONE)) {
            strangers.add(
                Ids.tidy(written).isEmpty()
                    ? "the blank on " + rows.place()
                    : written + " (" + rows.place() + ")");
          }
          if (id.isEmpty()
              && (Ids.tidy(written).isEmpty()
                  || own.equals(Arrangements.NONE)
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

  private Rows.Fate take(String student, Arrangements own, Rows rows) {
    String name = rows.fullName(Field.STUDENT_NAME);
    if (!name.isEmpty()) {
      names.putIfAbsent(student, name);
    }
    Arrangements earlier = arrangements.get(student);
    if (earlier != null
        && Stream.of(earlier, own)
                .map(Arrangements::extraTime)
                .filter(time -> !time.equals(ExtraTime.NONE))
                .distinct()
                .count()
            > 1) {
      rows.notes()
          .add(
              "Where a student is given two amounts of extra time, the longer is used",
              rows.place());
    }
    arrangements.merge(student, own, Provisions::both);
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
