package org.examwright.io.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.RuleWords;
import org.examwright.io.sheet.values.SessionWords;

/**
 * Proposes the ways in which a sheet could be read. Each choice of the columns that a role cannot
 * do without, its keys, is one proposal; the other fields then go to the columns that suit them
 * best.
 */
final class Layouts {
  private static final int MOST_CHOICES = 4;
  private static final int MOST_COLUMNS = 60;

  /** A column with less is not worth proposing as a key. */
  private static final int WORTH_A_TRY = -3;

  final Table table;
  final Role role;
  final Known known;
  private final ColumnEvidence evidence;
  private final Map<List<Object>, Findings> weighed = new HashMap<>();

  Layouts(Table table, Role role, Known known) {
    this.table = table;
    this.role = role;
    this.known = known;
    evidence = new ColumnEvidence(role, table, known);
  }

  /** Of the roles that have one item a row. */
  List<Reading> lists() {
    return switch (role) {
      case EXAMS -> propose(Shape.PAIRS, List.of(orNone(Field.EXAM, once(exams()))));
      case ROOMS ->
          propose(
              Shape.PAIRS,
              List.of(orNone(Field.ROOM, once(keys(Field.ROOM))), orNone(Field.SEATS, seats())));
      case PERIODS ->
          propose(
              Shape.PAIRS,
              List.of(orNone(Field.DATE, keys(Field.DATE)), orNone(Field.START, starts())));
      case TIMETABLE ->
          propose(
              Shape.PAIRS,
              List.of(
                  orNone(Field.EXAM, exams()),
                  orNone(Field.DATE, keys(Field.DATE)),
                  orNone(Field.START, orInDate(keys(Field.START)))));
      case RULES ->
          propose(
              Shape.PAIRS,
              List.of(
                  orNone(
                      Field.RULE, keys(Field.RULE).stream().map(this::inTemplateOrder).toList())));
      case STUDENTS -> propose(Shape.PAIRS, List.of(orNone(Field.STUDENT, keys(Field.STUDENT))));
      case GROUPS ->
          propose(
              Shape.PAIRS,
              List.of(
                  orNone(Field.GROUP, keys(Field.GROUP).stream().map(this::withStages).toList()),
                  orNone(Field.SIZE, keys(Field.SIZE)),
                  orNone(Field.EXAMS, groupsExams())));
      case INVIGILATORS ->
          propose(
              Shape.PAIRS,
              List.of(
                  orNone(
                      Field.INVIGILATOR,
                      once(
                          Stream.concat(
                                  keys(Field.INVIGILATOR).stream(),
                                  keys(Field.NAME).stream()
                                      .filter(
                                          name ->
                                              keys(Field.INVIGILATOR).stream()
                                                  .noneMatch(id -> id.findings().weight() > 2)))
                              .toList()))));
      case ENROLMENTS, UNUSED -> List.of();
    };
  }

  Findings weigh(Field field, Column column) {
    return new Findings()
        .addAll(weighed.computeIfAbsent(List.of(field, column), key -> evidence.of(field, column)));
  }

  Key key(Field field, Column values) {
    return new Key(
        field,
        values,
        values.places.stream().collect(Collectors.toMap(at -> at, at -> field)),
        weigh(field, values));
  }

  List<Column> columns() {
    return table.columns.stream()
        .filter(column -> !column.isEmpty() || column.heading.isKnown())
        .limit(MOST_COLUMNS)
        .toList();
  }

  /**
   * The likeliest single columns. One that repeats an earlier heading belongs to a second table.
   */
  List<Key> keys(Field field) {
    return best(
        columns().stream()
            .filter(
                column ->
                    (!column.isEmpty() || column.heading.mayName(field))
                        && table.columns.stream()
                            .limit(column.index())
                            .noneMatch(
                                other ->
                                    !other.title.isEmpty()
                                        && other.title.equals(column.title)
                                        && other.is(Kind.CODE) == column.is(Kind.CODE)))
            .map(column -> key(field, column)));
  }

  static List<Key> best(Stream<Key> keys) {
    return keys.filter(
            key ->
                key.findings().weight() >= WORTH_A_TRY || key.values().heading.names(key.field()))
        .sorted(Comparator.comparingInt(key -> -key.findings().weight()))
        .limit(MOST_CHOICES)
        .toList();
  }

