package org.examwright.io.sheet;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Text;
import org.examwright.io.sheet.values.YesNo;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Words;

/** Reads enrolments of any {@link Shape} into the list of exams. */
final class EnrolmentReader {
  private static final int SAMPLE_ROWS = 2_000;

  private final Rows rows;
  private final Plan plan;
  private final ExamList examList;
  private final DurationUnit unit;
  private final List<Integer> studentColumns;
  private final List<Integer> examColumns;
  private final List<Integer> restOfCode;
  private final HeadCounts counts;
  private final boolean slashed;

  private String studentAbove = "";
  private String examAbove = "";
  private int added;
  private int repeated;

  EnrolmentReader(Rows rows, ExamList examList) {
    this.rows = rows;
    this.examList = examList;
    plan = rows.plan();
    unit = ColumnFormats.unit(rows);
    studentColumns = plan.columnsOf(Field.STUDENT);
    examColumns = plan.columnsOf(Field.EXAM);
    restOfCode = plan.columnsOf(Field.EXAM_NUMBER);
    counts = new HeadCounts(rows);
    slashed =
        plan.shape() == Shape.STUDENT_ROWS
            && examColumns.size() == 1
            && plan.values(Field.EXAM).stream().allMatch(cell -> Ids.list(cell).size() < 2);
  }

  void read() {
    if (!isReadable()) {
      return;
    }

    new UnusedColumns(rows).doubtTerms();
    Supplier<Rows.Fate> reader =
        switch (plan.shape()) {
          case PAIRS, STUDENT_ROWS, EXAM_ROWS -> lists();
          case MATRIX -> () -> ticks(examColumns, column -> enrol(student(), plan.heading(column)));
          case EXAM_MATRIX ->
              () ->
                  ticks(
                      studentColumns,
                      column -> enrol(plan.heading(column), ExamList.code(rows, restOfCode)));
          case EXAM_COLUMNS -> this::examColumns;
          case BLOCKS -> blocks();
          case CLASS_LIST -> classList();
          case HEAD_COUNTS -> this::headCount;
          case NAMES -> this::nameOnly;
        };
    rows.forEach(
        () -> {
          added = 0;
          repeated = 0;

          return reader.get();
        });
    counts.settle();
  }

  private String meant(String mark) {
    return YesNo.isMark(mark) ? mark : plan.answers().meaningOf(mark).orElse(mark);
  }

  /** A stray mark is only skipped, but one that the office uses throughout means something. */
  private boolean knowsItsMarks(List<Integer> columns) {
    Map<String, Long> marks =
        plan.sheet()
            .rowsFrom(plan.firstRow())
            .limit(SAMPLE_ROWS)
            .boxed()
            .flatMap(row -> columns.stream().map(column -> plan.sheet().cell(row, column)))
            .filter(cell -> !YesNo.isNo(cell))
            .collect(Collectors.groupingBy(mark -> mark, TreeMap::new, Collectors.counting()));
    long stray = Math.max(2, marks.values().stream().mapToLong(Long::longValue).sum() / 50);
    List<String> unknown =
        marks.keySet().stream()
            .filter(mark -> marks.getOrDefault(mark, 0L) > stray && !YesNo.isMark(meant(mark)))
            .toList();
    if (!unknown.isEmpty()) {
      rows.askMeanings(
          "Does a student marked "
              + Words.list(unknown.stream().map(Text::quote).toList())
              + " sit the exam? Answer yes or no.",
          "--wording",
          unknown.stream().map(mark -> new Question.Blank(mark, "yes")).toList());
    }
    return unknown.isEmpty();
  }

  private boolean isReadable() {
    if (plan.shape().needsHeader() && plan.headerRow() == Plan.NO_HEADER) {
      rows.ask(
          "Which row has the codes that head the columns? If none has, add one.",
          rows.flag("--header-row", "ROW"),
          Map.of());
      return false;
    }

    return switch (plan.shape()) {
      case PAIRS -> byNames() ? rows.require(Field.EXAM) : rows.require(Field.STUDENT, Field.EXAM);
      case EXAM_ROWS -> rows.require(Field.STUDENT, Field.EXAM);
      case EXAM_MATRIX -> rows.require(Field.STUDENT, Field.EXAM) && knowsItsMarks(studentColumns);
      case MATRIX -> rows.require(Field.EXAM) && knowsItsMarks(examColumns);
      case STUDENT_ROWS, EXAM_COLUMNS -> rows.require(Field.EXAM);
      case CLASS_LIST -> byNames() || rows.require(Field.STUDENT);
      case BLOCKS, NAMES -> rows.require(Field.STUDENT);
      case HEAD_COUNTS -> rows.require(Field.EXAM, Field.HEAD_COUNT);
    };
  }

  private boolean byNames() {
    return studentColumns.isEmpty() && plan.has(Field.STUDENT_NAME) && plan.has(Field.SURNAME);
  }

