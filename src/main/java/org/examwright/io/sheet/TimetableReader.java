package org.examwright.io.sheet;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.Loaded;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Spellings;
import org.examwright.io.sheet.values.Text;
import org.examwright.model.Changes;
import org.examwright.model.Exam;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Sittings;
import org.examwright.model.Timetable;
import org.jspecify.annotations.Nullable;

/**
 * Reads an office's own timetable. For a new project it also supplies the exams, rooms and periods
 * that no other table lists. A project that exists keeps its own, and a row that needs others is
 * refused.
 */
final class TimetableReader {
  private static final Pattern CAPACITY =
      Pattern.compile(
          "(?is)(.+?)[\\s,]*(?:\\((?:cap\\w*\\.? ?)?(\\d[\\d,]{0,6})(?: seats?)?\\)|\\s(\\d[\\d,]{0,6}) seats?)");
  private static final Pattern NOT_YET =
      Pattern.compile(
          "(?i)|-+|tb[acd]|n/a|to be (arranged|announced|confirmed)|see your own timetable|\\?+");
  private static final Pattern NO_ROOM = Pattern.compile("(?i)online|remote|take.home|no.room");

  private final Draft draft;
  private final @Nullable ExamList examList;
  private final Names exams = new Names();
  private final Names rooms;
  private final Set<LocalDateTime> periods;
  private final Placements placements = new Placements();
  private final Map<String, Room> newRooms = new LinkedHashMap<>();
  private final Spellings newRoomCodes = new Spellings(List.of());
  private final Map<LocalDateTime, Integer> newPeriods = new TreeMap<>();
  private final Set<String> inSittings = new HashSet<>();
  private final Set<String> withoutRoom = new HashSet<>();
  private final Map<String, Integer> lengths = new HashMap<>();
  private boolean countsAreSeats;
  private Map<String, LocalDateTime> mainStarts = Map.of();

  /** For a new project, whose other tables have been read. */
  TimetableReader(
      Draft draft, ExamList examList, List<Room> rooms, Collection<LocalDateTime> periods) {
    this.draft = draft;
    this.examList = examList;
    this.rooms = Names.ofRooms(rooms);
    this.periods = Set.copyOf(periods);
    examList.entries().forEach(exam -> exams.add(exam.id, exam.title));
    examList.entries().stream()
        .filter(exam -> exam.sittings > 1)
        .forEach(exam -> inSittings.add(exam.id));
  }

  TimetableReader(Draft draft, Problem problem) {
    this.draft = draft;
    examList = null;
    rooms = Names.ofRooms(problem.rooms());
    periods = problem.periods().stream().map(Period::startsAt).collect(Collectors.toSet());
    problem.exams().forEach(exam -> exams.add(exam.id(), exam.name()));
    problem.exams().stream()
        .filter(exam -> exam.sittings() > 1)
        .forEach(exam -> inSittings.add(exam.id()));
  }

  /**
   * Reads a timetable of this problem. Anything that an import would ask about or skip is a fault.
   */
  static Loaded<Timetable> readExactly(String file, List<Plan> plans, Problem problem)
      throws BadFileException {
    Draft draft = Draft.of(plans);
    TimetableReader reader = new TimetableReader(draft, problem);
    Notes notes = new Notes();
    for (Plan plan : plans) {
      List<Question> questions = new ArrayList<>();
      Rows rows = new Rows(plan, draft, questions);
      List<Account.Skipped> faults = reader.read(rows);
      String name = plans.size() == 1 ? file : file + ", sheet " + plan.sheet().tab();
      if (!faults.isEmpty()) {
        throw BadFileException.atRow(name, faults.get(0).row(), faults.get(0).reason());
      } else if (!questions.isEmpty() && plan.sheet().height() > plan.firstRow()) {
        throw new BadFileException(
            name,
            questions.get(0).text()
                + " To settle that, import it with --timetable FILE --into PROJECT");
      }
      rows.notes().lines().forEach(notes::add);
    }
    reader.lengths.forEach(
        (exam, minutes) -> {
          if (minutes != problem.exam(exam).minutes()) {
            notes.add("The problem's lengths are used, and not the timetable's, for", exam);
          }
        });
    return new Loaded<>(reader.timetable(problem, true, notes), notes.lines());
  }

