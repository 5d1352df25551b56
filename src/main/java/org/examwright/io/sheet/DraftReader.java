package org.examwright.io.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.io.lists.ListUse;
import org.examwright.io.lists.Roomless;
import org.examwright.io.sheet.values.Text;
import org.examwright.model.Exam;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Words;

/** One reading of a draft's tables, from plans to a project. */
final class DraftReader {
  static final int USUAL_MINUTES = 120;

  final Draft draft;
  final List<Question> questions = new ArrayList<>();
  final Notes notes = new Notes();
  final ExamList examList;
  final ListedExams exams;
  final FixedPlaces fixed = new FixedPlaces();
  final RequestReader requests = new RequestReader();
  final GroupReader groups;
  private final List<Rows> tables;

  DraftReader(Draft draft) {
    this.draft = draft;
    tables = draft.plans().stream().map(plan -> new Rows(plan, draft, questions)).toList();
    examList = new ExamList(draft.addUnlisted());
    exams = new ListedExams(draft, examList, notes, questions);
    groups = new GroupReader(examList);
  }

  Outcome newProject(String name) {
    RoomReader rooms = new RoomReader();
    tables(Role.ROOMS).forEach(rooms::read);
    tables(Role.UNUSED).forEach(rows -> explainUnused(rows, Problem.EMPTY));
    readWhoSitsWhat(rooms.rooms(), !hasTimetable(), ListUse.REPLACE);
    PeriodList periods = periods();
    TimetableReader timetable =
        new TimetableReader(draft, examList, rooms.rooms(), periods.starts());
    if (questions.isEmpty() && hasTimetable()) {
      tables(Role.TIMETABLE).forEach(timetable::read);
      timetable.complete(examList, periods, notes);
    }
    Project project = Project.of(name, Problem.EMPTY);
    try {
      Problem problem =
          exams.applyTo(Problem.EMPTY, ListUse.REPLACE, periods.shortest().orElse(USUAL_MINUTES));
      int longest = problem.exams().stream().mapToInt(Exam::minutes).max().orElse(USUAL_MINUTES);
      problem =
          problem
              .withRooms(rooms.rooms())
              .withPeriods(periods.periods(longest, notes))
              .withGroups(groups.groups(notes))
              .asNewProject();
      notes.add(
          "Times are taken to be in this computer's time zone, " + problem.examDay().zone() + ".");
      project = Project.of(name, problem);
      // Until the other tables are understood, every rule would seem to name unknown exams.
      if (questions.isEmpty()) {
        problem = timetable.complete(withPeople(problem, ListUse.REPLACE), notes);
        if (problem.rooms().isEmpty()) {
          problem = Roomless.settled(problem);
          notes.add("No table lists the rooms, so the exams need none. Rooms can be added later.");
        }
        RuleReader rules = new RuleReader(problem);
        tables(Role.RULES).forEach(rules::read);
        project =
            project.withProblem(
                problem.withRules(
                    Stream.concat(rules.rules().stream(), problem.rules().stream()).toList()));
        project =
            fixed.applyTo(hasTimetable() ? timetable.applyTo(project, notes) : project, notes);
        Problem asked = requests.applyTo(project.problem(), ListUse.ADD);
        project = asked.equals(project.problem()) ? project : project.withProblem(asked);
      }
    } catch (InvalidValueException e) {
      questions.add(new Question(null, e.getMessage() + ".", "", List.of()));
    }
    return outcome(project, List.of());
  }

  PeriodList periods() {
    PeriodList periods = new PeriodList();
    for (Rows rows : tables(Role.PERIODS).toList()) {
      if (rows.plan().has(Field.EXAMS)) {
        new TimetableDates(rows, List.of()).addSlotsTo(periods);
      } else {
        new PeriodReader(rows, periods).read();
      }
    }
    return periods;
  }

  boolean hasTimetable() {
    return !draft.plansFor(Role.TIMETABLE).isEmpty();
  }

  Problem withPeople(Problem problem, ListUse use) {
    // What stands above a blank table's headings belongs in the account too.
    Stream.of(Role.STUDENTS, Role.INVIGILATORS)
        .flatMap(this::tables)
        .filter(Rows::isEmpty)
        .forEach(rows -> rows.forEach(() -> Rows.Fate.TAKEN));
    return InvigilatorReader.read(
        filled(Role.INVIGILATORS), StudentReader.read(filled(Role.STUDENTS), problem, use), use);
  }

  /** A template's blank sheet takes the place of nothing. */
  List<Rows> filled(Role role) {
    return tables(role).filter(rows -> !rows.isEmpty()).toList();
  }

  Stream<Rows> tables(Role role) {
    return tables.stream().filter(rows -> rows.plan().role() == role);
  }

  Outcome outcome(Project project, List<String> changes) {
    return new Outcome(
        project,
        new Account(
            tables.stream().map(Rows::account).toList(),
            notes.lines(),
            exams.assumedMinutes(),
            examList.unlisted().size()),
        questions,
        changes);
  }

  /**
   * @param needed whether it is a fault if no table enrols anyone
   */
  void readWhoSitsWhat(List<Room> rooms, boolean needed, ListUse use) {
    tables(Role.EXAMS).forEach(rows -> new ExamReader(rows, this, rooms, use).read());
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
    } else if (enrolled == 0 && needed && questions.isEmpty()) {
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
    if (use == ListUse.REPLACE) {
      noteOddStudents(entries);
    }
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

  void explainUnused(Rows rows, Problem existing) {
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
}
