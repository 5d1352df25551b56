package org.examwright.io.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Spellings;
import org.jspecify.annotations.Nullable;

/** The values of a column, or of several that are read as one, and what can be told from them. */
final class Column {
  private static final int MOST_TRIED = 40;
  private static final int MOST_NUMBERS = 10_000;
  private static final int MOST_JOINED = 20_000;

  final String title;
  final Heading heading;

  /** Where it is on its sheet. */
  final List<Integer> places;

  /** One for each row, blank or not. */
  final List<String> cells;

  /** Each once, and none blank. */
  final List<String> values;

  final int filled;

  /** For each row, where its cell is among the values, or -1. */
  private final int[] numbers;

  private final List<String> tried = new ArrayList<>();
  private final Map<Kind, Boolean> kinds = new EnumMap<>(Kind.class);
  private final Map<Column, Integer> pairs = new HashMap<>();
  private @Nullable Set<String> keys;
  private @Nullable Column items;
  private @Nullable IntSummaryStatistics range;

  Column(String title, List<Integer> places, List<String> cells) {
    this.title = title;
    this.places = places;
    this.cells = cells;
    heading = Heading.of(title);
    values = new ArrayList<>();
    Map<String, Integer> seen = new HashMap<>();
    numbers = new int[cells.size()];
    int count = 0;
    for (int row = 0; row < numbers.length; row++) {
      numbers[row] =
          seen.computeIfAbsent(
              cells.get(row),
              cell ->
                  !Ids.tidy(cell).isEmpty() && values.add(Ids.tidy(cell)) ? values.size() - 1 : -1);
      count += numbers[row] < 0 ? 0 : 1;
    }
    filled = count;
    int[] present = Arrays.stream(numbers).filter(number -> number >= 0).toArray();
    int size = Math.min(filled, MOST_TRIED);
    IntStream.range(0, size)
        .forEach(i -> tried.add(values.get(present[(int) ((long) i * filled / size)])));
  }

  /** Of values that have no heading or place. */
  static Column of(List<String> cells) {
    return new Column("", List.of(), cells);
  }

  int index() {
    return places.get(0);
  }

  int distinct() {
    return values.size();
  }

  boolean isEmpty() {
    return filled == 0;
  }

  boolean isFull() {
    return filled > 0 && filled >= 0.8 * cells.size();
  }

  boolean isUnique() {
    return filled > 0 && distinct() >= 0.9 * filled;
  }

  /** The part of a sample of its cells, from 0 to 1, that pass the test. */
  double share(Predicate<String> test) {
    Map<String, Boolean> passed = new HashMap<>();
    return tried.stream().filter(cell -> passed.computeIfAbsent(cell, test::test)).count()
        / Math.max(1.0, tried.size());
  }

  boolean mostly(Predicate<String> test) {
    int spare = (int) (tried.size() * (filled < 10 ? 0.4 : 0.2) + 1e-9);
    Map<String, Boolean> passed = new HashMap<>();
    for (int i = 0; i < tried.size() && spare >= 0; i++) {
      spare -= passed.computeIfAbsent(tried.get(i), test::test) ? 0 : 1;
    }
    return spare >= 0 && filled > 0;
  }

  /** Whether it is mostly of one of these kinds. */
  boolean is(Kind... any) {
    return Arrays.stream(any)
        .anyMatch(kind -> kinds.computeIfAbsent(kind, key -> mostly(key::has)));
  }

  /** Whether any of its first few hundred values passes. */
  boolean has(Predicate<String> test) {
    return values.stream().limit(5 * MOST_TRIED).anyMatch(test);
  }

  /** Whether it only numbers the rows, perhaps beginning again now and then. */
  boolean isCounter() {
    int[] first = Arrays.stream(numbers).filter(number -> number >= 0).limit(MOST_TRIED).toArray();
    long steps = IntStream.range(1, first.length).filter(i -> first[i] == first[i - 1] + 1).count();
    return filled > 2
        && is(Kind.COUNT)
        && numbers().getMin() <= 1
        && isInTurn()
        && 5 * steps >= 4L * (first.length - 1);
  }

  /**
   * Whether its numbers run on from 1 or 101 with few gaps, as small ids do and head counts do not.
   */
  boolean isInTurn() {
    long span = (long) numbers().getMax() - numbers().getMin();
    return numbers().getMin() % 100 <= 1
        ? 4L * distinct() > 3 * span
        : distinct() > 2 && distinct() > span;
  }

  IntSummaryStatistics numbers() {
    if (range == null) {
      range =
          values.stream()
              .limit(MOST_NUMBERS)
              .flatMapToInt(cell -> Ids.wholeNumber(cell).stream())
              .summaryStatistics();
    }
    return range;
  }

  /** How many different pairs it makes with another of the same rows, where neither is blank. */
  int pairsWith(Column other) {
    return pairs.computeIfAbsent(other, this::countPairs);
  }

  private int countPairs(Column other) {
    long[] both =
        IntStream.range(0, Math.min(numbers.length, other.numbers.length))
            .filter(row -> numbers[row] >= 0 && other.numbers[row] >= 0)
            .mapToLong(row -> (long) numbers[row] * other.distinct() + other.numbers[row])
            .sorted()
            .toArray();
    return (int)
        IntStream.range(0, both.length).filter(i -> i == 0 || both[i] != both[i - 1]).count();
  }

  /** Whether each of the other's values has about one of these, as each exam has one title. */
  boolean follows(Column other) {
    return pairsWith(other) <= 1.2 * other.distinct();
  }

  /** Its values however they are spelt, to hold against those of other tables. */
  Set<String> keys() {
    if (keys == null) {
      keys =
          values.stream().limit(MOST_JOINED).map(Spellings::looseKey).collect(Collectors.toSet());
    }
    return keys;
  }

  /** The items that its cells list. */
  Column items() {
    if (items == null) {
      items = has(cell -> Ids.list(cell).size() > 1) ? map(Ids::list) : this;
    }
    return items;
  }

  /** A column with the same heading, and what each of these cells comes to. */
  Column map(Function<String, List<String>> parts) {
    Map<String, List<String>> known = new HashMap<>();
    return new Column(
        title,
        places,
        cells.stream().flatMap(cell -> known.computeIfAbsent(cell, parts).stream()).toList());
  }

  /** "Exam 1" and "Exam 2", or "Course A" and "Course B". */
  boolean isNumberedLike(Column other) {
    UnaryOperator<String> stem = text -> text.replaceAll("\\b[A-Z]$|\\P{L}+", "");
    return !stem.apply(title).isEmpty()
        && stem.apply(title).equalsIgnoreCase(stem.apply(other.title));
  }
}
