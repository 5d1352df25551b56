package org.examwright.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;

/** One method on one instance, over the seeds. Penalties count only for feasible runs. */
record BenchSummary(String instance, String method, List<Trial.Outcome> runs) {
  private static final List<String> COLUMNS =
      List.of(
          "instance",
          "method",
          "runs",
          "feasible",
          "best",
          "mean",
          "spread",
          "worst",
          "seconds",
          "iterations");

  /** In the order of the trials, leaving out those not yet run. */
  static List<BenchSummary> of(List<Trial> trials, BenchLog log) {
    Map<List<String>, List<Trial.Outcome>> groups = new LinkedHashMap<>();
    for (Trial trial : trials) {
      List<String> cell = List.of(trial.instance(), trial.settings().method().name());
      log.outcomeOf(trial)
          .ifPresent(run -> groups.computeIfAbsent(cell, key -> new ArrayList<>()).add(run));
    }
    return groups.entrySet().stream()
        .map(
            group ->
                new BenchSummary(group.getKey().get(0), group.getKey().get(1), group.getValue()))
        .toList();
  }

  boolean allFeasible() {
    return runs.stream().allMatch(Trial.Outcome::feasible);
  }

  /** Ascending. */
  private long[] penalties() {
    return runs.stream()
        .filter(Trial.Outcome::feasible)
        .mapToLong(Trial.Outcome::penalty)
        .sorted()
        .toArray();
  }

  /** Best, mean, sample standard deviation and worst; none without a feasible run. */
  private List<BigDecimal> statistics() {
    long[] penalties = penalties();
    if (penalties.length == 0) {
      return List.of();
    }
    double mean = LongStream.of(penalties).average().orElseThrow();
    double squares =
        LongStream.of(penalties).mapToDouble(value -> (value - mean) * (value - mean)).sum();
    return List.of(
        BigDecimal.valueOf(penalties[0]),
        rounded(mean, 1),
        rounded(Math.sqrt(squares / Math.max(1, penalties.length - 1)), 1),
        BigDecimal.valueOf(penalties[penalties.length - 1]));
  }

  private BigDecimal mean(ToDoubleFunction<Trial.Outcome> figure, int places) {
    return rounded(runs.stream().mapToDouble(figure).average().orElseThrow(), places);
  }

  private static BigDecimal rounded(double value, int places) {
    return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP);
  }

  /** A value for each of the columns, and an empty text where there is none. */
  private List<Object> cells() {
    List<Object> cells = new ArrayList<>(List.of(instance, method, runs.size()));
    cells.add(mean(run -> run.feasible() ? 1 : 0, 2));
    cells.addAll(statistics().isEmpty() ? Collections.nCopies(4, "") : statistics());
    cells.add(mean(Trial.Outcome::seconds, 1));
    cells.add(mean(Trial.Outcome::iterations, 0));
    return cells;
  }

  static List<List<?>> rows(List<BenchSummary> summaries) {
    List<List<?>> rows = new ArrayList<>(List.of(COLUMNS));
    summaries.forEach(summary -> rows.add(summary.cells()));
    return rows;
  }

  Json json() {
    Json json = new Json();
    List<Object> cells = cells();
    for (int column = 0; column < COLUMNS.size(); column++) {
      json.with(COLUMNS.get(column), cells.get(column).equals("") ? null : cells.get(column));
    }
    return json;
  }

  static List<String> table(List<BenchSummary> summaries) {
    TextTable table = new TextTable(2).row(COLUMNS.toArray(String[]::new));
    for (BenchSummary summary : summaries) {
      String[] words = summary.cells().stream().map(BenchSummary::onScreen).toArray(String[]::new);
      words[COLUMNS.indexOf("feasible")] =
          100 * summary.penalties().length / summary.runs.size() + "%";
      table.row(words);
    }
    return table.lines();
  }

  private static String onScreen(Object cell) {
    if (cell instanceof BigDecimal number) {
      return TextTable.decimal(number.doubleValue(), number.scale());
    }
    return cell.equals("") ? "-" : cell.toString();
  }
}