  /** For the key of a list that has each thing on one row. */
  static List<Key> once(List<Key> keys) {
    return keys.stream()
        .map(
            key ->
                key.with(
                    new Findings()
                        .note(Evidence.UNIQUE_KEY, key.values().isUnique())
                        .note(
                            Evidence.REPEATED_KEY,
                            3 * key.values().distinct() < key.values().filled)))
        .toList();
  }

  /** With the choice that no column has it, which its reader will then ask about. */
  static List<Key> orNone(Field field, List<Key> keys) {
    return Stream.concat(
            keys.stream(),
            Stream.of(
                Key.none(
                    field, new Findings().add(Evidence.MISSING_COLUMN).add(Evidence.INCOMPLETE))))
        .toList();
  }

  /** Single columns, and subjects such as MATH with numbers such as 101. */
  List<Key> exams() {
    List<Key> keys = new ArrayList<>(keys(Field.EXAM));
    for (Column subject : columns()) {
      for (Column number : columns()) {
        boolean named =
            number.heading.mayName(Field.EXAM_NUMBER)
                && (subject.heading.mayName(Field.EXAM) || subject.heading.names(Field.DEPARTMENT));
        boolean unnamed = !subject.heading.isKnown() && !number.heading.isKnown();
        if ((number.index() == subject.index() + 1
                ? named || unnamed
                : named
                    && number.heading.names(Field.EXAM_NUMBER)
                    && subject.heading.says(Topic.SUBJECT))
            && subject.mostly(
                cell ->
                    cell.matches(
                        named ? "[\\p{L}&_-]{1,10}|\\p{L}{1,4} \\p{L}{1,3}" : "\\p{Lu}{2,5}"))
            && number.mostly(
                cell -> cell.matches(named ? "\\p{L}?\\d[\\w.-]{0,7}" : "\\d{3,4}\\p{L}?"))) {
          Column whole = table.joined(subject, number, named ? "exam code" : "", Ids::join);
          keys.add(
              new Key(
                  Field.EXAM,
                  whole,
                  Map.of(subject.index(), Field.EXAM, number.index(), Field.EXAM_NUMBER),
                  weigh(Field.EXAM, whole)));
        }
      }
    }
    return best(keys.stream());
  }

  /** A count of them, or rows of desks. */
  private List<Key> seats() {
    List<Key> keys = new ArrayList<>(keys(Field.SEATS));
    if (Stream.of(Field.ROWS, Field.COLUMNS)
        .allMatch(side -> columns().stream().anyMatch(column -> column.heading.names(side)))) {
      keys.add(Key.none(Field.SEATS, new Findings().add(Evidence.TELLING_VALUES)));
    }
    return keys;
  }

  /** A day's starts may stand side by side, each with its end. */
  private List<Key> starts() {
    List<Key> keys = new ArrayList<>();
    for (Key first : keys(Field.START)) {
      Map<Integer, Field> uses = new HashMap<>(first.uses());
      columns().stream()
          .filter(column -> isLaterStart(first.values(), column))
          .forEach(column -> uses.put(column.index(), Field.START));
      boolean several = uses.size() > 1;
      columns().stream()
          .filter(column -> several && column.heading.says(Topic.END))
          .forEach(column -> uses.put(column.index(), Field.END));
      keys.add(
          new Key(
              Field.START,
              first.values(),
              uses,
              first.findings().note(Evidence.SEVERAL_ALIKE, several)));
    }
    return orInDate(keys);
  }

  /** With the choice that a start is in the cell of its date, if any cells are such. */
  private List<Key> orInDate(List<Key> starts) {
    Findings found = new Findings().add(Evidence.NAMED).add(Evidence.TELLING_VALUES);
    return columns().stream().noneMatch(column -> column.is(Kind.MOMENT))
        ? starts
        : Stream.concat(starts.stream(), Stream.of(Key.none(Field.START, found))).toList();
  }

