package org.examwright.io.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.Text;
import org.examwright.model.Exam;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Weights;
import org.examwright.model.Words;

/** One reading of a draft's tables, from plans to a project. */
final class DraftReader {
  private static final int USUAL_MINUTES = 120;

  private final Draft draft;
  private final List<Question> questions = new ArrayList<>();
  private final List<Rows> tables;
  private final Notes notes = new Notes();
  private final ExamList examList;
  private final FixedPlaces fixed = new FixedPlaces();
  private final GroupReader groups;
  private boolean keepsEnrolments;
  private int assumedMinutes;

  DraftReader(Draft draft) {
    this.draft = draft;
    tables = draft.plans().stream().map(plan -> new Rows(plan, draft, questions)).toList();
    examList = new ExamList(draft.addUnlisted());
    groups = new GroupReader(examList);
  }

  Outcome newProject(String name) {
    RoomReader rooms = new RoomReader();
    tables(Role.ROOMS).forEach(rooms::read);
    readWhoSitsWhat(Problem.EMPTY, rooms.rooms());
    PeriodList periods = new PeriodList();
    for (Rows rows : tables(Role.PERIODS).toList()) {
      if (rows.plan().has(Field.EXAMS)) {
        new TimetableDates(rows, List.of()).addSlotsTo(periods);
      } else {
        new PeriodReader(rows, periods).read();
      }
    }
    TimetableReader timetable =
        new TimetableReader(draft, examList, rooms.rooms(), periods.starts());
    if (questions.isEmpty() && hasTimetable()) {
      tables(Role.TIMETABLE).forEach(timetable::read);
      timetable.complete(examList, periods, notes);
    }
    Project project = Project.of(name, Problem.EMPTY);
    try {
      List<Exam> exams = exams(Problem.EMPTY, periods.shortest().orElse(USUAL_MINUTES));
      int longest = exams.stream().mapToInt(Exam::minutes).max().orElse(USUAL_MINUTES);
      Problem problem =
          Problem.of(
                  exams, rooms.rooms(), periods.periods(longest, notes), List.of(), Weights.DEFAULT)
              .withSplitting(true)
              .withGroups(groups.groups(notes))
              .withStudentNames(names(exams, Problem.EMPTY))
              .asNewProject();
      notes.add(
          "Times are taken to be in this computer's time zone, " + problem.examDay().zone() + ".");
      project = Project.of(name, problem);
      // Until the other tables are understood, every rule would seem to name unknown exams.
      if (questions.isEmpty()) {
        problem = timetable.complete(withPeople(problem), notes);
        RuleReader rules = new RuleReader(problem);
        tables(Role.RULES).forEach(rules::read);
        project = project.withProblem(problem.withRules(rules.rules()));
        project =
            fixed.applyTo(hasTimetable() ? timetable.applyTo(project, notes) : project, notes);
      }
    } catch (InvalidValueException e) {
      questions.add(new Question(null, e.getMessage() + ".", "", List.of()));
    }
    return outcome(project, List.of());
  }

  Outcome freshLists(Project project) {
    Problem before = project.problem();
    examList.follow(before);
    keepsEnrolments =
        filled(Role.ENROLMENTS).isEmpty()
            && Stream.of(Role.EXAMS, Role.STUDENTS, Role.GROUPS, Role.INVIGILATORS, Role.TIMETABLE)
                .anyMatch(role -> !filled(role).isEmpty());
    readWhoSitsWhat(before, before.rooms());
    Stream.of(Role.ROOMS, Role.PERIODS, Role.RULES)
        .flatMap(this::tables)
        .forEach(
            rows ->
                rows.notes()
                    .add("It was not read: the project keeps its own rooms, periods and rules."));
    if (!fixed.isEmpty()) {
      notes.add("The exams' dates and rooms were not read: the project keeps its own timetable.");
    }
    Project after = project;
    try {
      List<Exam> exams =
          exams(
              before,
              before.periods().stream().mapToInt(Period::minutes).min().orElse(USUAL_MINUTES));
      Problem fresh = before.withExams(exams).withStudentNames(names(exams, before));
      fresh = filled(Role.GROUPS).isEmpty() ? fresh : fresh.withGroups(groups.groups(notes));
      after = project.withProblem(questions.isEmpty() ? withPeople(fresh) : fresh);
      if (questions.isEmpty() && hasTimetable()) {
        TimetableReader timetable = new TimetableReader(draft, after.problem());
        tables(Role.TIMETABLE).forEach(timetable::read);
        after = timetable.applyTo(after, notes);
      }
    } catch (InvalidValueException e) {
      questions.add(new Question(null, e.getMessage() + ".", "", List.of()));
    }
    return outcome(after, questions.isEmpty() ? ListChanges.between(project, after) : List.of());
  }