  /** Gives the faults in the rows that name an exam. */
  List<Account.Skipped> read(Rows rows) {
    List<Account.Skipped> faults = new ArrayList<>();
    TimetableEntries table = TimetableEntries.of(rows, exams, rooms).orElse(null);
    TimetableDates dates = new TimetableDates(rows, periods);
    if (table == null
        || !dates.settle(
            Stream.concat(table.slots().stream(), table.all().map(TimetableEntry::when)).toList())
        || !meetsOtherTables(rows, table, dates)) {
      return faults;
    }
    table.doubtPassedOver(rows, exams, rooms);
    mainStarts = rows.plan().has(Field.STUDENT) ? mainStarts(rows, table, dates) : Map.of();
    Plan plan = rows.plan();
    countsAreSeats |=
        !plan.has(Field.EXAM)
            || Text.fold(plan.heading(plan.column(Field.HEAD_COUNT))).equals("seats");
    DurationUnit unit = examList == null ? DurationUnit.BY_SIZE : ColumnFormats.unit(rows);
    if (periods.isEmpty()) {
      table.slots().stream()
          .flatMap(when -> dates.find(when).stream())
          .forEach(slot -> newPeriods.merge(slot.start(), slot.minutes(), Math::max));
    }
    rows.forEach(
        () -> {
          List<TimetableEntry> entries = table.byRow().get(rows.index());
          if (entries == null) {
            throw new InvalidValueException("It names no exam");
          }
          Set<Rows.Fate> fates = EnumSet.noneOf(Rows.Fate.class);
          for (TimetableEntry entry : entries) {
            try {
              fates.add(place(entry, rows, dates, unit) ? Rows.Fate.TAKEN : Rows.Fate.MERGED);
            } catch (InvalidValueException e) {
              rows.leaveOut(Objects.toString(e.getMessage()));
              faults.add(
                  new Account.Skipped(rows.index() + 1, Objects.toString(e.getMessage()), true));
            }
          }
          return entries.isEmpty()
              ? Rows.Fate.TAKEN
              : fates.stream().findFirst().orElseThrow(() -> rows.nothingTaken(""));
        });
    return faults;
  }

  /** A timetable that has little in common with the other tables may be another season's. */
  private boolean meetsOtherTables(Rows rows, TimetableEntries table, TimetableDates dates) {
    if (examList == null) {
      return true;
    }
    Map<Boolean, List<String>> codes =
        table
            .all()
            .map(TimetableEntry::exam)
            .distinct()
            .collect(Collectors.partitioningBy(code -> exams.find(code).isPresent()));
    List<String> strange = codes.getOrDefault(false, List.of());
    if (draft.addUnlisted() == null
        && !exams.isEmpty()
        && strange.size() > codes.getOrDefault(true, List.of()).size()) {
      rows.askOfDraft(
          "Most of its exams, such as "
              + Text.quote(strange.get(0))
              + ", are in no other table, so nobody would sit them. Check the columns, or say what to do with them.",
          "--unlisted-exams add (or skip)",
          List.of(
              new Question.Answer("Add them", draft.withAddUnlisted(true)),
              new Question.Answer("Leave them out", draft.withAddUnlisted(false))));
      return false;
    }
    // An exam's later sittings need no period.
    List<LocalDateTime> starts = List.copyOf(mainStarts(rows, table, dates).values());
    List<LocalDateTime> outside =
        starts.stream().filter(start -> !periods.contains(start)).toList();
    Plan plan = rows.plan();
    if (plan.answers().addPeriods() == null
        && !periods.isEmpty()
        && 2 * outside.size() > starts.size()) {
      Map<String, Plan> answers = new LinkedHashMap<>();
      answers.put(
          "Leave those exams unplaced", plan.withAnswers(given -> given.withAddPeriods(false)));
      answers.put("Add its periods", plan.withAnswers(given -> given.withAddPeriods(true)));
      rows.ask(
          "Most of its times, such as "
              + outside.get(0).toString().replace('T', ' ')
              + ", are not in the list of periods. It may be another season's timetable.",
          "--unlisted-periods skip (or add)",
          answers);
      return false;
    }
    return true;
  }

