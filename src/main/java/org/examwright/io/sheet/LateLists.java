package org.examwright.io.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.io.lists.ListChanges;
import org.examwright.io.lists.ListUse;
import org.examwright.io.lists.Merge;
import org.examwright.io.lists.Roomless;
import org.examwright.io.lists.Withdrawals;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Spellings;
import org.examwright.io.sheet.values.Text;
import org.examwright.model.Exam;
import org.examwright.model.Group;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Invigilator;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.SeatPlan;
import org.examwright.model.Words;

/** Reads lists into a project, whose own they replace, add to or take from. */
final class LateLists {
  private final DraftReader reader;
  private final Project project;
  private final ListUse use;
  private final Merge merge;

  LateLists(Draft draft, Project project, ListUse use) {
    reader =
        new DraftReader(
            use == ListUse.REMOVE
                ? draft.withPlans(
                    draft.plans().stream()
                        .map(plan -> forRemoval(plan, project.problem()))
                        .toList())
                : draft);
    this.project = project;
    this.use = use;
    merge =
        new Merge(
            use,
            item ->
                reader.notes.add(
                    "The project does not have these, so they were not removed", item));
    reader.examList.follow(project.problem());
  }

  /**
   * Its rows may well all say "withdrawn", and in a bare list of names the first looks like a
   * heading.
   */
  private static Plan forRemoval(Plan plan, Problem problem) {
    Plan every = plan.has(Field.STATUS) ? plan.withColumns(List.of(), Field.STATUS) : plan;
    Spellings names =
        new Spellings(
            Stream.concat(
                    problem.rooms().stream().flatMap(room -> Stream.of(room.id(), room.label())),
                    problem.invigilators().stream().map(Invigilator::label))
                .toList());
    List<String> headings = plan.sheet().filled(plan.headerRow());
    return headings.size() == 1 && names.knows(headings.get(0))
        ? every.edited(
            next -> {
              next.firstRow = plan.headerRow();
              next.headerRow = Plan.NO_HEADER;
            })
        : every;
  }

  Outcome read() {
    Project after = project;
    try {
      if (!reader.askAboutDoubts(project.problem())) {
        after =
            withTimetable(
                project.withProblem(use == ListUse.REMOVE ? withoutListed() : withListed()));
      }
    } catch (InvalidValueException e) {
      reader.questions.add(new Question(null, e.getMessage() + ".", "", List.of()));
    }
    if (reader.questions.isEmpty()
        && Stream.of(Role.values()).noneMatch(role -> role != Role.UNUSED && has(role))) {
      String remark =
          reader
              .tables(Role.UNUSED)
              .map(rows -> rows.plan().remark())
              .findFirst()
              .orElse("There are no rows below the headings.");
      reader.questions.add(
          new Question(
              null,
              ("No table has a list that a project can take. " + remark).strip(),
              "--enrolments FILE (or the flag of another role)",
              List.of()));
    }
    return reader.outcome(
        after, reader.questions.isEmpty() ? ListChanges.between(project, after, use) : List.of());
  }

  private Problem withListed() {
    Problem before = project.problem();
    Problem problem = withPeriods(withRooms(before));
    boolean enrols =
        reader.filled(Role.ENROLMENTS).stream()
            .anyMatch(rows -> rows.plan().shape() != Shape.NAMES);
    reader.readWhoSitsWhat(problem.rooms(), enrols, use);
    if (!reader.fixed.isEmpty()) {
      reader.notes.add(
          "The exams' dates and rooms were not read: the project keeps its own timetable.");
    }
    problem =
        reader.exams.applyTo(
            problem,
            enrols ? use : ListUse.ADD,
            before.periods().stream()
                .mapToInt(Period::minutes)
                .min()
                .orElse(DraftReader.USUAL_MINUTES));
    if (has(Role.GROUPS)) {
      problem =
          problem.withGroups(
              use.apply(problem.groups(), reader.groups.groups(reader.notes), Group::id));
    }
    problem = Withdrawals.closedToAll(problem);
    if (Roomless.is(before)) {
      problem = Roomless.settled(problem);
      if (!problem.rooms().isEmpty()) {
        reader.notes.add(
            "The project had no rooms, and now every exam needs one. Mark any that is online as no-room.");
      }
    }
    return reader.questions.isEmpty()
        ? reader.requests.applyTo(withRules(reader.withPeople(problem, use)), use)
        : problem;
  }

