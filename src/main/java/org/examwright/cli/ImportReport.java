package org.examwright.cli;

import java.util.List;
import java.util.stream.Stream;
import org.examwright.io.importing.ShortAccount;
import org.examwright.io.sheet.Outcome;
import org.examwright.model.Words;

/** Prints what an import asks, or its account. */
final class ImportReport {
  private static final int MOST_QUESTIONS = 10;
  private static final int MOST_CHANGES = 20;

  private final Outcome outcome;
  private final Console console;
  private final ShortAccount account;

  ImportReport(Outcome outcome, Console console, boolean all) {
    this.outcome = outcome;
    this.console = console;
    account = new ShortAccount(outcome.account(), all);
  }

  /** Prints the questions, and says whether there were any. */
  boolean asks() {
    List<String> questions =
        outcome.questions().stream()
            .map(
                question ->
                    question.message()
                        + (question.flag().isEmpty()
                            ? ""
                            : "\n  Settle it with " + question.flag()))
            .toList();
    account.shortened(questions, MOST_QUESTIONS).forEach(console::error);
    return !questions.isEmpty();
  }

  void printSeason() {
    outcome.losses().forEach(loss -> console.print(loss + "\n"));
    console.print("Check that this is your season:");
    console.print("  " + outcome.summary() + ".");
    outcome.season().forEach(line -> console.print("  " + line));
  }

  void printDoubts() {
    console.section("Left out or assumed:", account.doubts());
  }

  void printChanges() {
    List<String> faults = faults();
    List<String> rest =
        outcome.changes().stream()
            .filter(change -> !change.startsWith(Outcome.LOSS) && !change.startsWith(Outcome.FAULT))
            .toList();
    List<String> lines =
        Stream.of(faults, rest)
            .flatMap(kind -> account.shortened(kind, MOST_CHANGES).stream())
            .toList();
    console.section("What changed:", lines.isEmpty() ? List.of("Nothing.") : lines);
  }

  List<String> faults() {
    return outcome.changes().stream().filter(change -> change.startsWith(Outcome.FAULT)).toList();
  }

  void printTables() {
    console.section("How each table was read:", account.tables());
  }

  /** What a script that keeps only the errors must not miss. */
  void warn() {
    long skipped = outcome.account().skipped();
    if (skipped > 0) {
      console.warn(
          Words.count(skipped, "row was", "rows were")
              + " skipped, in whole or in part. The account says why"
              + (account.all() || skipped <= 3 ? "." : ", and --all lists each."));
    }
    outcome.unplaced().ifPresent(console::warn);
  }
}
