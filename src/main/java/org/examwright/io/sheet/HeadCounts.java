package org.examwright.io.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Text;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Limits;
import org.examwright.model.Words;

/**
 * The head counts of one table. An exam's rows are its sections, which add up, unless they only
 * repeat the count for each teacher or room.
 */
final class HeadCounts {
  private static final int SAMPLE_ROWS = 200;
  private static final Pattern LECTURE =
      Pattern.compile("(?i)lec|lect|lecture|vorlesung|cours magistral");
  private static final Pattern TOTAL = Pattern.compile("(?i)total:?|all|gesamt|summe");

  private final Rows rows;
  private final List<Integer> sections;
  private final boolean repeats;
  private final Set<String> exams = new HashSet<>();
  private final Set<String> totalled = new HashSet<>();
  private final Set<List<String>> counted = new HashSet<>();

  /** The column that says whether a row is of lectures or of tutorials, or -1. */
  private final int lessons;

  private final Map<String, Map<String, Integer>> sums = new HashMap<>();
  private final Map<ExamList.Entry, Integer> elsewhere = new LinkedHashMap<>();

  HeadCounts(Rows rows) {
    this.rows = rows;
    Plan plan = rows.plan();
    lessons =
        IntStream.range(0, plan.has(Field.HEAD_COUNT) ? plan.sheet().width() : 0)
            .filter(column -> plan.columns().get(column) == Field.IGNORED)
            .filter(
                column ->
                    plan.sheet()
                        .rowsFrom(plan.firstRow())
                        .limit(SAMPLE_ROWS)
                        .mapToObj(row -> plan.sheet().cell(row, column))
                        .anyMatch(LECTURE.asMatchPredicate()))
            .findFirst()
            .orElse(-1);
    sections =
        IntStream.range(0, plan.sheet().width())
            .filter(
                column ->
                    plan.columns().get(column) == Field.IGNORED && isSections(plan.heading(column)))
            .boxed()
            .toList();
    repeats =
        plan.has(Field.HEAD_COUNT)
            && (isRepeatedForEachExam(plan) || (!sections.isEmpty() && namesTeachers(plan)));
  }

  private static boolean isSections(String heading) {
    return Heading.of(heading).says(Topic.GROUP, Topic.SECTION)
        || Heading.of(heading).saysOnly(Topic.CLASS, Topic.STAGE);
  }

  private static boolean namesTeachers(Plan plan) {
    return plan.sheet().row(plan.headerRow()).stream()
        .anyMatch(heading -> Heading.of(heading).says(Topic.STAFF, Topic.TEACHER));
  }

  private static boolean isRepeatedForEachExam(Plan plan) {
    Map<String, List<String>> counts = new HashMap<>();
    Sheet sheet = plan.sheet();
    sheet
        .rowsFrom(plan.firstRow())
        .forEach(
            row ->
                counts
                    .computeIfAbsent(
                        sheet.cell(row, plan.column(Field.EXAM))
                            + "\n"
                            + sheet.cell(row, plan.column(Field.EXAM_NUMBER)),
                        exam -> new ArrayList<>())
                    .add(sheet.cell(row, plan.column(Field.HEAD_COUNT))));
    List<List<String>> several = counts.values().stream().filter(each -> each.size() > 1).toList();
    // Where teachers are named, an exam's sections may each be repeated for theirs.
    boolean taught = namesTeachers(plan);
    return 5
            * several.stream()
                .filter(each -> new HashSet<>(each).size() < (taught ? each.size() : 2))
                .count()
        >= 4L * several.size();
  }

  /**
   * Refuses a last row of words beside the sum of all the counts above it, in whatever language.
   */
  void refuseTotal(String code) {
    Plan plan = rows.plan();
    if (!Text.hasDigit(code) && plan.sheet().rowsFrom(rows.index() + 1).findAny().isEmpty()) {
      List<String> counts = plan.values(Field.HEAD_COUNT);
      long sum = counts.stream().mapToLong(cell -> Ids.wholeNumber(cell).orElse(0)).sum();
      if (counts.size() > 2
          && Text.hasDigit(plan.values(Field.EXAM).get(0))
          && sum == 2L * Ids.wholeNumber(rows.get(Field.HEAD_COUNT)).orElse(-1)) {
        throw Skip.NOT_DATA.because("It is a total");
      }
    }
  }

  /** Takes the present row's count, and says whether it is the exam's first. */
  boolean add(ExamList.Entry exam) {
    int heads = Ids.wholeNumber(rows.get(Field.HEAD_COUNT), "a head count");
    List<String> key =
        repeats
            ? Stream.concat(
                    Stream.of(exam.id, Integer.toString(heads), rows.cell(lessons)),
                    sections.stream().map(rows::cell))
                .toList()
            : rows.cells();
    if (!counted.add(key)) {
      rows.notes().add("A head count that several rows repeat was counted once", exam.id);
      return false;
    }
    boolean first = exams.add(exam.id);
    if (first && exam.counted) {
      elsewhere.put(exam, exam.headCount);
    }
    exam.counted = rows.plan().role() == Role.ENROLMENTS;
    Map<String, Integer> own = sums.computeIfAbsent(exam.id, id -> new HashMap<>());
    int before = own.getOrDefault(rows.cell(lessons), 0);
    boolean total = rows.cells().stream().anyMatch(TOTAL.asMatchPredicate());
    if (total && before > 0 && heads == before) {
      throw Skip.NOT_DATA.because("It is a total");
    }
    // "All" may as well be one class among others, such as that of all campuses.
    if (total && first && rows.cells().stream().noneMatch("all"::equalsIgnoreCase)) {
      totalled.add(exam.id);
    } else if (totalled.contains(exam.id) && !total) {
      rows.notes().add("A total was taken in place of the rows below it", exam.id);
      return false;
    }
    if (heads > Limits.SEATS - before) {
      throw new InvalidValueException(
          "The head count is above the limit of " + Words.number(Limits.SEATS));
    }
    if (before > 0) {
      rows.notes().add("Head counts on several rows were added up", exam.id);
    }
    own.put(rows.cell(lessons), before + heads);
    if (own.size() > 1) {
      rows.notes()
          .add("Lectures, tutorials and the like were taken to have the same students", exam.id);
    }
    exam.headCount = Collections.max(own.values());
    return first;
  }

  /** Another table's counts of the same exams may be another campus's, or only older. */
  void settle() {
    if (rows.plan().answers().confirmed()) {
      elsewhere.forEach(
          (exam, heads) -> exam.headCount = Math.min(Limits.SEATS, exam.headCount + heads));
      elsewhere
          .keySet()
          .forEach(exam -> rows.notes().add("Head counts were added to another table's", exam.id));
      return;
    }
    elsewhere.entrySet().stream()
        .filter(other -> other.getKey().headCount != other.getValue())
        .findFirst()
        .ifPresent(
            other ->
                rows.askToConfirm(
                    "It gives "
                        + other.getKey().id
                        + " "
                        + Words.count(other.getKey().headCount, "candidate")
                        + ", and an earlier table gives it "
                        + Words.number(other.getValue())
                        + ". The two would be added up.",
                    "--ignore for the table that is out of date"));
  }
}
