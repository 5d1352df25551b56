package org.examwright.ui.tables.weights;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.examwright.model.HardshipLimit;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.ui.tables.form.TypedText;
import org.examwright.ui.tables.sheet.SheetColumn;
import org.examwright.ui.tables.sheet.SheetContent;
import org.examwright.ui.text.Texts;

/** The table of "no k exams in h hours" limits. */
public final class LimitSheet implements SheetContent<HardshipLimit> {
  /** Promises that institutions often make, offered in turn. */
  private static final List<HardshipLimit> USUAL =
      List.of(
          new HardshipLimit(3, 27, HardshipLimit.HIGH_WEIGHT),
          new HardshipLimit(2, 12, HardshipLimit.HIGH_WEIGHT),
          new HardshipLimit(4, 120, HardshipLimit.HIGH_WEIGHT));

  private static final List<SheetColumn<HardshipLimit>> COLUMNS =
      List.of(
          SheetColumn.<HardshipLimit>number("weights.column.exams", HardshipLimit::exams)
              .editedBy(
                  (l, text) -> new HardshipLimit(TypedText.number(text), l.hours(), l.weight())),
          SheetColumn.<HardshipLimit>number("weights.column.hours", HardshipLimit::hours)
              .editedBy(
                  (l, text) -> new HardshipLimit(l.exams(), TypedText.number(text), l.weight())),
          SheetColumn.<HardshipLimit>number("weights.column.weight", HardshipLimit::weight)
              .editedBy(
                  (l, text) -> new HardshipLimit(l.exams(), l.hours(), TypedText.number(text))),
          SheetColumn.text(
              "weights.column.reads-as",
              limit -> Texts.get("weights.limit.sentence", limit.exams(), limit.hours())));

  @Override
  public String phrases() {
    return "weights.sheet";
  }

  @Override
  public List<HardshipLimit> items(Project project) {
    return project.problem().weights().limits();
  }

  @Override
  public List<SheetColumn<HardshipLimit>> columns() {
    return COLUMNS;
  }

  @Override
  public List<SheetColumn<HardshipLimit>> identity() {
    return COLUMNS.subList(0, 2);
  }

  @Override
  public Object key(HardshipLimit limit) {
    return List.of(limit.exams(), limit.hours());
  }

  @Override
  public String name(HardshipLimit limit) {
    return Texts.get("weights.limit.name", limit.exams(), limit.hours());
  }

  @Override
  public HardshipLimit fresh(List<HardshipLimit> limits, Problem problem) {
    Set<Object> taken =
        problem.weights().limits().stream().map(this::key).collect(Collectors.toSet());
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
