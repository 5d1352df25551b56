package org.examwright.ui.tables.exams;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.io.lists.Roomless;
import org.examwright.io.sheet.DateOrder;
import org.examwright.io.sheet.Dates;
import org.examwright.io.sheet.Times;
import org.examwright.model.Exam;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Period;
import org.examwright.model.Pin;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Words;
import org.examwright.ui.tables.form.TypedText;
import org.examwright.ui.tables.sheet.SheetColumn;
import org.examwright.ui.tables.sheet.SheetContent;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/** The table of exams, with each one's place in the timetable. */
public final class ExamSheet implements SheetContent<ExamLine> {
  private static final int USUAL_MINUTES = 120;
  private static final Pattern DAY_AND_TIME =
      Pattern.compile("(?i)(.+?),?\\s+(?:at\\s+)?(\\d[\\d:.h]*\\h*(?:[ap]m)?)");

  static final SheetColumn<ExamLine> CODE =
      ofExam(
          SheetColumn.text("exams.column.code", Exam::id)
              .editedBy(Exam::withId)
              .alsoCalled("exam", "id"));
  static final SheetColumn<ExamLine> STUDENTS =
      ofExam(
          SheetColumn.<Exam>number("exams.column.student-ids", exam -> exam.students().size())
              .typedAs(exam -> TypedText.joined(exam.students()))
              .editedBy((exam, text) -> exam.withStudents(TypedText.ids(text))));

  private final Workspace workspace;
  private final Map<Period, String> periodWords = new HashMap<>();
  private final List<SheetColumn<ExamLine>> place;
  private final List<SheetColumn<ExamLine>> columns = new ArrayList<>();

  public ExamSheet(Workspace workspace) {
    this.workspace = workspace;
    place = placeColumns();
    columns.add(CODE);
    Stream.of(
            SheetColumn.text("exams.column.name", Exam::name)
                .editedBy(Exam::withName)
                .alsoCalled("title")
                .unlessUnused(),
            SheetColumn.text("exams.column.department", Exam::department)
                .editedBy(Exam::withDepartment)
                .unlessUnused(),
            SheetColumn.length(Exam::minutes, Exam::withMinutes),
            SheetColumn.numberOrBlank(
                    "exams.column.head-count", Exam::unnamedCandidates, Exam::withUnnamedCandidates)
                .optional(
                    exams ->
                        exams.stream().allMatch(exam -> exam.students().isEmpty())
                            || exams.stream().anyMatch(exam -> exam.unnamedCandidates() > 0)))
        .forEach(column -> columns.add(ofExam(column)));
    columns.add(STUDENTS);
    columns.addAll(place);
    Stream.of(
            SheetColumn.flag("exams.column.may-split", Exam::maySplit, Exam::withMaySplit),
            SheetColumn.list("exams.column.needs", Exam::needs)
                .editedBy(
                    (exam, text) -> exam.withNeeds(TypedText.features(text, workspace.problem()))),
            SheetColumn.list("exams.column.staff", Exam::staff)
                .editedBy((exam, text) -> exam.withStaff(staff(text))),
            SheetColumn.<Exam>numberOrBlank(
                "exams.column.sittings",
                exam -> exam.sittings() == 1 ? 0 : exam.sittings(),
                (exam, most) -> exam.withSittings(Math.max(1, most))),
            SheetColumn.text("exams.column.paper", Exam::paper).editedBy(Exam::withPaper),
            SheetColumn.text("exams.column.notes", Exam::notes).editedBy(Exam::withNotes),
            SheetColumn.text("exams.column.invigilator-notes", Exam::invigilatorNotes)
                .editedBy(Exam::withInvigilatorNotes),
            SheetColumn.<Exam>number("exams.column.in-groups", Exam::inGroups)
                .shownAs(exam -> exam.inGroups() == 0 ? "" : Words.number(exam.inGroups())))
        .forEach(column -> columns.add(ofExam(column.optional())));
  }

  private static SheetColumn<ExamLine> ofExam(SheetColumn<Exam> column) {
    return column.within(ExamLine::exam, ExamLine::withExam);
  }

  private List<SheetColumn<ExamLine>> placeColumns() {
    return List.of(
        SheetColumn.<ExamLine>text(
                "exams.column.period",
                line ->
                    line.period() == null ? "" : line.period().date() + " " + line.period().start())
            .shownAs(
                line ->
                    line.period() == null
                        ? ""
                        : periodWords.computeIfAbsent(line.period(), Words::period))
            .rankedBy(
                line ->
                    line.period() == null
                        ? Long.MIN_VALUE
                        : line.period().startsAt().toEpochSecond(ZoneOffset.UTC))
            .editedBy((line, text) -> line.withPeriod(text.isEmpty() ? null : period(text)))
            .optional(lines -> true),
        SheetColumn.list("exams.column.rooms", ExamLine::rooms)
            .editedBy((line, text) -> line.withRooms(TypedText.rooms(text, workspace.problem())))
            .alsoCalled("room")
            .optional(lines -> true),
        SheetColumn.<ExamLine>text(
                "exams.column.pin", line -> line.pin() == null ? "" : Words.key(line.pin()))
            .shownAs(line -> line.pin() == null ? "" : Texts.of("exams.pinned", line.pin()))
            .editedBy((line, text) -> line.withPin(pin(text)))
            .optional());
  }

