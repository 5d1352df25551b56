package org.examwright.io.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.io.sheet.Account;
import org.examwright.io.sheet.Role;
import org.examwright.model.Words;

/** An {@link Account} that can be read at a sitting, or with {@code all} one that omits nothing. */
public record ShortAccount(Account account, boolean all) {
  private static final int EXAMPLES = 3;
  private static final int MOST_NOTES = 8;
  private static final int MOST_TABLES = 12;

  /** What differs between two rows that fail in the same way: a quoted cell, a code, a number. */
  private static final Pattern VALUE = Pattern.compile("\"[^\"]*+\"|\\S*\\d\\S*");

  /** The rows that were skipped, with their tables' names, and what was assumed. */
  public List<String> doubts() {
    List<String> lines = new ArrayList<>();
    for (Account.Table table : account.tables()) {
      skipped(table).forEach(line -> lines.add(table.plan().sheet().label() + ": " + line));
    }
    List<String> unused =
        account.tables().stream()
            .map(Account.Table::plan)
            .filter(plan -> plan.role() == Role.UNUSED && !plan.remark().isEmpty())
            .map(plan -> plan.sheet().label())
            .toList();
    if (!unused.isEmpty()) {
      lines.add(
          0,
          "Not used: "
              + String.join("; ", shortened(unused, MOST_NOTES)).replaceFirst("\\.?$", "."));
    }
    return Stream.concat(shortened(lines, 2 * MOST_TABLES).stream(), account.notes().stream())
        .toList();
  }

  /** A line for each cause, the commonest first, with a count and a few examples. */
  public List<String> skipped(Account.Table table) {
    if (all) {
      return table.skippedLines();
    }
    Map<List<Object>, List<Account.Skipped>> byCause =
        table.skipped().stream()
            .collect(
                Collectors.groupingBy(
                    skip ->
                        List.of(
                            skip.cause(),
                            skip.whole(),
                            VALUE.matcher(skip.reason()).replaceAll("")),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return shortened(
        byCause.values().stream()
            .sorted(Comparator.comparingInt(rows -> -rows.size()))
            .map(ShortAccount::cause)
            .toList(),
        MOST_NOTES);
  }

  private static String cause(List<Account.Skipped> rows) {
    Map<String, List<String>> examples = new LinkedHashMap<>();
    rows.stream()
        .limit(EXAMPLES)
        .forEach(
            skip ->
                examples
                    .computeIfAbsent(skip.reason(), reason -> new ArrayList<>())
                    .add(Integer.toString(skip.row())));
    long count = rows.stream().map(Account.Skipped::row).distinct().count();
    return "Skipped "
        + (rows.get(0).whole() ? "" : "part of ")
        + (count > EXAMPLES ? Words.count(count, "row") + ", such as " : "")
        + examples.entrySet().stream()
            .map(
                example ->
                    (example.getValue().size() == 1 ? "row " : "rows ")
                        + Words.list(example.getValue())
                        + ": "
                        + example.getKey())
            .collect(Collectors.joining("; "))
        + ".";
  }

  /** Whether the whole account says more of some table. */
  public boolean omitsSome() {
    return account.tables().stream()
        .anyMatch(
            table -> table.skipped().size() > EXAMPLES || !notes(table).equals(table.notes()));
  }

  public List<String> notes(Account.Table table) {
    return shortened(table.notes(), MOST_NOTES);
  }

  /** How each table was read. Of many that were read alike, as class lists are, it gives one. */
  public List<String> tables() {
    boolean many = !all && account.tables().size() > MOST_TABLES;
    Map<Object, List<Account.Table>> alike =
        account.tables().stream()
            .collect(
                Collectors.groupingBy(
                    table ->
                        many
                            ? List.of(
                                table.plan().role(), table.plan().shape(), table.plan().columns())
                            : table,
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<String> lines = new ArrayList<>();
    for (List<Account.Table> tables : alike.values()) {
      Account.Table first = tables.get(0);
      lines.addAll(first.reading());

      if (tables.size() > 1) {
        lines.add(
            "  Likewise "
                + Words.count(tables.size() - 1L, "more table")
                + ": "
                + Words.list(
                    tables.stream().skip(1).map(table -> table.plan().sheet().label()).toList())
                + ".");
      }
      shortened(
              tables.stream().flatMap(table -> table.notes().stream()).distinct().toList(),
              MOST_NOTES)
          .forEach(note -> lines.add("  " + note));
    }
    return lines;
  }

  /** At most so many of the lines, and then how many more there are. */
  public List<String> shortened(List<String> lines, int most) {
    return all || lines.size() <= most + 1
        ? lines
        : Stream.concat(
                lines.stream().limit(most),
                Stream.of("... and " + Words.number(lines.size() - most) + " more."))
            .toList();
  }
}
