package org.examwright.io.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Text;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Words;

/** Walks one table's rows for a reader, so that every row ends up in the account. */
final class Rows {

  private static final Pattern RULED_LINE = Pattern.compile("[-=_*`~+ ]*");

  private static final int FEWEST_DOUBTED = 20;
  private static final int FEWEST_PERIODS_DOUBTED = 4;
  private static final Set<String> DITTOS = Set.of("\"", "''", "”", "〃", "-do-", "ditto");
  private static final int LONGEST_TOTAL = 40;
  private static final int MOST_DITTOS = 2_000;

  /** What became of a row. A reader skips one by throwing {@link InvalidValueException}. */
  enum Fate {
    TAKEN,
    MERGED
  }

  private final Plan plan;
  private final Draft draft;
  private final List<Question> questions;
  private final Map<Field, Integer> columns = new EnumMap<>(Field.class);
  private final List<Account.Skipped> skipped = new ArrayList<>();
  private final Map<String, Skip> partsLeftOut = new LinkedHashMap<>();
  private final Notes notes = new Notes();
  private final Map<String, Integer> lengths = new HashMap<>();
  private final boolean hoursAndMinutes;
  private int row;
  private int taken;
  private int merged;

  Rows(Plan plan, Draft draft, List<Question> questions) {
    this.plan = plan;
    this.draft = draft;
    this.questions = questions;
    hoursAndMinutes = plan.columnsOf(Field.DURATION).size() == 2;
    Arrays.stream(Field.values()).forEach(field -> columns.put(field, plan.column(field)));
    plan.sheet().notes().forEach(notes::add);
    if (!plan.remark().isEmpty()) {
      notes.add(plan.remark());
    }
  }

  Plan plan() {
    return plan;
  }

  Notes notes() {
    return notes;
  }

  /** The present row, counted from 0. */
  int index() {
    return row;
  }

  /** "row 5". */
  String place() {
    return "row " + (row + 1);
  }

  List<String> cells() {
    return plan.sheet().row(row);
  }

  String cell(int column) {
    return cell(row, column);
  }

  /** A ditto mark gives the cell above. */
  String cell(int from, int column) {
    int at = from;
    String cell = plan.sheet().cell(at, column);
    while (isDitto(cell) && at > plan.firstRow() && from - at < MOST_DITTOS) {
      at--;
      cell = plan.sheet().row(at).isEmpty() ? cell : plan.sheet().cell(at, column);
    }
    return isDitto(cell) ? "" : cell;
  }

  private static boolean isDitto(String cell) {
    return cell.length() < 6 && DITTOS.contains(cell);
  }

  /** Empty if the table has no such column. */
  String get(Field field) {
    if (field == Field.DURATION && hoursAndMinutes) {
      int hours = plan.column(field);
      String minutes = cell(plan.columns().lastIndexOf(field));
      return cell(hours).isEmpty() && minutes.isEmpty()
          ? ""
          : (cell(hours).isEmpty() ? "0" : cell(hours))
              + "h "
              + (minutes.isEmpty() ? "0" : minutes)
              + "m";
    }
    return cell(columns.getOrDefault(field, -1));
  }

  String fullName(Field name) {
    return (get(name) + " " + get(Field.SURNAME)).strip();
  }

  /** The count in an optional column, or 0. */
  int count(Field field, String what) {
    return Ids.tidy(get(field)).isEmpty() ? 0 : Ids.wholeNumber(get(field), what);
  }

  /** A length. The same few are on every row of a long list, so each is parsed once. */
  int minutes(String cell, DurationUnit unit) {
    return lengths.computeIfAbsent(cell, text -> Durations.parse(text, unit));
  }

  /** Does one part of a row; if it is refused, the account says so and the rest goes on. */
  void attempt(Runnable part) {
    try {
      part.run();
    } catch (InvalidValueException e) {
      partsLeftOut.put(Objects.toString(e.getMessage()), Skip.of(e));
    }
  }

  void leaveOut(String reason) {
    partsLeftOut.put(reason, Skip.UNREADABLE);
  }

  /** For a part of a row that is found wanting after the table has been walked. */
  void leaveOut(int earlierRow, String reason) {
    skipped.add(new Account.Skipped(earlierRow + 1, reason, false));
  }

