package org.examwright.io.sheet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Text;
import org.examwright.io.sheet.values.YesNo;

/** Proposes the ways in which a table could say who sits what, in each {@link Shape}. */
final class EnrolmentLayouts {
  private static final int MOST_IN_BLOCKS = 3_000;
  private final Layouts layouts;
  private final Table table;
  private final Known known;

  EnrolmentLayouts(Table table, Known known) {
    this.table = table;
    this.known = known;
    layouts = new Layouts(table, Role.ENROLMENTS, known);
  }

  List<Reading> propose(Shape shape) {
    return layouts.propose(
        shape,
        switch (shape) {
          case PAIRS ->
              List.of(
                  Layouts.orNone(Field.STUDENT, single(students())),
                  Layouts.orNone(Field.EXAM, single(layouts.exams())));
          case STUDENT_ROWS -> List.of(orRows(Layouts.once(students())), several(Field.EXAM));
          case EXAM_ROWS -> List.of(Layouts.once(layouts.exams()), several(Field.STUDENT));
          case MATRIX -> List.of(orRows(Layouts.once(students())), ticked(Field.EXAM));
          case EXAM_MATRIX -> List.of(Layouts.once(layouts.exams()), ticked(Field.STUDENT));
          case EXAM_COLUMNS -> examColumns();
          case BLOCKS -> blocks();
          case CLASS_LIST -> List.of(Layouts.once(students()), List.of(examOfList()));
          case HEAD_COUNTS -> List.of(Layouts.once(layouts.exams()), counts());
          case NAMES ->
              List.of(
                  Layouts.once(layouts.keys(Field.STUDENT)),
                  Stream.concat(
                          layouts.keys(Field.STUDENT_NAME).stream(),
                          layouts.keys(Field.SURNAME).stream())
                      .filter(name -> name.findings().weight() > 0)
                      .limit(1)
                      .toList());
        });
  }

  /** By their ids, or else by their first names and surnames together. */
  private List<Key> students() {
    List<Key> keys = new ArrayList<>(layouts.keys(Field.STUDENT));
    for (Column given : layouts.columns()) {
      for (Column family : layouts.columns()) {
        if (given.heading.says(Topic.GIVEN)
            && !family.heading.says(Topic.GIVEN)
            && (family.heading.names(Field.SURNAME) || family.heading.names(Field.STUDENT_NAME))) {
          Column whole =
              layouts.table.joined(given, family, "student", (one, other) -> one + " " + other);
          keys.add(
              new Key(
                  Field.STUDENT,
                  whole,
                  Map.of(given.index(), Field.STUDENT_NAME, family.index(), Field.SURNAME),
                  layouts.weigh(Field.STUDENT, whole)));
        }
      }
    }
    return Layouts.best(keys.stream());
  }

  /** With the choice that students have no ids, and each row is one. */
  private static List<Key> orRows(List<Key> students) {
    return Stream.concat(students.stream(), Stream.of(Key.none(Field.STUDENT, new Findings())))
        .toList();
  }

  private List<Key> single(List<Key> keys) {
    return keys.stream()
        .map(
            key ->
                key.with(
                    new Findings().note(Evidence.LISTS_AS_CODES, items(key.values()).isPresent())))
        .toList();
  }

  /**
   * What its cells list, if they are lists. One exam may be called "AB1/CD2", but not a different
   * one for every student.
   */
  private Optional<Column> items(Column column) {
    if (column.items().equals(column)) {
      return Optional.of(column)
          .filter(
              cells ->
                  cells.distinct() > 2
                      && cells.mostly(
                          cell -> Ids.slashed(cell).size() > 1 && !known.exams.has(cell)))
          .map(cells -> cells.map(Ids::slashed))
          .filter(items -> !items.isUnique() && table.filled().stream().anyMatch(Column::isUnique));
    }
    // Titles and names have commas too, but their parts do not recur in other company.
    return Optional.of(column.items())
        .filter(
            items ->
                (items.is(Kind.CODE) && items.filled > 1.1 * column.filled)
                    || items.distinct() < 0.9 * column.distinct()
                    || (known.exams.meets(items) && !known.exams.meets(column)));
  }

  /** A column of lists, or a column with those to its right that are like it. */
  private List<Key> several(Field field) {
    List<Key> keys = new ArrayList<>();
    Set<Integer> taken = new HashSet<>();
    for (Column first : layouts.columns().stream().filter(column -> !column.isEmpty()).toList()) {
      if (first.index() > 1 && taken.contains(first.index())) {
        continue;
      }
      Column own = items(first).orElse(first);
      List<Column> all =
          table.columns.stream()
              .skip(first.index())
              .takeWhile(
                  column ->
                      column.equals(first) || !column.title.isEmpty() || isKin(own, column, field))
              .filter(column -> column.equals(first) || isKin(own, column, field))
              // Beside a named column of lists, anything unnamed is a note.
              .filter(
                  column ->
                      own.equals(first)
                          || !first.heading.names(field)
                          || column.heading.mayName(field))
              .toList();
      if (all.size() == 1 && own.equals(first)) {
        continue;
      }
      List<String> cells =
          all.stream().flatMap(column -> items(column).orElse(column).cells.stream()).toList();
      Column values = new Column(first.title, all.stream().map(Column::index).toList(), cells);
      if (values.filled > first.filled) {
        taken.addAll(first.index() > 0 ? values.places : List.of());
        keys.add(layouts.key(field, values).with(new Findings().add(Evidence.FURTHER_COLUMN)));
      }
    }
    return Layouts.best(keys.stream());
  }

