package org.examwright.ui.tables;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.examwright.model.HardshipLimit;
import org.examwright.model.Problem;
import org.examwright.model.Words;

/** The table of "no k exams in h hours" limits. */
final class HardshipLimits implements Subject<HardshipLimit> {
  /** Promises that institutions often make, offered in turn. */
  private static final List<HardshipLimit> USUAL =
      List.of(
          new HardshipLimit(3, 27, HardshipLimit.HIGH_WEIGHT),
          new HardshipLimit(2, 12, HardshipLimit.HIGH_WEIGHT),
          new HardshipLimit(4, 120, HardshipLimit.HIGH_WEIGHT));

  private static final List<Column<HardshipLimit>> COLUMNS =
      List.of(
          Column.<HardshipLimit>number("Exams", 90, HardshipLimit::exams)
              .editedBy((l, text) -> new HardshipLimit(Typed.number(text), l.hours(), l.weight())),
          Column.<HardshipLimit>number("Hours", 90, HardshipLimit::hours)
              .editedBy((l, text) -> new HardshipLimit(l.exams(), Typed.number(text), l.weight()))
              .explained("From the start of the first exam to the end of the last"),
          Column.<HardshipLimit>number("Weight", 90, HardshipLimit::weight)
              .editedBy((l, text) -> new HardshipLimit(l.exams(), l.hours(), Typed.number(text)))
              .explained("The cost of each student who is caught, counted once"),
          Column.text("Reads as", 480, limit -> "No student should have " + Words.limit(limit)));

  @Override
  public String noun() {
    return "limit";
  }

  @Override
  public List<HardshipLimit> items(Problem problem) {
    return problem.weights().limits();
  }

  @Override
  public List<Column<HardshipLimit>> columns() {
    return COLUMNS;
  }

  @Override
  public List<Column<HardshipLimit>> identity() {
    return COLUMNS.subList(0, 2);
  }

  @Override
  public Object key(HardshipLimit limit) {
    return List.of(limit.exams(), limit.hours());
  }

  @Override
  public String name(HardshipLimit limit) {
    return "the limit of " + Words.limit(limit);
  }

  @Override
  public HardshipLimit fresh(List<HardshipLimit> limits, Problem problem) {
    Set<Object> taken = items(problem).stream().map(this::key).collect(Collectors.toSet());
    return USUAL.stream()
        .filter(limit -> !taken.contains(key(limit)))
        .findFirst()
        .orElse(USUAL.get(0));
  }

  @Override
  public Problem keeping(Problem problem, List<HardshipLimit> limits) {
    return problem.withWeights(problem.weights().withLimits(limits));
  }
}
