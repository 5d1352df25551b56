package org.examwright.io.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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
  private static final int FEW_ENROLMENTS = 20;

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
    if (askAboutDoubts(Problem.EMPTY)) {
      return outcome(Project.of(name, Problem.EMPTY), List.of());
    }
    RoomReader rooms = new RoomReader();
    tables(Role.ROOMS).forEach(rooms::read);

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
    // A list that gives no lengths may be any list of courses, so it has less say in who is left
    // out.
    boolean many =
        entries.stream().noneMatch(entry -> entry.minutes > 0)
            && refused > Math.max(FEW_ENROLMENTS, taken / 10);
    if (draft.addUnlisted() == null
        && (examList.unlisted().size() > enrolled || refused > taken || many)) {
      questions.add(
          new Question(
              null,
              Words.count(refused, "enrolment is", "enrolments are")
                  + " in exams, such as "
                  + Text.quote(examList.unlisted().keySet().iterator().next())
                  + ", that are not in the list of exams, which has codes such as "
                  + Text.quote(entries.get(0).id)
                  + ". Check the columns, or say what to do with those exams.",
              "--unlisted-exams add (or skip)",
              List.of(
                  new Question.Answer("Add them", draft.withAddUnlisted(true)),
                  new Question.Answer("Leave them out", draft.withAddUnlisted(false)))));
    } else if (enrolled == 0 && needed && questions.isEmpty()) {
      askWhoSits(entries.size());
    }
    examList
        .unlisted()
        .keySet()
        .forEach(code -> notes.add("Exams left out because the list of exams lacks them", code));
    if (use == ListUse.REPLACE) {
      noteOddStudents(entries);
    }
  }

  /**
   * Says whether a table that is used is in doubt, since whatever else was asked might then be
   * idle.
   */
  boolean askAboutDoubts(Problem existing) {
    tables.forEach(new Doubts(draft, existing)::ask);
    return draft.plans().stream()
        .anyMatch(plan -> plan.role() != Role.UNUSED && Doubts.isInDoubt(plan));
  }

  private void askWhoSits(int listed) {
    if (listed == 0 || draft.plansFor(Role.EXAMS).isEmpty()) {
      questions.add(
          new Question(
              null,
              "No table says who sits which exam, or how many do. Add the enrolments or the groups.",
              "--enrolments FILE",
              List.of()));
    } else if (!draft.plansFor(Role.EXAMS).stream().allMatch(plan -> plan.answers().confirmed())) {
      Draft confirmed =
          draft.withPlans(
              draft.plans().stream()
                  .map(
                      plan ->
                          plan.role() == Role.EXAMS ? plan.withAnswers(Answers::confirming) : plan)
                  .toList());
      questions.add(
          new Question(
              null,
              "No table says who sits which exam, or how many do, so the "
                  + Words.count(listed, "exam")
                  + " would have no candidates. Add the enrolments or the groups, now or later.",
              "--confirm exams (to go on without them, or --enrolments FILE)",
              List.of(new Question.Answer("Go on without them", confirmed))));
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