  private String student() {
    if (byNames()) {
      rows.notes().add("It has no student ids, so students who share a name are taken as one.");
      return rows.fullName(Field.STUDENT_NAME);
    }
    if (studentColumns.isEmpty()) {
      rows.notes().add("It has no student ids, so each student is named after their row.");
      return plan.sheet().stem() + " " + rows.place();
    }
    return Ids.read(rows.get(Field.STUDENT));
  }

  private Supplier<Rows.Fate> lists() {
    boolean studentRuns = isGrouped(Field.STUDENT);
    boolean examRuns = isGrouped(Field.EXAM) && restOfCode.isEmpty();
    List<String> ids = plan.values(Field.STUDENT).stream().limit(SAMPLE_ROWS).toList();
    boolean plainIds =
        plan.shape() == Shape.PAIRS
            && 20 * ids.stream().filter(id -> id.contains(" ")).count() < ids.size()
            && Text.hasDigit(ids.get(0));
    return () -> {
      // A printed report has the heads and feet of its pages among its rows.
      if (plainIds
          && student().contains(" ")
          && Text.words(student()).size() > 2
          && !examList.codes().knows(rows.get(Field.EXAM))) {
        throw new InvalidValueException(Text.quote(student()) + " is not like the other ids");
      }
      List<String> students =
          plan.shape() == Shape.EXAM_ROWS ? items(studentColumns) : one(student());
      List<String> exams =
          plan.shape() == Shape.STUDENT_ROWS && restOfCode.isEmpty()
              ? exams()
              : one(ExamList.code(rows, restOfCode));

      students = students.isEmpty() && studentRuns ? one(studentAbove) : students;
      exams = exams.isEmpty() && examRuns ? one(examAbove) : exams;
      studentAbove = students.isEmpty() ? studentAbove : students.get(0);
      examAbove = exams.isEmpty() ? examAbove : exams.get(0);
      for (String student : students) {
        exams.forEach(exam -> rows.attempt(() -> enrol(student, exam)));
      }
      return fate(students.isEmpty() ? "It has no student" : "It has no exam");
    };
  }

  /** Whether the code is written once and left blank on the rows below, as merged cells are. */
  private boolean isGrouped(Field field) {
    if (plan.shape() != Shape.PAIRS) {
      return false;
    }
    List<String> values = plan.values(field);
    long all = plan.sheet().rowsFrom(plan.firstRow()).count();
    boolean grouped =
        all - values.size() > 1
            && values.size() < 0.7 * all
            && new HashSet<>(values).size() == values.size()
            && !plan.sheet()
                .cell(
                    plan.sheet().rowsFrom(plan.firstRow()).findFirst().orElse(0),
                    plan.column(field))
                .isEmpty();
    if (grouped) {
      rows.notes()
          .add(
              "A blank in column "
                  + plan.columnName(plan.column(field))
                  + " was read as the same as above.");
    }
    return grouped;
  }

  private static List<String> one(String id) {
    return id.isEmpty() ? List.of() : List.of(id);
  }

  /** Where one cell has all of a student's exams, slashes may be all that parts them. */
  private List<String> exams() {
    List<String> items = items(examColumns);
    return slashed && items.size() == 1 && !examList.has(items.get(0))
        ? Ids.slashed(items.get(0))
        : items;
  }

  private List<String> items(List<Integer> columns) {
    int width = rows.cells().size();
    return columns.stream()
        .takeWhile(column -> column < width)
        .map(rows::cell)
        .flatMap(cell -> (examList.has(cell) ? List.of(cell) : Ids.list(cell)).stream())
        .filter(item -> !Ids.tidy(item).isEmpty())
        .toList();
  }

  private Rows.Fate ticks(List<Integer> columns, IntConsumer enrol) {
    for (int column : columns) {
      String mark = meant(rows.cell(column));
      if (!YesNo.isNo(mark)) {

        rows.attempt(
            () -> {
              if (YesNo.read(mark)) {
                enrol.accept(column);
              }
            });
      }
    }
    if (added + repeated == 0) {
      throw rows.nothingTaken(Skip.SWITCHED_OFF, "Nothing on it is ticked");
    }
    return added > 0 ? Rows.Fate.TAKEN : Rows.Fate.MERGED;
  }

  private Rows.Fate examColumns() {
    examColumns.stream()
        .filter(column -> !Ids.tidy(rows.cell(column)).isEmpty())
        .forEach(column -> rows.attempt(() -> enrol(rows.cell(column), plan.heading(column))));
    return fate("It has no student");
  }

  private Supplier<Rows.Fate> blocks() {
    BlockLayout blocks = new BlockLayout(plan.sheet(), plan.firstRow(), examList.codes()::knows);
    BitSet headings = blocks.headings();
    return () -> {
      List<String> cells = plan.sheet().filled(rows.index());
      if (BlockLayout.isCaption(cells)) {
        throw Skip.NOT_DATA.because("It is a row of headings");
      }
      if (headings.get(rows.index())) {
        return beginBlock(blocks, cells);
      }
      if (examAbove.isEmpty()) {
        throw new InvalidValueException("No exam is named above it");
      }
      items(studentColumns).forEach(student -> rows.attempt(() -> enrol(student, examAbove)));
      return fate("It has no student");
    };
  }