  /** Where a column numbers the sittings, the first is the main one, whatever its size. */
  private Map<String, LocalDateTime> mainStarts(
      Rows rows, TimetableEntries table, TimetableDates dates) {
    Map<String, LocalDateTime> starts =
        table.mainStarts(
            dates, periods, exam -> exams.find(exam).filter(inSittings::contains).isPresent());
    Plan plan = rows.plan();
    table
        .byRow()
        .forEach(
            (row, entries) -> {
              if (plan.has(Field.SITTING)
                  && plan.sheet().cell(row, plan.column(Field.SITTING)).equals("1")) {
                entries.forEach(
                    entry ->
                        dates
                            .find(entry.when())
                            .ifPresent(slot -> starts.put(entry.exam(), slot.start())));
              }
            });
    return starts;
  }

  private boolean place(TimetableEntry entry, Rows rows, TimetableDates dates, DurationUnit unit) {
    String exam = exam(entry.exam(), rows);
    if (NOT_YET.matcher(entry.when().date()).matches()
        && NOT_YET.matcher(entry.when().time()).matches()
        && NOT_YET.matcher(entry.room()).matches()) {
      return true;
    }
    TimetableDates.Slot slot = dates.slot(entry.when());
    LocalDateTime start = mainStarts.getOrDefault(entry.exam(), slot.start());
    int seats =
        entry.seats().isEmpty()
            ? Placements.UNSAID
            : Ids.wholeNumber(entry.seats(), "the number of seats");
    if (inSittings.contains(exam) && placements.isLaterThatDay(exam, start) && seats > 0) {
      placements.addSitting(exam, start, room(entry, exam, rows), seats);
      rows.notes()
          .add("The timetable does not say who is in which sitting, so that was chosen, for", exam);
      return true;
    }
    boolean mayAdd =
        examList != null
            && (periods.isEmpty() || !Boolean.FALSE.equals(rows.plan().answers().addPeriods()));
    boolean listed = periods.contains(start);
    if (!listed && !mayAdd) {
      throw new InvalidValueException(
          "No period starts on " + start.toLocalDate() + " at " + start.toLocalTime());
    }
    boolean byCandidate = rows.plan().has(Field.STUDENT);
    boolean news =
        byCandidate
            ? placements.addCandidate(
                exam,
                start,
                Ids.tidy(rows.get(Field.STUDENT)),
                slot.start(),
                room(entry, exam, rows),
                rows.get(Field.SEAT))
            : placements.add(exam, start, room(entry, exam, rows), seats);
    int minutes = slot.minutes();
    if (rows.plan().has(Field.EXAM)) {
      try {
        minutes = PeriodReader.minutes(rows, slot.span(), unit);
        if (!rows.get(Field.DURATION).isEmpty() || examList != null) {
          // A candidate's own length may include extra time.
          lengths.merge(exam, minutes, byCandidate ? Math::min : Math::max);
        }
      } catch (InvalidValueException e) {
        rows.leaveOut(Objects.toString(e.getMessage()));
      }
    } else if (examList != null) {
      lengths.merge(exam, minutes, Math::max);
    }
    if (!listed) {
      newPeriods.merge(start, minutes, Math::max);
    }
    return news;
  }