  private boolean isKin(Column first, Column column, Field field) {
    if (first.isNumberedLike(column) || column.isEmpty()) {
      return first.isNumberedLike(column) || column.title.isEmpty();
    }
    if (column.heading.isKnown()
        && !column.heading.mayName(field)
        && !column.heading.says(Topic.RESIT, Topic.SERIAL)) {
      return false;
    }
    Column items = items(column).orElse(column);
    boolean unheaded =
        column.title.isEmpty()
            || column.heading.saysOnly(Topic.SERIAL)
            || !Text.hasLetter(column.title);
    boolean shared =
        items.share(first.values::contains) > 0.3
            || (field == Field.EXAM
                && first.mostly(known.exams::has)
                && items.mostly(known.exams::has));
    boolean alike =
        Stream.of(Kind.EXAM_CODE, Kind.STUDENT_ID, Kind.WORDS)
                .allMatch(kind -> first.is(kind) == items.is(kind))
            && first.mostly(Text::hasLetter) == items.mostly(Text::hasLetter);
    alike |=
        first.is(Kind.CODE)
            && !first.is(Kind.COUNT)
            && items.mostly(cell -> Table.form(cell).equals(Table.form(first.values.get(0))));
    boolean rowEach =
        table.filled().stream().limit(first.index() + 1L).anyMatch(Column::isUnique)
            || !column.isFull()
            // Rows of exams need no ids, but two columns of them are pairs that clash.
            || (unheaded
                && shared
                && table.filled().stream().filter(other -> other.is(Kind.EXAM_CODE)).count() > 2);
    return rowEach
        && !column.is(Kind.DAY, Kind.TIME)
        && !column.cells.equals(first.cells)
        && (column.distinct() > 1 || !column.isFull() || column.filled < 3)
        && (unheaded
            ? shared || (alike && (first.is(Kind.CODE) || !column.isFull()))
            : !items.is(Kind.COUNT) && (shared || (alike && first.is(Kind.EXAM_CODE))));
  }

  /**
   * The headings of the ticked columns. Among codes, a heading in words is a fact about the
   * student.
   */
  private List<Key> ticked(Field field) {
    List<Column> ticks =
        table.columns.stream()
            .filter(
                column ->
                    !column.title.isEmpty()
                        && (column.isEmpty()
                            || column.is(Kind.MARK)
                            || (Kind.EXAM_CODE.has(column.title)
                                && column.mostly(
                                    cell -> cell.length() < 3 && !Text.hasDigit(cell)))))
            .toList();
    Set<String> forms =
        ticks.stream()
            .filter(column -> isCode(column.title))
            .map(column -> Table.form(column.title))
            .collect(Collectors.toSet());
    boolean coded =
        2 * ticks.stream().filter(column -> isCode(column.title)).count() > ticks.size();
    List<Column> chosen =
        table.columns.stream()
            .filter(
                column ->
                    coded
                        ? isCode(column.title)
                            && (ticks.contains(column)
                                || (column.index() > ticks.get(0).index()
                                    && forms.contains(Table.form(column.title))
                                    && !column.heading.isKnown()))
                        : ticks.contains(column)
                            && (known.exams.has(column.title)
                                || column.heading.strange() > 0
                                || !column.heading.isKnown()))
            .toList();
    if (chosen.stream().filter(column -> column.has(cell -> !YesNo.isNo(cell))).count() < 2) {
      return List.of();
    }
    Column titles =
        new Column(
            "",
            chosen.stream().map(Column::index).toList(),
            chosen.stream().map(column -> column.title).toList());
    return titles.is(Kind.MARK)
        ? List.of()
        : List.of(
            layouts
                .key(field, titles)
                .with(
                    new Findings()
                        .add(Evidence.SEVERAL_ALIKE)
                        .note(Evidence.SEVERAL_ALIKE, 2 * chosen.size() > table.filled().size())));
  }

  private boolean isCode(String title) {
    return Text.hasDigit(title) || known.exams.has(title);
  }