  private Rows.Fate beginBlock(BlockLayout blocks, List<String> cells) {
    String written = BlockLayout.code(cells);
    // "MATH101 - Calculus" names MATH101.
    String[] parts = written.split(" - |: ", 2);
    examAbove = examList.codes().knows(written) || !Text.hasDigit(parts[0]) ? written : parts[0];
    int next = plan.sheet().rowsFrom(rows.index() + 1).findFirst().orElse(-1);
    if (!examList.codes().knows(examAbove)
        && Text.words(examAbove).size() > 2
        && (next < 0 || !blocks.isLikeStudent(plan.sheet().filled(next).get(0)))) {
      examAbove = "";
      throw new InvalidValueException(Text.quote(written) + " is a remark, not an exam");
    }
    examList.exam(Ids.read(examAbove), false, rows.notes());
    for (String cell :
        cells.subList(cells.indexOf(written) < 0 ? 1 : cells.indexOf(written) + 1, cells.size())) {
      if (Text.hasDigit(cell)
          && studentColumns.contains(rows.cells().indexOf(cell))
          && blocks.isLikeStudent(cell)
          && !Durations.isDuration(cell)) {
        Ids.list(cell).forEach(student -> rows.attempt(() -> enrol(student, examAbove)));
      } else {
        rows.notes().add("Text beside an exam's code was not used", Text.quote(cell));
      }
    }
    return Rows.Fate.TAKEN;
  }

  private Supplier<Rows.Fate> classList() {
    String exam = ClassLists.exam(plan);
    rows.notes().add("Its students sit " + exam + ", which it is named after.");
    Sheet sheet = plan.sheet();
    int first = sheet.rowsFrom(plan.firstRow()).findFirst().orElse(0);
    int end =
        IntStream.rangeClosed(first, sheet.height())
            .filter(row -> sheet.row(row).isEmpty())
            .findFirst()
            .orElse(0);
    boolean plainIds =
        Text.hasDigit(sheet.cell(first, plan.column(Field.STUDENT)))
            && !sheet.cell(first, plan.column(Field.STUDENT)).contains(" ");
    return () -> {
      String student = student();
      // Lines for signatures and totals follow the candidates.
      boolean unlike = student.contains(" ") || (!student.isEmpty() && !Text.hasDigit(student));
      if (plainIds
          && unlike
          && (rows.index() > end
              || sheet.filled(rows.index()).size() < sheet.filled(first).size())) {
        throw new InvalidValueException(Text.quote(student) + " is not like the ids above it");
      }
      enrol(student, exam);
      return fate("It has no student");
    };
  }

  private Rows.Fate headCount() {
    String code = ExamList.code(rows, restOfCode);
    if (code.isEmpty()) {
      throw new InvalidValueException("It has no exam");
    }
    Ids.wholeNumber(rows.get(Field.HEAD_COUNT), "a head count");
    counts.refuseTotal(code);
    ExamList.Entry exam = examList.exam(code, !rows.get(Field.DURATION).isEmpty(), rows.notes());
    boolean again = !counts.add(exam);
    ExamList.describe(exam, rows, unit);
    rows.notes()
        .add("Head counts do not say who sits what, so these exams cannot be checked for clashes.");
    return again ? Rows.Fate.MERGED : Rows.Fate.TAKEN;
  }

  private Rows.Fate nameOnly() {
    if (student().isEmpty()) {
      throw new InvalidValueException("It has no student");
    }
    return name(student()) ? Rows.Fate.TAKEN : Rows.Fate.MERGED;
  }

  private boolean name(String student) {
    Emails.read(rows)
        .ifPresent(
            email -> examList.emails().putIfAbsent(examList.student(student, rows.notes()), email));
    String name = rows.fullName(Field.STUDENT_NAME);
    return !name.isEmpty()
        && examList.names().putIfAbsent(examList.student(student, rows.notes()), name) == null;
  }

  private void enrol(String studentCell, String examCell) {
    String student = Ids.read(studentCell);
    String code = Ids.read(examCell);
    if (student.isEmpty() || code.isEmpty()) {
      throw new InvalidValueException(student.isEmpty() ? "It has no student" : "It has no exam");
    }
    ExamList.Entry exam = examList.exam(code, !rows.get(Field.DURATION).isEmpty(), rows.notes());
    ExamList.describe(exam, rows, unit);
    name(student);
    if (examList.enrol(exam, student, rows.notes())) {
      added++;
    } else {
      repeated++;
    }
  }

  private Rows.Fate fate(String ifNothing) {
    if (added + repeated == 0) {
      throw rows.nothingTaken(ifNothing);
    }
    return added > 0 ? Rows.Fate.TAKEN : Rows.Fate.MERGED;
  }
}