  /** Why nothing of the row was taken: the parts that were left out, or else this. */
  InvalidValueException nothingTaken(String otherwise) {
    return nothingTaken(Skip.UNREADABLE, otherwise);
  }

  InvalidValueException nothingTaken(Skip cause, String otherwise) {
    return partsLeftOut.isEmpty()
        ? cause.because(otherwise)
        : Collections.max(partsLeftOut.values()).because(String.join(". ", partsLeftOut.keySet()));
  }

  void forEach(Supplier<Fate> reader) {
    Sheet sheet = plan.sheet();
    List<String> header = sheet.row(plan.headerRow());
    boolean checksWidth =
        !header.isEmpty()
            && sheet.width() > header.size()
            && sheet
                        .rowsFrom(plan.firstRow())
                        .filter(r -> sheet.row(r).size() > header.size())
                        .count()
                    * 2
                < sheet.height() - plan.firstRow();
    RowStatus status = new RowStatus(this);
    for (row = 0; row < sheet.height(); row++) {
      if (cells().isEmpty() || row == plan.headerRow()) {
        continue;
      }
      partsLeftOut.clear();
      try {
        requireData(header);
        status.requireCurrent(get(Field.STATUS));
        if (checksWidth
            && cells().size() > header.size()
            && plan.columns().get(cells().size() - 1) == Field.IGNORED) {
          leaveOut(
              Text.quote(cell(cells().size() - 1))
                  + " is beyond the last heading; check that the row's cells have not slipped");
        }
        Fate fate = reader.get();
        taken += fate == Fate.TAKEN ? 1 : 0;
        merged += fate == Fate.MERGED ? 1 : 0;
        partsLeftOut.forEach(
            (reason, cause) -> skipped.add(new Account.Skipped(row + 1, reason, false, cause)));
      } catch (InvalidValueException e) {
        skipped.add(
            new Account.Skipped(row + 1, Objects.toString(e.getMessage()), true, Skip.of(e)));
      }
    }
    status.settle();
    doubtResult();
  }

  private void doubtResult() {
    // Codes that match nothing have a question of their own.
    boolean unmatched =
        skipped.stream().anyMatch(skip -> skip.cause() == Skip.UNLISTED)
            && (plan.role() != Role.STUDENTS || plan.answers().keepUnknown() != null);
    if (taken + merged == 0
        && !unmatched
        && !(mayBeEmpty() && skipped.stream().allMatch(skip -> skip.row() <= plan.firstRow()))) {
      String cause =
          skipped.stream()
              .filter(skip -> skip.row() > plan.firstRow())
              .findFirst()
              .map(
                  skip ->
                      "No row could be read as "
                          + plan.role().key()
                          + ". Row "
                          + skip.row()
                          + ": "
                          + skip.reason()
                          + ".")
              .orElse("It has no rows below its header.");
      ask(
          cause,
          plan.role() == Role.ROOMS || plan.role() == Role.PERIODS
              ? ""
              : "--ignore " + asArgument(source(plan.sheet())) + " (or correct the file)",
          Map.of());
    } else {
      doubtLosses();
      UnusedColumns unused = new UnusedColumns(this);
      unused.doubtSecondTable();
      unused.doubtSecondCount();
      unused.doubtMovedDates();
    }
  }

  /** A template may have been left blank. Without enrolments, groups can say who sits what. */
  private boolean mayBeEmpty() {
    return switch (plan.role()) {
      case ROOMS, PERIODS -> false;
      case ENROLMENTS, EXAMS -> !draft.plansFor(Role.GROUPS).isEmpty();
      default -> true;
    };
  }

  boolean isEmpty() {
    return plan.sheet().rowsFrom(plan.firstRow()).findAny().isEmpty();
  }

  /** A table that loses most of its rows has been misunderstood, unless it says why itself. */
  private void doubtLosses() {
    List<Account.Skipped> lost =
        skipped.stream().filter(skip -> skip.whole() && skip.cause() == Skip.UNREADABLE).toList();
    if (lost.size() >= (plan.role() == Role.PERIODS ? FEWEST_PERIODS_DOUBTED : FEWEST_DOUBTED)
        && lost.size()
            >= (plan.role() == Role.TIMETABLE ? (taken + merged) / 4 : 2 * (taken + merged))) {
      askToConfirm(
          "Only "
              + Words.count(taken + merged, "row")
              + " could be read, and "
              + Words.number(lost.size())
              + " could not. Row "
              + lost.get(0).row()
              + ": "
              + lost.get(0).reason()
              + ".",
          flag("--columns", "FIELD=COLUMN") + ", or --ignore " + asArgument(source(plan.sheet())));
    }
  }

