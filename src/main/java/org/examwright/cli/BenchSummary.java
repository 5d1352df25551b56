package org.examwright.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.examwright.io.json.Json;
import org.examwright.model.Words;

/** One method on one instance, over the seeds. Penalties count only for feasible runs. */
record BenchSummary(
    String instance, String method, List<Trial.Measurement> runs, Optional<Integer> reference) {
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
          "iterations",
          "reference",
          "gap");

  /** In the order of the trials, leaving out those not yet run. */
  static List<BenchSummary> of(List<Trial> trials, BenchLog log, References references) {
    Map<List<String>, List<Trial.Measurement>> groups = new LinkedHashMap<>();
    for (Trial trial : trials) {
      List<String> cell = List.of(trial.instance(), trial.settings().method().name());
      log.outcomeOf(trial)
          .ifPresent(run -> groups.computeIfAbsent(cell, key -> new ArrayList<>()).add(run));
    }
    return groups.entrySet().stream()
        .map(
            group ->
                new BenchSummary(
                    group.getKey().get(0),
                    group.getKey().get(1),
                    group.getValue(),
                    references.penalty(group.getKey().get(0))))
        .toList();
  }

  boolean allFeasible() {
    return runs.stream().allMatch(Trial.Measurement::feasible);
  }

  /** Ascending. */
  private long[] penalties() {
    return runs.stream()
        .filter(Trial.Measurement::feasible)
        .mapToLong(Trial.Measurement::penalty)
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

  private BigDecimal mean(ToDoubleFunction<Trial.Measurement> figure, int places) {
    return rounded(runs.stream().mapToDouble(figure).average().orElseThrow(), places);
  }

  private static BigDecimal rounded(double value, int places) {
    return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP);
  }

  /** How far the mean is above the reference, in percent. */
  private Optional<Double> gap() {
    OptionalDouble mean = LongStream.of(penalties()).average();
    return reference
        .filter(any -> mean.isPresent())
        .map(best -> 100 * (mean.getAsDouble() / best - 1));
  }

  private static List<String> columns(List<BenchSummary> summaries) {
    return summaries.stream().allMatch(summary -> summary.reference.isEmpty())
        ? COLUMNS.subList(0, COLUMNS.indexOf("reference"))
        : COLUMNS;
  }

  /** A value for each of the columns, and an empty text where there is none. */
  private List<Object> cells(List<String> columns) {
    List<Object> cells = new ArrayList<>(List.of(instance, method, runs.size()));
    cells.add(mean(run -> run.feasible() ? 1 : 0, 2));
    cells.addAll(statistics().isEmpty() ? Collections.nCopies(4, "") : statistics());
    cells.add(mean(Trial.Measurement::seconds, 1));
    cells.add(mean(Trial.Measurement::iterations, 0));
    cells.add(reference.<Object>map(BigDecimal::valueOf).orElse(""));
    cells.add(gap().<Object>map(gap -> rounded(gap, 2)).orElse(""));
    return cells.subList(0, columns.size());
  }

  static List<List<?>> rows(List<BenchSummary> summaries) {
    List<String> columns = columns(summaries);
    List<List<?>> rows = new ArrayList<>(List.of(columns));
    summaries.forEach(summary -> rows.add(summary.cells(columns)));
    return rows;
  }

  static Json json(List<BenchSummary> summaries) {
    List<String> columns = columns(summaries);
    List<Json> results = new ArrayList<>();
    for (BenchSummary summary : summaries) {
      Json json = new Json();
      List<Object> cells = summary.cells(columns);
      for (int column = 0; column < columns.size(); column++) {
        json.with(columns.get(column), cells.get(column).equals("") ? null : cells.get(column));
      }
      results.add(json);
    }
    return new Json().with("results", results);
  }

  static List<String> table(List<BenchSummary> summaries) {
    List<String> columns = columns(summaries);
    TextTable table = new TextTable(2).row(columns.toArray(String[]::new));
    Map<String, List<BenchSummary>> measured = new LinkedHashMap<>();
    for (BenchSummary summary : summaries) {
      String[] words =
          summary.cells(columns).stream().map(BenchSummary::onScreen).toArray(String[]::new);
      words[columns.indexOf("feasible")] =
          100 * summary.penalties().length / summary.runs.size() + "%";
      if (summary.gap().isPresent()) {
        words[columns.indexOf("gap")] += "%";
      }
      if (summary.reference.isPresent()) {
        measured.computeIfAbsent(summary.method, method -> new ArrayList<>()).add(summary);
      }
      table.row(words);
    }
    List<String> lines = new ArrayList<>(table.lines());
    measured.forEach((method, own) -> lines.add(method + ": " + meanGap(own)));
    return lines;
  }

  private static String meanGap(List<BenchSummary> summaries) {
    long lacking = summaries.stream().filter(summary -> summary.gap().isEmpty()).count();
    if (lacking > 0) {
      return "no mean gap, as there is no feasible run on "
          + Words.count(lacking, "instance")
          + ".";
    }
    double mean =
        summaries.stream().mapToDouble(one -> one.gap().orElseThrow()).average().orElseThrow();
    long matched =
        summaries.stream().filter(one -> one.penalties()[0] <= one.reference.orElseThrow()).count();
    return "mean gap "
        + TextTable.decimal(mean, 2)
        + "%; at or below the reference on "
        + matched
        + " of "
        + summaries.size()
        + ".";
  }

  private static String onScreen(Object cell) {
    if (cell instanceof BigDecimal number) {
      return TextTable.decimal(number.doubleValue(), number.scale());
    }
    return cell.equals("") ? "-" : cell.toString();
  }
}