  private String exam(String written, Rows rows) {
    Optional<String> listed = exams.find(written);
    if (examList == null
        || (listed.isEmpty()
            && !exams.isEmpty()
            && (Boolean.FALSE.equals(draft.addUnlisted())
                || examList.unlisted().containsKey(written)))) {
      return listed.orElseThrow(
          () -> new InvalidValueException("There is no exam called " + Text.quote(written)));
    }
    String code = listed.orElseGet(() -> Ids.read(written));
    if (code.isEmpty()) {
      throw new InvalidValueException("It names no exam");
    }
    ExamList.Entry exam = examList.timetabled(code);
    if (listed.isEmpty() && !exams.isEmpty()) {
      rows.notes().add("Exams that no other table has were added", exam.id);
    }
    exam.title = exam.title.isEmpty() ? rows.get(Field.TITLE) : exam.title;
    exam.department = exam.department.isEmpty() ? rows.get(Field.DEPARTMENT) : exam.department;
    return exam.id;
  }

  /** Empty if the entry gives none. */
  private String room(TimetableEntry entry, String exam, Rows rows) {
    Matcher sized = CAPACITY.matcher(entry.room());
    boolean hasSeats = rooms.find(entry.room()).isEmpty() && sized.matches();
    String name = String.join(" ", Text.words(hasSeats ? sized.group(1) : entry.room()));
    Optional<String> listed = rooms.find(entry.room()).or(() -> rooms.find(name));
    if (listed.isPresent() || NOT_YET.matcher(name).matches()) {
      return listed.orElse("");
    } else if (NO_ROOM.matcher(name).matches()) {
      withoutRoom.add(exam);
      return "";
    } else if (rooms.isShared(name)) {
      throw new InvalidValueException("Several rooms are called " + Text.quote(name));
    } else if (examList == null) {
      throw new InvalidValueException("There is no room called " + Text.quote(name));
    }
    String building = rows.get(Field.BUILDING);
    String code = newRoomCodes.find(name).orElseGet(() -> Ids.read(name));
    Room earlier = newRooms.get(code);
    String id =
        earlier == null || building.isEmpty() || earlier.building().equals(building)
            ? code
            : building + " " + code;
    String seats =
        hasSeats
            ? Objects.requireNonNullElse(sized.group(2), Objects.toString(sized.group(3)))
            : rows.get(Field.SEATS);
    newRooms.putIfAbsent(
        id, new Room(id, rows.get(Field.ROOM_NAME), building, Ids.wholeNumber(seats).orElse(0), 0));
    newRoomCodes.add(id);
    return id;
  }

  /** Gives the exams the lengths and head counts that they lack, and adds the periods. */
  void complete(ExamList list, PeriodList season, Notes notes) {
    boolean repeated = !countsAreSeats && placements.countsRepeat();
    for (ExamList.Entry exam : list.entries()) {
      int minutes = lengths.getOrDefault(exam.id, PeriodList.UNKNOWN);
      exam.minutes = exam.minutes < 0 ? minutes : exam.minutes;
      if (exam.students.isEmpty() && exam.headCount < 0 && !exam.inGroup) {
        exam.headCount = placements.headCount(exam.id, repeated);
      }
      placements
          .startOf(exam.id)
          .ifPresent(
              start ->
                  newPeriods.computeIfPresent(
                      start, (key, known) -> Math.max(known, exam.minutes)));
    }
    newPeriods.forEach(
        (start, minutes) -> {
          season.add(start, new PeriodList.Entry(minutes, 0), notes);
          if (!periods.isEmpty()) {
            notes.add(
                "Periods that only the timetable has were added",
                start.toString().replace('T', ' '));
          }
        });
  }

