package org.examwright.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.examwright.io.export.Csv;
import org.examwright.io.file.AtomicFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.TextFiles;
import org.examwright.io.file.WatchedFile;
import org.jspecify.annotations.Nullable;

/** The finished runs of a benchmark. With a file, they outlast an interruption. */
final class BenchLog {
  private static final List<String> COLUMNS =
      List.of(
          "instance",
          "method",
          "seed",
          "feasible",
          "penalty",
          "seconds",
          "iterations",
          "settings",
          "problem");

  private final @Nullable Path file;
  private final Map<Trial.Key, Trial.Measurement> outcomes = new LinkedHashMap<>();

  BenchLog(@Nullable Path file) throws BadFileException {
    this.file = file;
    if (file != null) {
      AtomicFiles.requireWritable(file);
      if (Files.exists(file)) {
        read(file);
      }
    }
  }

  private void read(Path from) throws BadFileException {
    int row = 1;
    try (CSVParser rows = CSVParser.parse(TextFiles.read(from), CSVFormat.DEFAULT)) {
      for (CSVRecord record : rows) {
        if (row > 1) {
          Trial.Measurement outcome = outcome(record.stream().map(Csv::unguard).toList());
          outcomes.put(outcome.key(), outcome);
        } else if (!record.toList().equals(COLUMNS)) {
          throw new BadFileException(
              from, "This is not a file of benchmark runs, so it is left alone");
        }
        row++;
      }
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      throw BadFileException.atRow(
          from.toString(), row, "This run is damaged; delete the row to run it again");
    }
  }

  private static Trial.Measurement outcome(List<String> cells) {
    if (cells.size() != COLUMNS.size() || !cells.get(3).matches("(?i)true|false")) {
      throw new IllegalArgumentException("Not a run: " + cells);
    }
    return new Trial.Measurement(
        cells.get(0),
        new Trial.Key(cells.get(8), cells.get(1), Long.parseLong(cells.get(2)), cells.get(7)),
        Boolean.parseBoolean(cells.get(3)),
        Long.parseLong(cells.get(4)),
        Double.parseDouble(cells.get(5)),
        Long.parseLong(cells.get(6)));
  }

  synchronized Optional<Trial.Measurement> outcomeOf(Trial trial) {
    return Optional.ofNullable(outcomes.get(trial.key()));
  }

  synchronized void add(Trial.Measurement outcome) throws BadFileException {
    outcomes.put(outcome.key(), outcome);
    if (file != null) {
      List<List<?>> rows = new ArrayList<>(List.of(COLUMNS));
      outcomes.values().forEach(run -> rows.add(row(run)));
      try {
        AtomicFiles.write(file, out -> Csv.write(rows, out));
      } catch (BadFileException refused) {
        Path beside = WatchedFile.of(file).freeNameBeside();
        AtomicFiles.write(beside, out -> Csv.write(rows, out));
        throw new BadFileException(file, refused.reason() + ". The runs so far are in " + beside);
      }
    }
  }

  private static List<?> row(Trial.Measurement run) {
    Trial.Key key = run.key();
    return List.of(
        run.instance(),
        key.method(),
        key.seed(),
        run.feasible(),
        run.penalty(),
        run.seconds(),
        run.iterations(),
        key.flags(),
        key.problem());
  }
}
