package org.examwright.ui.compare;

import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.stream.Collectors;
import org.examwright.experiment.Repeats;
import org.examwright.experiment.SeedSpread;
import org.examwright.model.Words;
import org.examwright.ui.solve.SolveWords;
import org.examwright.ui.text.Texts;

/** Says which method did best, and whether that could be chance. */
final class MethodRanking {
  private MethodRanking() {}

  static String of(List<Repeats> methods) {
    LongSummaryStatistics moves =
        methods.stream()
            .mapToLong(method -> method.best().result().iterations())
            .summaryStatistics();
    if (moves.getMin()
            < Objects.requireNonNullElse(methods.get(0).best().settings().iterations(), 0L)
        && moves.getMin() != moves.getMax()) {
      return Texts.get("compare.cut-short");
    }
    if (methods.stream().anyMatch(method -> method.feasible() < method.count())) {
      return Texts.get("compare.broken");
    }
    List<Repeats> ranked =
        methods.stream()
            .sorted(Comparator.comparingDouble(method -> method.penalty().mean()))
            .toList();
    Repeats first = ranked.get(0);
    if (first.count() == 1) {
      return Texts.get("compare.one-seed", name(first), moves.getMin());
    }
    List<String> level =
        ranked.stream()
            .skip(1)
            .filter(
                other -> other.penalty().against(first.penalty()) != SeedSpread.Difference.HIGHER)
            .map(MethodRanking::name)
            .toList();
    String finding =
        level.isEmpty()
            ? Texts.get("compare.clear-winner", name(first))
            : Texts.get("compare.no-clear-winner", name(first), Words.list(level));
    String means =
        ranked.stream()
            .map(method -> name(method) + " " + Words.number(method.penalty().rounded()))
            .collect(Collectors.joining(", "));
    return finding + " " + Texts.get("compare.means", first.count(), moves.getMin(), means);
  }

  private static String name(Repeats method) {
    return SolveWords.method(method.best().settings().method());
  }
}