  /**
   * With the rooms that only the timetable has, and with its exams allowed to be as it has them.
   */
  Problem complete(Problem problem, Notes notes) {
    Problem roomy = newRooms.isEmpty() ? problem : withNewRooms(problem, notes);
    int largest = roomy.rooms().stream().mapToInt(Room::capacity).max().orElse(0);
    List<Exam> amended = new ArrayList<>();
    for (Exam exam : roomy.exams()) {
      if (withoutRoom.contains(exam.id()) && exam.size() > 0 && exam.needs().isEmpty()) {
        amended.add(exam.withNeeds(List.of(Exam.NO_ROOM)));
      } else if (placements.isSplit(roomy, exam.id())
          && exam.size() <= largest
          && !exam.maySplit()) {
        notes.add("Exams that the timetable has in several rooms are allowed to split", exam.id());
        amended.add(exam.withMaySplit(true));
      } else {
        amended.add(exam);
      }
    }
    return amended.equals(roomy.exams()) ? roomy : roomy.withExams(amended);
  }

  /** A room whose seats are not given is as large as the timetable needs. */
  private Problem withNewRooms(Problem problem, Notes notes) {
    Map<List<String>, Integer> used = new HashMap<>();
    Map<String, Integer> most = new HashMap<>();
    Problem unsized =
        problem.withRooms(
            Stream.concat(problem.rooms().stream(), newRooms.values().stream()).toList());
    placements
        .timetable(unsized, false, new Notes())
        .placements()
        .values()
        .forEach(
            placement ->
                placement
                    .seatings()
                    .forEach(
                        in ->
                            most.merge(
                                in.room(),
                                used.merge(
                                    List.of(placement.period(), in.room()),
                                    in.seats(),
                                    Integer::sum),
                                Math::max)));
    List<Room> all = new ArrayList<>(problem.rooms());
    for (Room room : newRooms.values()) {
      all.add(room.seats() > 0 ? room : room.withSeats(most.getOrDefault(room.id(), 0)));
      if (room.seats() == 0) {
        notes.add(
            "Rooms that only the timetable has were given the most seats that it uses in them; put in their real seats before solving",
            room.id());
      } else if (!problem.rooms().isEmpty()) {
        notes.add("Rooms that only the timetable has were added", room.id());
      }
    }
    return problem.withRooms(all);
  }

  /** Exams and candidates that the timetable leaves without a room are given one. */
  Timetable timetable(Problem problem, boolean exact, Notes notes) {
    Timetable given = placements.timetable(problem, exact, notes);
    List<String> roomless =
        placements.exams().stream()
            .filter(
                exam ->
                    problem.exam(exam).needsRoom()
                        && given.placementOf(exam).orElseThrow().seatings().isEmpty()
                        && Placements.inHalls(problem, exam) > 0)
            .toList();
    roomless.forEach(
        exam -> notes.add("The timetable gives no room, so one was chosen, for", exam));
    Timetable fitted = given.fittedTo(problem);
    if (given.isSeated()) {
      noteChangedSeats(Sittings.of(problem, given), Sittings.of(problem, fitted), notes);
    }
    if (exact && roomless.isEmpty() && problem.arrangements().isEmpty()) {
      return given.withSeats(fitted.seats());
    }
    if (fitted.placements().values().stream()
            .flatMap(placement -> placement.bookings().stream())
            .anyMatch(booking -> !booking.isLater())
        && !placements.namesCandidates()) {
      notes.add(
          "The timetable does not say where candidates sit apart, so their rooms were chosen.");
    }
    return fitted;
  }

  private static void noteChangedSeats(Sittings given, Sittings kept, Notes notes) {
    Changes.between(given, kept)
        .only(change -> change.was() != null && !change.was().seat().isEmpty())
        .exams()
        .forEach(
            exam ->
                notes.add(
                    "Seats that the room lacks, or that two candidates share, were changed, for",
                    exam));
  }

  Project applyTo(Project project, Notes notes) {
    return ImportedTimetable.applyTo(project, timetable(project.problem(), false, notes), notes);
  }
}