  /** Only a row's code matters, but for enrolments, provisions, rules and periods. */
  private Problem withoutListed() {
    Problem problem =
        StudentReader.read(
            reader.filled(Role.STUDENTS), withRules(withPeriods(project.problem())), use);
    problem = withoutEnrolments(problem);
    problem =
        problem
            .withGroups(
                unlisted(
                    Role.GROUPS,
                    problem.groups(),
                    group -> List.of(group.id()),
                    List.of(List.of(Field.GROUP))))
            .withInvigilators(
                unlisted(
                    Role.INVIGILATORS,
                    problem.invigilators(),
                    person -> List.of(person.id(), person.name()),
                    List.of(List.of(Field.INVIGILATOR), List.of(Field.NAME, Field.SURNAME))));
    problem =
        problem.withExams(
            unlisted(
                Role.EXAMS,
                problem.exams(),
                exam -> List.of(exam.id()),
                List.of(List.of(Field.EXAM, Field.EXAM_NUMBER))));
    return has(Role.ROOMS)
        ? Withdrawals.withRooms(
            problem,
            unlisted(
                    Role.ROOMS,
                    problem.rooms(),
                    room -> List.of(room.id(), room.name()),
                    List.of(List.of(Field.ROOM), List.of(Field.BUILDING, Field.ROOM)))
                .stream()
                .filter(Withdrawals.openRooms(problem)::contains)
                .toList(),
            project.timetable())
        : problem;
  }

  /**
   * The items that no row names.
   *
   * @param names what an item may be called
   * @param keys the ways in which a row may name one, each as the fields to be joined
   */
  private <T> List<T> unlisted(
      Role role, List<T> items, Function<T, List<String>> names, List<List<Field>> keys) {
    Map<String, Set<T>> called = new HashMap<>();
    items.forEach(
        item ->
            names
                .apply(item)
                .forEach(name -> called.computeIfAbsent(name, key -> new HashSet<>()).add(item)));
    called.remove("");
    Spellings known = new Spellings(called.keySet());
    Set<T> listed = new HashSet<>();
    for (Rows rows : reader.filled(role)) {
      if (keys.stream().anyMatch(key -> rows.plan().has(key.get(0)))
          || rows.require(keys.get(0).get(0))) {
        rows.forEach(
            () ->
                listed.addAll(named(rows, keys, known, called))
                    ? Rows.Fate.TAKEN
                    : Rows.Fate.MERGED);
      }
    }
    return items.stream().filter(item -> !listed.contains(item)).toList();
  }

  private static <T> Set<T> named(
      Rows rows, List<List<Field>> keys, Spellings known, Map<String, Set<T>> called) {
    String shown = "";
    for (List<Field> key : keys) {
      String name =
          key.stream()
              .flatMap(field -> rows.plan().columnsOf(field).stream())
              .map(rows::cell)
              .map(Ids::read)
              .collect(Collectors.joining(" "))
              .strip();
      Set<T> alike = called.getOrDefault(known.find(name).orElse(name), Set.of());
      if (alike.size() == 1) {
        return alike;
      }
      shown = shown.isEmpty() ? name : shown;
    }
    throw new InvalidValueException(
        Text.quote(shown) + " is not one of the project's " + rows.plan().role().key());
  }

