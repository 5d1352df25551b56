package org.examwright.io.sheet;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.io.lists.ListUse;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Spellings;
import org.examwright.io.sheet.values.Text;
import org.examwright.io.sheet.values.YesNo;
import org.examwright.model.Exam;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Room;
import org.jspecify.annotations.Nullable;

/** Reads a list of exams. */
final class ExamReader {
  private static final int MOST_CODES_OF_A_PAPER = 12;

  private final Rows rows;
  private final Plan plan;
  private final DraftReader reader;
  private final ListUse use;
  private final Wordings wordings;
  private final Spellings earlier;
  private final Set<List<String>> seen = new HashSet<>();
  private final Set<String> listed = new HashSet<>();

  ExamReader(Rows rows, DraftReader reader, List<Room> rooms, ListUse use) {
    this.rows = rows;
    this.reader = reader;
    this.use = use;
    plan = rows.plan();
    wordings = new Wordings(rows, rooms);
    earlier = new Spellings(reader.examList.entries().stream().map(exam -> exam.id).toList());
  }

  void read() {
    if (rows.require(Field.EXAM)) {
      DurationUnit unit = ColumnFormats.unit(rows);
      HeadCounts counts = new HeadCounts(rows);
      rows.forEach(() -> row(unit, counts));
      wordings.settle();

      doubtPapers();
    }
  }

  private Rows.Fate row(DurationUnit unit, HeadCounts counts) {
    String id = ExamList.code(rows, plan.columnsOf(Field.EXAM_NUMBER));
    if (id.isEmpty()) {
      throw new InvalidValueException("It has no exam code");
    }

    counts.refuseTotal(id);
    if (!seen.add(rows.cells())) {
      return Rows.Fate.MERGED;
    }
    // A row for each member of staff may have all their exams.
    List<String> several =
        plan.has(Field.STAFF) && !reader.examList.has(id) ? Ids.list(id) : List.of();
    if (several.size() > 1 && several.stream().allMatch(Text::hasDigit)) {
      several.forEach(code -> demands(entry(code)));
      return Rows.Fate.TAKEN;
    }
    ExamList.Entry exam = entry(id);
    ExamList.describe(exam, rows, unit);
    if (exam.minutes < 0 && rows.get(Field.DURATION).isEmpty()) {
      // From its start to its end, if the row has both.
      Times.findSpan(PeriodReader.time(rows.get(Field.START), ""))
          .ifPresent(
              span -> rows.attempt(() -> exam.minutes = PeriodReader.minutes(rows, span, unit)));
    }
    if (!Ids.tidy(rows.get(Field.HEAD_COUNT)).isEmpty()) {
      rows.attempt(() -> counts.add(exam));
    }
    String splits = rows.get(Field.MAY_SPLIT);
    if (!splits.isEmpty()) {
      rows.attempt(() -> exam.maySplit = YesNo.read(splits) || Objects.equals(exam.maySplit, true));
    }
    demands(exam);
    Ids.list(rows.get(Field.CROSS_LISTED)).forEach(code -> reader.examList.crossList(code, exam));
    for (Field field : List.of(Field.PAPER, Field.NOTES, Field.INVIGILATOR_NOTES)) {
      if (says(field)) {
        exam.texts.merge(
            field,
            joined(rows, field),
            (one, other) ->
                field == Field.PAPER && !one.isEmpty() ? one : joined(Stream.of(one, other)));
      }
    }
    reader.fixed.note(rows, exam.id);
    reader.requests.note(rows, exam.id);
    return listed.add(id) ? Rows.Fate.TAKEN : Rows.Fate.MERGED;
  }

  /** A project's exams, and those of an earlier list, keep their spelling. */
  private ExamList.Entry entry(String code) {
    return reader.examList.list(earlier.find(code).orElse(code));
  }

  /** A blank cell clears what the project has, unless the rows are only being added. */
  private boolean says(Field field) {
    return plan.has(field) && (use == ListUse.REPLACE || !joined(rows, field).isEmpty());
  }

  /** The row's cells as one note. Among several columns, a bare yes or number takes its heading. */
  static String joined(Rows rows, Field field) {
    List<Integer> columns = rows.plan().columnsOf(field);
    return joined(
        columns.stream()
            .map(
                column -> {
                  String cell = Ids.tidy(rows.cell(column));
                  String heading = rows.plan().heading(column).replaceFirst("[?:]$", "");
                  boolean bare =
                      YesNo.isMark(cell) || !Text.hasLetter(cell) || Durations.isDuration(cell);
                  return bare
                          && !cell.isEmpty()
                          && !heading.isEmpty()
                          && field != Field.PAPER
                          && !Text.fold(heading).matches(".*notes?")
                      ? heading + ": " + (cell.equalsIgnoreCase("x") ? "yes" : cell)
                      : cell;
                }));
  }

  private static String joined(Stream<String> parts) {
    return parts
        .filter(part -> !part.isEmpty())
        .distinct()
        .reduce((one, other) -> one + (one.endsWith(".") ? " " : "; ") + other)
        .orElse("");
  }

  private void demands(ExamList.Entry exam) {
    if (says(Field.NEEDS)) {
      exam.needs = plus(exam.needs, wordings.read(plan.column(Field.NEEDS)).arrangements().needs());
    }
    if (says(Field.STAFF)) {
      exam.staff = plus(exam.staff, people(rows.get(Field.STAFF)));
      rows.notes().add("Two exams that name the same member of staff will not overlap.");
    }
    if (says(Field.SITTINGS)) {
      rows.attempt(
          () -> {
            int most =
                Math.max(
                    Math.max(1, exam.sittings),
                    rows.count(Field.SITTINGS, "the number of sittings"));
            exam.sittings = Exam.of(exam.id, 0, List.of()).withSittings(most).sittings();
          });
    }
  }

  /** A comma may be inside a name: "Lee, Ann". */
  private static List<String> people(String cell) {
    Stream<String> names =
        Text.hasDigit(cell)
            ? Ids.list(cell).stream()
            : Stream.of(cell.split("[|;&/\\n]| and ", -1))
                .flatMap(
                    part ->
                        part.matches("[^, ]+, ?[^,]+")
                            ? Stream.of(part)
                            : Ids.phrases(part).stream());
    return names
        .map(String::strip)
        .map(Ids::tidy)
        .filter(name -> !name.matches("(?i)tb[acd]|staff|various"))
        .toList();
  }

  private static List<String> plus(@Nullable List<String> earlier, List<String> more) {
    return earlier == null ? more : Stream.concat(earlier.stream(), more.stream()).toList();
  }

  /** "Paper 1" or "Written" says what kind an exam is, and not that it shares its questions. */
  private void doubtPapers() {
    reader.examList.entries().stream()
        .map(exam -> exam.texts.getOrDefault(Field.PAPER, ""))
        .filter(paper -> !paper.isEmpty() && plan.has(Field.PAPER))
        .collect(Collectors.groupingBy(paper -> paper, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .filter(
            paper ->
                paper.getValue()
                    > (Text.fold(paper.getKey()).matches("(paper ?)?(\\d|i+)|yes|no|written|online")
                        ? 1
                        : MOST_CODES_OF_A_PAPER))
        .findFirst()
        .ifPresent(
            paper ->
                rows.askToConfirm(
                    paper.getValue()
                        + " exams would be one question paper, "
                        + Text.quote(paper.getKey())
                        + ", and start together.",
                    rows.flag("--columns", "paper=none")));
  }
}