  private boolean hasTimetable() {
    return !draft.plansFor(Role.TIMETABLE).isEmpty();
  }

  private Problem withPeople(Problem problem) {
    // What stands above a blank table's headings belongs in the account too.
    Stream.of(Role.STUDENTS, Role.INVIGILATORS)
        .flatMap(this::tables)
        .filter(Rows::isEmpty)
        .forEach(rows -> rows.forEach(() -> Rows.Fate.TAKEN));
    return InvigilatorReader.read(
        filled(Role.INVIGILATORS), StudentReader.read(filled(Role.STUDENTS), problem));
  }

  /** A template's blank sheet takes the place of nothing. */
  private List<Rows> filled(Role role) {
    return tables(role).filter(rows -> !rows.isEmpty()).toList();
  }

  private Stream<Rows> tables(Role role) {
    return tables.stream().filter(rows -> rows.plan().role() == role);
  }

  private Outcome outcome(Project project, List<String> changes) {
    return new Outcome(
        project,
        new Account(
            tables.stream().map(Rows::account).toList(),
            notes.lines(),
            assumedMinutes,
            examList.unlisted().size()),
        questions,
        changes);
  }

  private void readWhoSitsWhat(Problem existing, List<Room> rooms) {
    tables(Role.UNUSED).forEach(rows -> explainUnused(rows, existing));
    tables(Role.EXAMS).forEach(rows -> ExamReader.read(rows, examList, fixed, rooms));
    // Against a list of exams that is not understood, no enrolment would match.
    if (questions.isEmpty()
        || !examList.entries().isEmpty()
        || draft.plansFor(Role.EXAMS).isEmpty()) {
      doubtClassColumns();
      tables(Role.ENROLMENTS).forEach(rows -> new EnrolmentReader(rows, examList).read());
      tables(Role.GROUPS).forEach(groups::read);
    }
    List<ExamList.Entry> entries = examList.entries();
    long enrolled =
        entries.stream()
            .filter(entry -> !entry.students.isEmpty() || entry.headCount >= 0 || entry.inGroup)
            .count();
    long refused = examList.unlisted().values().stream().mapToLong(Integer::longValue).sum();
    long taken =
        entries.stream()
            .mapToLong(
                entry -> Math.max(entry.students.size(), entry.headCount) + (entry.inGroup ? 1 : 0))
            .sum();
    if (draft.addUnlisted() == null && (examList.unlisted().size() > enrolled || refused > taken)) {
      questions.add(
          new Question(
              null,
              "Most enrolments are in exams, such as "
                  + Text.quote(examList.unlisted().keySet().iterator().next())
                  + ", that are not in the list of exams, which has codes such as "
                  + Text.quote(entries.get(0).id)
                  + ". Check the columns, or say what to do with those exams.",
              "--unlisted-exams add (or skip)",
              List.of(
                  new Question.Answer("Add them", draft.withAddUnlisted(true)),
                  new Question.Answer("Leave them out", draft.withAddUnlisted(false)))));
    } else if (enrolled == 0
        && !keepsEnrolments
        && !existing.exams().isEmpty()
        && draft.plansFor(Role.ENROLMENTS).isEmpty()
        && questions.isEmpty()) {
      questions.add(
          new Question(
              null,
              ("No table has a list that a project can take afresh. "
                      + draft.plans().stream().map(Plan::remark).findFirst().orElse(""))
                  .strip(),
              "--enrolments FILE (or --exams, --students, --groups, --invigilators, --timetable)",
              List.of()));
    } else if (enrolled == 0 && !keepsEnrolments && !hasTimetable() && questions.isEmpty()) {
      questions.add(
          new Question(
              null,
              "No table says who sits which exam, or how many do. Add the enrolments or the groups.",
              "--enrolments FILE",
              List.of()));
    }
    examList
        .unlisted()
        .keySet()
        .forEach(code -> notes.add("Exams left out because the list of exams lacks them", code));
    noteOddStudents(entries);
  }