  private Problem withoutEnrolments(Problem problem) {
    reader
        .tables(Role.ENROLMENTS)
        .forEach(rows -> new EnrolmentReader(rows, reader.examList).read());
    List<Exam> exams = new ArrayList<>();
    for (ExamList.Entry entry : reader.examList.entries()) {
      boolean own = problem.hasExam(entry.id);
      Exam left =
          merge.without(
              own ? problem.exam(entry.id) : Exam.of(entry.id, 0, List.of()),
              entry.students,
              entry.headCount);
      if (own) {
        exams.add(left);
      }
    }
    return problem.withExams(exams);
  }

  private Problem withRooms(Problem problem) {
    if (!has(Role.ROOMS)) {
      return problem;
    }
    RoomReader rooms = new RoomReader();
    reader.tables(Role.ROOMS).forEach(rooms::read);
    Spellings known = new Spellings(problem.rooms().stream().map(Room::id).toList());
    List<Room> listed =
        rooms.rooms().stream()
            .map(
                room ->
                    known.find(room.id()).map(id -> updated(problem.room(id), room)).orElse(room))
            .toList();
    return Withdrawals.withRooms(
        problem, use.apply(Withdrawals.openRooms(problem), listed, Room::id), project.timetable());
  }

  /** A room keeps what the list has no column for. */
  private Room updated(Room own, Room listed) {
    Function<Field, Room> source = field -> hasColumn(Role.ROOMS, field) ? listed : own;
    return own.withSeats(listed.seats())
        .withName(source.apply(Field.ROOM_NAME).name())
        .withBuilding(source.apply(Field.BUILDING).building())
        .withPenalty(source.apply(Field.PENALTY).penalty())
        .withCampus(source.apply(Field.CAMPUS).campus())
        .withFeatures(source.apply(Field.FEATURES).features())
        .withReserved(source.apply(Field.RESERVED).reserved())
        .withPlan(
            new SeatPlan(
                source.apply(Field.ROWS).plan().rows(),
                source.apply(Field.COLUMNS).plan().columns(),
                source.apply(Field.BLOCKED).plan().blocked()));
  }

  private Problem withPeriods(Problem problem) {
    if (!has(Role.PERIODS)) {
      return problem;
    }
    int longest =
        problem.exams().stream().mapToInt(Exam::minutes).max().orElse(DraftReader.USUAL_MINUTES);
    PeriodList list = reader.periods();
    boolean hasLengths = list.shortest().isPresent();
    if (!hasLengths && use != ListUse.REMOVE) {
      reader.notes.add(
          "The periods have no lengths. Any that is new was given that of the longest exam, "
              + Words.duration(longest)
              + ".");
    }
    List<Period> read =
        list.periods(longest, hasLengths && use != ListUse.REMOVE ? reader.notes : new Notes());
    return merge.periods(
        problem, read, hasLengths, hasColumn(Role.PERIODS, Field.PENALTY), project.timetable());
  }

  private Problem withRules(Problem problem) {
    RuleReader rules = new RuleReader(problem);
    reader.tables(Role.RULES).forEach(rules::read);
    return has(Role.RULES)
        ? merge.rules(problem, rules.rules(), hasColumn(Role.RULES, Field.FROM))
        : problem;
  }

  private Project withTimetable(Project fresh) {
    if (use != ListUse.REPLACE) {
      reader
          .tables(Role.TIMETABLE)
          .forEach(
              rows ->
                  rows.ask(
                      "A timetable can only replace the project's, and cannot be added or removed. Import it by itself.",
                      "",
                      Map.of()));
    }
    if (!reader.questions.isEmpty() || !reader.hasTimetable()) {
      return fresh;
    }
    TimetableReader timetable = new TimetableReader(reader.draft, fresh.problem());
    reader.tables(Role.TIMETABLE).forEach(timetable::read);
    return timetable.applyTo(fresh, reader.notes);
  }

  private boolean has(Role role) {
    return !reader.filled(role).isEmpty();
  }

  private boolean hasColumn(Role role, Field field) {
    return reader.filled(role).stream().anyMatch(rows -> rows.plan().has(field));
  }
}