  private List<List<Key>> examColumns() {
    List<Column> headed = table.columns.stream().filter(column -> !column.title.isEmpty()).toList();
    Column titles =
        new Column(
            "",
            headed.stream().map(Column::index).toList(),
            headed.stream().map(column -> column.title).toList());
    if (headed.stream().allMatch(Column::isEmpty)
        || 2
                * headed.stream()
                    .filter(column -> column.heading.isKnown() && !Kind.EXAM_CODE.has(column.title))
                    .count()
            >= headed.size()) {
      return List.of(List.of());
    }
    Column students = Column.of(headed.stream().flatMap(column -> column.cells.stream()).toList());
    Findings found =
        new Findings()
            .note(
                Evidence.REPEATED_KEY,
                !headed.stream().allMatch(column -> column.isEmpty() || column.isUnique()))
            .note(
                Evidence.ROWS_ARE_ALIKE,
                titles.share(
                            title -> students.has(id -> Ids.pattern(id).equals(Ids.pattern(title))))
                        > 0.4
                    && !known.exams.meets(titles));
    return List.of(
        List.of(layouts.key(Field.STUDENT, students)),
        List.of(layouts.key(Field.EXAM, titles).with(found)));
  }

  private List<List<Key>> blocks() {
    Sheet sheet = table.blank.sheet();
    BlockLayout blocks =
        new BlockLayout(sheet.head(MOST_IN_BLOCKS), table.blank.firstRow(), known.exams::has);
    List<String> exams = new ArrayList<>();
    List<String> students = new ArrayList<>();
    Map<Integer, Field> uses = new HashMap<>();
    Map<Boolean, Set<List<Integer>>> outlines = new HashMap<>();
    BitSet headings = blocks.headings();
    boolean merged = false;
    if (headings.isEmpty()) {
      return List.of(List.of());
    }
    for (int row : blocks.rows()) {
      List<String> cells = sheet.filled(row);
      outlines
          .computeIfAbsent(headings.get(row), key -> new HashSet<>())
          .add(List.of(sheet.indent(row), cells.size()));
      if (headings.get(row)) {
        exams.add(BlockLayout.code(cells).split(" - |: ", 2)[0]);
        merged |=
            cells.size() == 2
                && cells.get(0).equals(BlockLayout.code(cells))
                && blocks.isLikeStudent(cells.get(1));
      } else {
        cells.stream()
            .filter(
                cell ->
                    cell.equals(BlockLayout.lead(cells))
                        || (cell.length() > 3 && blocks.isLikeStudent(cell)))
            .forEach(cell -> students.addAll(Ids.list(cell)));
        blocks.noteColumns(row, uses);
      }
    }
    // In a plain list, ids of two patterns could pass for exams and their students.
    boolean alike =
        outlines.values().stream().flatMap(Set::stream).distinct().limit(2).count() == 1
            && sheet.filled(blocks.rows()[0]).size() > 1
            && exams.get(0).equals(sheet.filled(blocks.rows()[0]).get(0));
    Column ids = Column.of(students);
    Column codes = Column.of(exams);
    Findings found =
        layouts
            .weigh(Field.STUDENT, ids)
            .note(
                Evidence.ROWS_ARE_ALIKE,
                alike
                    || exams.size() < 2
                    || exams.size() > students.size()
                    || !headings.get(blocks.rows()[0]))
            .note(Evidence.SEVERAL_ALIKE, !merged);
    return List.of(
        List.of(new Key(Field.STUDENT, ids, uses, found)),
        Layouts.once(List.of(layouts.key(Field.EXAM, codes))));
  }

  private Key examOfList() {
    String exam = ClassLists.exam(table.blank);
    boolean coded = ClassLists.isCode(exam) || known.exams.has(exam);
    return layouts
        .key(Field.EXAM, Column.of(List.of(exam)))
        .with(
            new Findings()
                .add(coded ? Evidence.NAMED_AFTER_AN_EXAM : Evidence.NAMED_AFTER_NO_CODE)
                .note(Evidence.NAMED_AFTER_AN_EXAM, ClassLists.above(table.blank).isPresent())
                .note(
                    Evidence.NAMED_OTHERWISE,
                    !coded && (Heading.of(exam).isKnown() || ClassLists.isUnnamed(exam))));
  }

  private List<Key> counts() {
    return layouts.keys(Field.HEAD_COUNT).stream()
        .map(
            key ->
                key.with(
                    new Findings()
                        .note(
                            Evidence.NUMBERS_THE_ROWS,
                            key.values().distinct() > 2
                                && key.values().isInTurn()
                                && key.values().heading.fit(Field.HEAD_COUNT) != Heading.Fit.SURE)
                        .note(
                            Evidence.UNNAMED_COUNTS,
                            !key.values().heading.names(Field.HEAD_COUNT)
                                && (key.findings().has(Evidence.NAMED_OTHERWISE)
                                    || !(key.findings().has(Evidence.TELLING_VALUES)
                                        || key.values().heading.mayName(Field.HEAD_COUNT)
                                        || key.values().title.isEmpty())))))
        .toList();
  }
}