  /** The period, the rooms and the pin. */
  List<SheetColumn<ExamLine>> place() {
    return place;
  }

  /** By its date, whose year may be left out, and its start. */
  private Period period(String text) {
    List<Period> periods = workspace.problem().periods();
    Matcher parts = DAY_AND_TIME.matcher(text);
    if (!parts.matches()) {
      throw new InvalidValueException(Texts.get("exams.place.period-form"));
    }
    String day = parts.group(1);
    LocalTime start = Times.parse(parts.group(2));
    List<LocalDate> dates =
        periods.stream().map(Period::date).distinct().filter(date -> isDay(day, date)).toList();
    if (dates.size() > 1) {
      throw new InvalidValueException(
          Texts.get(
              "exams.place.two-dates", day, Words.day(dates.get(0)), Words.day(dates.get(1))));
    }
    return periods.stream()
        .filter(period -> period.start().equals(start) && dates.contains(period.date()))
        .findFirst()
        .orElseThrow(() -> new InvalidValueException(Texts.get("exams.place.no-period", text)));
  }

  /** By either reading of 11/01/2027, since the season seldom holds both. */
  private static boolean isDay(String text, LocalDate date) {
    String dated = Dates.isDate(text) ? text : text + " " + date.getYear();
    return Stream.of(DateOrder.values())
        .anyMatch(order -> Dates.find(dated, order).equals(Optional.of(date)));
  }

  private List<String> staff(String text) {
    List<String> known =
        workspace.problem().exams().stream()
            .flatMap(exam -> exam.staff().stream())
            .distinct()
            .toList();
    return TypedText.ids(text, known::contains).stream()
        .map(name -> TypedText.spelling(name, known))
        .toList();
  }

  private static @Nullable Pin pin(String text) {
    for (Pin pin : Pin.values()) {
      if (text.equalsIgnoreCase(pin.name())
          || text.equalsIgnoreCase(Texts.of("exams.pinned", pin))) {
        return pin;
      }
    }
    try {
      return TypedText.flag(text) ? Pin.BOTH : null;
    } catch (InvalidValueException e) {
      throw new InvalidValueException(Texts.get("exams.place.pin-form"));
    }
  }

  @Override
  public String phrases() {
    return "exams.sheet";
  }

  @Override
  public List<ExamLine> items(Project project) {
    return project.problem().exams().stream().map(exam -> ExamLine.of(exam, project)).toList();
  }

  @Override
  public List<SheetColumn<ExamLine>> columns() {
    return columns;
  }

  @Override
  public List<SheetColumn<ExamLine>> identity() {
    return List.of(CODE);
  }

  @Override
  public Object key(ExamLine line) {
    return line.id();
  }

  @Override
  public String name(ExamLine line) {
    return Words.exam(line.id());
  }

  @Override
  public ExamLine fresh(List<ExamLine> lines, Problem problem) {
    String code = SheetContent.freeCode("EXAM", lines.size(), problem::hasExam);
    List<String> needs = Roomless.is(problem) ? List.of(Exam.NO_ROOM) : List.of();
    return ExamLine.unplaced(Exam.of(code, USUAL_MINUTES, List.of()).withNeeds(needs));
  }

  @Override
  public Problem keeping(Problem problem, List<ExamLine> lines) {
    return problem.withExams(lines.stream().map(ExamLine::exam).toList());
  }

  @Override
  public Project changing(Project project, List<ExamLine> lines) {
    List<ExamLine> before = items(project);
    List<Exam> exams = lines.stream().map(ExamLine::exam).toList();
    Project next =
        exams.equals(project.problem().exams()) ? project : project.withEditedExams(exams);
    // Rows whose place was left alone are left out: an exam that shrinks may give up a room.
    return Placing.apply(
        next,
        IntStream.range(0, lines.size())
            .filter(
                at ->
                    at >= before.size()
                        || !before.get(at).withExam(lines.get(at).exam()).equals(lines.get(at)))
            .mapToObj(lines::get)
            .toList());
  }

  @Override
  public boolean isFoundBy(ExamLine line, String word) {
    return line.exam().students().stream().anyMatch(word::equalsIgnoreCase);
  }
}
