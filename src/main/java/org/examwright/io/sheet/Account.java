package org.examwright.io.sheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.model.Weights;
import org.examwright.model.Words;

/**
 * What was taken from each table, what was not, and everything that was assumed.
 *
 * @param assumedMinutes the length given to exams that had none, or 0 if all had one
 * @param unlistedExams how many exams were left out because the list of exams lacks them
 */
public record Account(
    List<Table> tables, List<String> notes, int assumedMinutes, int unlistedExams) {
  /**
   * A row that was left out.
   *
   * @param row counted from 1, as a spreadsheet shows it
   * @param whole false if the rest of the row was taken
   */
  public record Skipped(int row, String reason, boolean whole, Skip cause) {
    public Skipped(int row, String reason, boolean whole) {
      this(row, reason, whole, Skip.UNREADABLE);
    }
  }

  /** One table's rows, apart from blank ones and the header: each is taken, merged or skipped. */
  public record Table(Plan plan, int taken, int merged, List<Skipped> skipped, List<String> notes) {
    public Table {
      skipped = List.copyOf(skipped);
      notes = List.copyOf(notes);
    }

    long rowsSkipped() {
      return skipped.stream().filter(Skipped::whole).count();
    }

    public long rowsNotWhollyTaken() {
      return skipped.stream().map(Skipped::row).distinct().count();
    }

    public long rowsRead() {
      return taken + merged + rowsSkipped();
    }

    /** "12 rows read, 1 merged, 0 skipped". */
    public String counts() {
      return plan.role() == Role.UNUSED
          ? "Not used"
          : Words.count(rowsRead(), "row")
              + " read, "
              + Words.number(merged)
              + " merged, "
              + Words.number(rowsSkipped())
              + " skipped";
    }

    /** Its role and counts, and below them its header and columns. */
    public List<String> reading() {
      if (plan.role() == Role.UNUSED) {
        return List.of(plan.sheet().label() + ": not used");
      }
      String shape = plan.role() == Role.ENROLMENTS ? " (" + plan.shape().key() + ")" : "";
      String header =
          plan.headerRow() == Plan.NO_HEADER
              ? "No header"
              : "Header on row " + (plan.headerRow() + 1);
      return List.of(
          plan.sheet().label() + ": " + plan.role().key() + shape + "; " + counts(),
          "  " + header + "; " + columns());
    }

    /** "student = A, exam = B". */
    private String columns() {
      return plan.role().fields().stream()
          .filter(plan::has)
          .map(
              field ->
                  field.key()
                      + " = "
                      + Words.list(plan.columnsOf(field).stream().map(plan::columnName).toList()))
          .collect(Collectors.joining(", "));
    }

    /** A line for each reason, with all its rows: "Skipped rows 4-6, 9: It has no student". */
    public List<String> skippedLines() {
      Map<Skipped, List<Integer>> byReason = new LinkedHashMap<>();
      skipped.forEach(
          skip ->
              byReason
                  .computeIfAbsent(
                      new Skipped(0, skip.reason(), skip.whole()), key -> new ArrayList<>())
                  .add(skip.row()));
      return byReason.entrySet().stream()
          .map(
              entry ->
                  "Skipped "
                      + (entry.getKey().whole() ? "" : "part of ")
                      + (entry.getValue().size() == 1 ? "row " : "rows ")
                      + ranges(entry.getValue())
                      + ": "
                      + entry.getKey().reason()
                      + ".")
          .toList();
    }

    private static String ranges(List<Integer> rows) {
      List<String> parts = new ArrayList<>();
      int first = 0;
      for (int i = 0; i < rows.size(); i++) {
        if (i == rows.size() - 1 || rows.get(i + 1) > rows.get(i) + 1) {
          parts.add(rows.get(first) + (first == i ? "" : "-" + rows.get(i)));
          first = i + 1;
        }
      }
      return String.join(", ", parts);
    }
  }

  public Account {
    tables = List.copyOf(tables);
    notes = List.copyOf(notes);
  }

  /** The rows that were left out, in whole or in part. */
  public long skipped() {
    return tables.stream().mapToLong(Table::rowsNotWhollyTaken).sum();
  }

  /** The whole account as plain text. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (Table table : tables) {
      lines.addAll(table.reading());
      Stream.concat(table.skippedLines().stream(), table.notes().stream())
          .forEach(line -> lines.add("  " + line));
    }
    lines.addAll(notes);
    return lines;
  }

  /** What a timetable will be judged by, in plain words. */
  public static List<String> explain(Weights weights) {
    String unit = weights.spread().unit() == Weights.SpreadUnit.DAYS ? "day" : "period";
    List<String> lines =
        new ArrayList<>(
            List.of(
                "Two exams back to back cost " + weights.twoInARow() + " for each student.",
                "Two exams on one day, with a break between, cost "
                    + weights.twoInADay()
                    + " for each student.",
                "Two exams at most "
                    + Words.count(weights.spread().length(), unit)
                    + " apart cost "
                    + weights.spread().weight()
                    + " for each student.",
                "An exam too large for any room is split, and each extra room or building costs "
                    + weights.splitRooms()
                    + ".",
                "Exams of different lengths in one room cost "
                    + weights.mixedDurations()
                    + " for each extra length."));
    if (weights.roomsOpened() > 0 || weights.duties() > 0) {
      lines.add(
          "Each room opened for a start costs "
              + weights.roomsOpened()
              + ", and each invigilator that it needs "
              + weights.duties()
              + ". So rooms are shared where students lose little by it.");
    }
    return lines;
  }
}