  private void requireData(List<String> header) {
    String first = plan.sheet().cell(row, plan.sheet().indent(row));
    if (row < plan.firstRow()) {
      throw Skip.NOT_DATA.because(Text.quote(first) + " is above the table");
    }
    if (cells().equals(header)) {
      throw Skip.NOT_DATA.because("It repeats the header");
    }
    if (!Character.isLetterOrDigit(first.charAt(0))
        && cells().stream().allMatch(cell -> RULED_LINE.matcher(cell).matches())) {
      throw Skip.NOT_DATA.because("It is only a ruled line");
    }
    if ((plan.role() != Role.TIMETABLE
            || (plan.has(Field.EXAM) && get(Field.DATE).isEmpty() && get(Field.START).isEmpty()))
        && isTotal(first)
        && !isBesideItsKeys(first)) {
      throw Skip.NOT_DATA.because("It is a total");
    }
    if (isSubheading(first)) {
      throw Skip.NOT_DATA.because(Text.quote(first) + " is a subheading or a remark");
    }
  }

  /** A row with a student and an exam is no total, whatever the exam's title. */
  private boolean isBesideItsKeys(String label) {
    return plan.has(Field.EXAM)
        && Stream.of(Field.STUDENT, Field.EXAM)
            .filter(plan::has)
            .map(this::get)
            .allMatch(key -> Kind.CODE.has(key) && !Kind.COUNT.has(key) && !key.equals(label));
  }

  /**
   * "Year 2", alone on its row in a list of exams, and unlike the codes that have more beside them.
   */
  private boolean isSubheading(String first) {
    Sheet sheet = plan.sheet();
    if (plan.role() != Role.EXAMS
        || !cells().stream().allMatch(cell -> cell.isEmpty() || cell.equals(first))) {
      return false;
    }
    List<String> codes =
        sheet
            .rowsFrom(plan.firstRow())
            .filter(
                other ->
                    sheet.filled(other).size() > 1
                        && !sheet.row(other).equals(sheet.row(plan.headerRow())))
            .limit(FEWEST_DOUBTED)
            .mapToObj(other -> sheet.cell(other, plan.column(Field.EXAM)))
            .toList();
    return !codes.isEmpty()
        && (Text.words(first).size() > 1 || !Text.hasDigit(first))
        && !Kind.EXAM_CODE.has(first)
        && codes.stream().allMatch(Kind.CODE::has)
        && codes.stream().map(Table::form).noneMatch(Table.form(first)::equals);
  }

  /** Also "Block A total" and "Total students:", but not "Total Quality Management". */
  private boolean isTotal(String cell) {
    if (cell.length() > LONGEST_TOTAL || (Kind.CODE.has(cell) && !cell.contains(" "))) {
      return false;
    }
    String text = cell.toLowerCase(Locale.ROOT).replace(":", "");
    List<String> words = Text.words(text);
    Predicate<String> sum = word -> Vocabulary.ALL.isOf(Topic.SUM, word);
    return sum.test(String.join("", words))
        || (words.size() > 1
            && (words.get(words.size() - 1).matches("(sub)?total")
                || (text.endsWith(" count")
                    && cell.startsWith(plan.sheet().cell(row - 1, plan.sheet().indent(row)) + " "))
                || ((cell.contains(":") || plan.role() == Role.ROOMS) && sum.test(words.get(0)))));
  }

  /** Asks about this table; each answer is another plan for it. */
  void ask(String text, String flag, Map<String, Plan> answers) {
    questions.add(
        new Question(
            plan.sheet(),
            text,
            flag,
            answers.entrySet().stream()
                .map(
                    answer ->
                        new Question.Answer(
                            answer.getKey(), draft.replacing(plan, answer.getValue())))
                .toList()));
  }