  private static boolean isLaterStart(Column first, Column column) {
    if (ColumnEvidence.isTickedSession(first)) {
      return ColumnEvidence.isTickedSession(column);
    }
    Function<Column, Optional<Times.Span>> span =
        times -> times.values.stream().filter(Kind.TIME::has).findFirst().flatMap(Times::findSpan);
    return column.is(Kind.TIME)
        && !column.heading.says(Topic.END, Topic.DURATION)
        && span.apply(first)
            .flatMap(
                start ->
                    span.apply(column)
                        .filter(
                            later ->
                                later.start().isAfter(start.start().plusHours(1))
                                    && !column.is(Kind.LENGTH)
                                    && (later.end() != null
                                        || column.heading.mayName(Field.START)
                                        || SessionWords.isKnown(column.title))))
            .isPresent();
  }

  /** Without headings, the columns of rules are in the template's order. */
  private Key inTemplateOrder(Key rule) {
    Map<Integer, Field> uses = new HashMap<>(rule.uses());
    for (int i = 0;
        !table.isHeaded()
            && i
                < Math.min(
                    role.fields().indexOf(Field.DAYS) + 1,
                    table.columns.size() - rule.values().index());
        i++) {
      uses.put(rule.values().index() + i, role.fields().get(i));
    }
    return new Key(
        Field.RULE,
        rule.values(),
        uses,
        rule.findings()
            .note(
                Evidence.DEFINING_COLUMN,
                rule.values().share(cell -> RuleWords.kind(cell).isPresent()) >= 0.5));
  }

  /** A programme's years are different students. */
  private Key withStages(Key group) {
    Map<Integer, Field> uses = new HashMap<>(group.uses());
    Column whole = group.values();
    for (Column stage : columns()) {
      if (stage.heading.saysOnly(Topic.STAGE, Topic.TERM, Topic.GROUP, Topic.SECTION)
          && whole.pairsWith(stage) > whole.distinct()) {
        uses.put(stage.index(), Field.GROUP);
        whole = table.joined(whole, stage, whole.title, (one, other) -> one + " " + other);
      }
    }
    return new Key(Field.GROUP, whole, uses, group.findings());
  }

  /** All the columns that list exams, or that are ticked under their codes. */
  private List<Key> groupsExams() {
    List<String> codes = new ArrayList<>();
    List<Integer> places = new ArrayList<>();
    String title = "";
    for (Column column : table.columns) {
      Column items = column.items();
      boolean ticked =
          column.is(Kind.MARK) && (known.exams.has(column.title) || Kind.CODE.has(column.title));
      if (ticked
          || (column.heading.names(Field.EXAMS) && !column.heading.names(Field.TITLE))
          || (!column.heading.isKnown()
              && (items.is(Kind.EXAM_CODE) || items.mostly(known.exams::has)))) {
        title = title.isEmpty() && !ticked ? column.title : title;
        places.add(column.index());
        codes.addAll(ticked ? List.of(column.title) : items.cells);
      }
    }
    return places.isEmpty()
        ? keys(Field.EXAMS)
        : List.of(key(Field.EXAMS, new Column(title, places, codes)));
  }

  /** A reading for each way to take one key from each list, with no column used twice. */
  List<Reading> propose(Shape shape, List<List<Key>> choices) {
    List<List<Key>> ways = List.of(List.of());
    for (List<Key> choice : choices) {
      ways =
          ways.stream()
              .flatMap(
                  way ->
                      choice.stream()
                          .filter(
                              key ->
                                  way.stream()
                                      .allMatch(
                                          other ->
                                              Collections.disjoint(
                                                  other.uses().keySet(), key.uses().keySet())))
                          .map(key -> Stream.concat(way.stream(), Stream.of(key)).toList()))
              .toList();
    }
    return ways.stream().flatMap(way -> complete(shape, way)).toList();
  }

  private Stream<Reading> complete(Shape shape, List<Key> keys) {
    List<Field> fields = new ArrayList<>(table.blank.columns());
    Map<Field, Column> values = new EnumMap<>(Field.class);
    Findings found = new Findings();
    for (Key key : keys) {
      key.uses().forEach(fields::set);
      found.addAll(key.findings());
      values.put(key.field(), key.values());
    }
    Set<Field> settled = Set.copyOf(values.keySet());
    values.values().removeIf(Column::isEmpty);
    Plan keyed =
        Plan.blank(table.blank.sheet(), role, table.blank.headerRow(), table.blank.firstRow())
            .laidOut(shape, fields);
    return new FurtherColumns(this, keyed, values, settled)
        .plans()
        .map(plan -> new Reading(plan, table, values, new Findings().addAll(found)));
  }
}