  private void doubtClassColumns() {
    List<Plan> lists = draft.plansFor(Role.ENROLMENTS);
    if (Oddities.areClassLists(lists, examList.codes())) {
      Plan first = lists.get(0);
      Guesser guesser = new Guesser(List.of(), Problem.EMPTY);
      Function<UnaryOperator<Plan>, Draft> each =
          change ->
              draft.withPlans(
                  draft.plans().stream()
                      .map(plan -> plan.role() == Role.ENROLMENTS ? change.apply(plan) : plan)
                      .toList());
      questions.add(
          new Question(
              null,
              "Is the exam "
                  + Text.quote(ClassLists.exam(first))
                  + ", which a list is named after, or "
                  + Text.quote(first.values(Field.EXAM).get(0))
                  + " in its column "
                  + first.columnName(first.column(Field.EXAM))
                  + "? That column gives each student the same on every list, as a class would.",
              "--shape class-list (or --shape pairs, if the column has the exams)",
              List.of(
                  new Question.Answer(
                      "Each list is one exam",
                      each.apply(plan -> guesser.withShape(plan, Shape.CLASS_LIST))),
                  new Question.Answer(
                      "The column has the exams",
                      each.apply(plan -> plan.withAnswers(Answers::confirming))))));
    }
  }

  private void explainUnused(Rows rows, Problem existing) {
    Plan plan = rows.plan();

    if (plan.doubt() == Plan.Doubt.ROLE) {
      Guesser guesser = new Guesser(draft.plans(), existing);
      Map<String, Plan> answers = new LinkedHashMap<>();
      Arrays.stream(Role.values())
          .forEach(role -> answers.put(role.label(), guesser.withRole(plan, role)));
      String sample =
          Words.list(
              plan
                  .sheet()
                  .filled(
                      plan.sheet().rowsFrom(plan.firstRow()).findFirst().orElse(plan.headerRow()))
                  .stream()
                  .map(Text::quote)
                  .toList());
      rows.ask(
          ("What does this table list? It begins with " + sample + ". " + plan.remark()).strip(),
          (plan.remark().equals(TimetableGuess.UNMET)
              ? "--timetable " + Rows.asArgument(Rows.source(plan.sheet())) + " (or --ignore)"
              : "--ignore "
                  + Rows.asArgument(Rows.source(plan.sheet()))
                  + " (or "
                  + Arrays.stream(Role.values())
                      .filter(role -> role != Role.UNUSED)
                      .map(role -> "--" + role.key())
                      .collect(Collectors.joining(", "))
                  + ")"),
          answers);
    }
  }

  private void noteOddStudents(List<ExamList.Entry> entries) {
    Set<String> students =
        entries.stream().flatMap(entry -> entry.students.stream()).collect(Collectors.toSet());
    if (entries.size() > 1
        && students.size() > 20
        && students.size() == entries.stream().mapToInt(entry -> entry.students.size()).sum()) {
      notes.add(
          "No student sits more than one exam. Check that the column of student ids does not just number the rows.");
    }
    students.stream()
        .filter(id -> id.startsWith("0") && students.contains(id.replaceFirst("^0+", "")))
        .sorted()
        .forEach(
            id ->
                notes.add(
                    "Student ids that differ only in leading zeros were kept apart; check that a spreadsheet has not dropped the zeros",
                    id + " and " + id.replaceFirst("^0+", "")));
  }