  /** Asks about this table, where the answers concern them all. */
  void askOfDraft(String text, String flag, List<Question.Answer> answers) {
    questions.add(new Question(plan.sheet(), text, flag, answers));
  }

  int questionsSoFar() {
    return questions.size();
  }

  /** Asks what some of the office's words mean. */
  void askMeanings(String text, String flag, List<Question.Blank> blanks) {
    String flags =
        blanks.stream()
            .map(blank -> flag + " " + asArgument(blank.wording() + "=" + blank.suggestion()))
            .collect(Collectors.joining(" "));

    questions.add(new Question(plan.sheet(), text, flags + " (or as is right)", List.of(), blanks));
  }

  /** Asks whether a reading that looks wrong is right, unless the officer has said that it is. */
  void askToConfirm(String oddity, String otherwise) {
    if (!plan.answers().confirmed()) {
      Map<String, Plan> answers = new LinkedHashMap<>();
      answers.put("It is right", plan.withAnswers(Answers::confirming));
      answers.put("Leave this table out", plan.leftOut(""));
      ask(oddity + " Is that right?", confirmFlag() + " if it is, or else " + otherwise, answers);
    }
  }

  String confirmFlag() {
    return "--confirm " + table();
  }

  /** Whether the plan has these columns; if not, it asks. */
  boolean require(Field... fields) {
    List<Field> missing = Arrays.stream(fields).filter(field -> !plan.has(field)).toList();
    if (!missing.isEmpty()) {
      List<String> seen =
          IntStream.range(0, plan.sheet().width())
              .mapToObj(
                  column ->
                      Sheet.letter(column)
                          + " "
                          + Text.quote(
                              plan.sheet()
                                  .cell(
                                      plan.headerRow() == Plan.NO_HEADER
                                          ? plan.firstRow()
                                          : plan.headerRow(),
                                      column)))
              .toList();
      ask(
          "Which column has the "
              + Words.list(
                  missing.stream().map(field -> field.label().toLowerCase(Locale.ROOT)).toList())
              + "? It has "
              + Words.list(seen)
              + ".",
          flag(
              "--columns",
              missing.stream()
                  .map(field -> field.key() + "=COLUMN")
                  .collect(Collectors.joining(","))),
          Map.of());
    }
    return missing.isEmpty();
  }

  /** The flag with this table named, as the command takes it. */
  String flag(String name, String value) {
    return name + " " + table() + ":" + value;
  }

  private String table() {
    Sheet sheet = plan.sheet();
    List<Plan> alike =
        draft.plans().stream().filter(other -> other.sheet().tab().equals(sheet.tab())).toList();
    return asArgument(
        draft.plansFor(plan.role()).size() == 1
            ? plan.role().key()
            : sheet.tab().isEmpty() || alike.size() > 1 ? source(sheet) : sheet.tab());
  }

  /** The table as the flag of a role takes it. */
  static String source(Sheet sheet) {
    return sheet.file() + (sheet.tab().isEmpty() ? "" : "#" + sheet.tab());
  }

  /** In quotes if a shell would take it apart. */
  static String asArgument(String text) {
    return text.matches("[\\w.:=-]+")
        ? text
        : '"' + text.replaceAll("([\"$`\\\\])", "\\\\$1").replace("\n", " ") + '"';
  }

  Account.Table account() {
    Sheet sheet = plan.sheet();
    for (int column = 0; column < sheet.width() && plan.role() != Role.UNUSED; column++) {
      int at = column;
      if (plan.columns().get(at) == Field.IGNORED
          && sheet.rowsFrom(plan.firstRow()).anyMatch(r -> !sheet.cell(r, at).isEmpty())) {
        notes.add("Columns not used", plan.columnName(at));
        if (plan.role() == Role.ENROLMENTS
            && draft.plansFor(Role.STUDENTS).isEmpty()
            && StudentReader.ARRANGEMENTS.stream().anyMatch(Heading.of(plan.heading(at))::names)) {
          notes.add(
              "Arrangements are read only if the table is also imported as the students",
              plan.columnName(at));
        }
      }
    }
    skipped.sort(Comparator.comparingInt(Account.Skipped::row));
    return new Account.Table(plan, taken, merged, skipped, notes.lines());
  }
}