  private List<Exam> exams(Problem existing, int shortestPeriod) {
    int assumed = Objects.requireNonNullElse(draft.defaultMinutes(), shortestPeriod);
    List<Exam> exams = new ArrayList<>();
    List<ExamList.Entry> faulty = new ArrayList<>();
    for (ExamList.Entry entry : examList.entries()) {
      Exam before = existing.hasExam(entry.id) ? existing.exam(entry.id) : null;
      if (before == null && entry.minutes < 0) {
        assumedMinutes = assumed;
        notes.add(
            "Exams with no length were given "
                + Words.duration(assumed)
                + (draft.defaultMinutes() == null ? ", which fits every period" : ""),
            entry.id);
        if (!entry.fault.isEmpty()
            && (!entry.students.isEmpty() || entry.headCount > 0 || entry.inGroup)) {
          faulty.add(entry);
        }
      }
      Exam exam = exam(entry, before == null ? Exam.of(entry.id, assumed, List.of()) : before);
      if (exam.size() == 0 && !entry.inGroup && before == null) {
        notes.add("Exams that nobody sits were kept", entry.id);
      } else if (!entry.listed && !draft.plansFor(Role.EXAMS).isEmpty()) {
        notes.add("Exams that the list of exams lacks were added", entry.id);
      }
      exams.add(exam);
    }
    if (!faulty.isEmpty() && draft.defaultMinutes() == null) {
      questions.add(
          new Question(
              null,
              "How long "
                  + (faulty.size() == 1 ? "is " : "are ")
                  + Words.list(faulty.stream().map(entry -> entry.id).toList())
                  + "? "
                  + faulty.get(0).fault
                  + ".",
              "--default-duration LENGTH",
              IntStream.of(60, 90, 120, 150, 180)
                  .mapToObj(
                      minutes ->
                          new Question.Answer(
                              Words.duration(minutes), draft.withDefaultMinutes(minutes)))
                  .toList()));
    }
    return exams;
  }

  /** What the tables say of the exam, and for the rest what {@code before} does. */
  private Exam exam(ExamList.Entry entry, Exam before) {
    int named = keepsEnrolments ? before.students().size() : entry.students.size();
    if (entry.headCount >= 0 && named > 0 && entry.headCount != named) {
      notes.add(
          "Where the head count and the enrolments disagree, seats are kept for the larger",
          entry.id + " (" + entry.headCount + " and " + named + ")");
    }
    // Named students take the place of a head count that stood in for them.
    int unnamed =
        entry.headCount >= 0
            ? Math.max(0, entry.headCount - named)
            : named > 0 && before.students().isEmpty() ? 0 : before.unnamedCandidates();
    boolean sameStudents =
        keepsEnrolments
            || (before.students().size() == named && entry.students.containsAll(before.students()));
    return new Exam(
        entry.id,
        entry.title.isEmpty() ? before.name() : entry.title,
        entry.department.isEmpty() ? before.department() : entry.department,
        entry.minutes < 0 ? before.minutes() : entry.minutes,
        sameStudents ? before.students() : entry.students.stream().sorted().toList(),
        unnamed,
        Objects.requireNonNullElse(entry.maySplit, before.maySplit()),
        Objects.requireNonNullElse(entry.needs, before.needs()),
        Objects.requireNonNullElse(entry.staff, before.staff()),
        entry.sittings > 0 ? entry.sittings : before.sittings(),
        before.inGroups());
  }

  private Map<String, String> names(List<Exam> exams, Problem before) {
    Map<String, String> names = new HashMap<>(before.studentNames());
    names.putAll(examList.names());
    if (!names.isEmpty() && !keepsEnrolments) {
      Set<String> kept = new HashSet<>(before.arrangements().keySet());
      exams.forEach(exam -> kept.addAll(exam.students()));
      names.keySet().retainAll(kept);
    }
    return names;
  }
}
