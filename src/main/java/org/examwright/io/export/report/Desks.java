package org.examwright.io.export.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.examwright.io.export.content.PdfSection;
import org.examwright.io.export.content.ReportColumn;
import org.examwright.io.export.content.ReportTable;
import org.examwright.io.export.content.Shaded;
import org.examwright.io.export.content.Wording;
import org.examwright.model.Opening;
import org.examwright.model.Room;
import org.examwright.model.SeatPlan;
import org.examwright.model.Sitting;
import org.examwright.model.Sittings;

/** The desks of an opened room: their order, and a drawing of who is at each. */
final class Desks {
  /** Along each row in turn. Those with no desk come last. */
  static final Comparator<Sitting> ORDER = Comparator.comparingInt(Desks::index);

  /** The points across a page on its side and an upright one, less the rows' letters. */
  private static final int WIDE = 680;

  private static final int UPRIGHT = 485;

  /** A letter's width, as a share of the size of its type. */
  private static final float LETTER = 0.6f;

  /** The rows that a page on its side holds. */
  private static final int ROWS_ON_ITS_SIDE = 15;

  private Desks() {}

  private static int index(Sitting sitting) {
    Room room = sitting.room();
    return room == null || sitting.seat().isEmpty()
        ? Integer.MAX_VALUE
        : room.plan().index(sitting.seat());
  }

  /** Where each exam is in the room: its rows, as "A–C, F", or else its seats, as "1–12". */
  static ReportColumn<ExamInRoom> whereIn(Room room) {
    SeatPlan plan = room.plan();
    return ReportColumn.<ExamInRoom>of(
            plan.hasRows() ? "Rows" : "Seats",
            part -> {
              IntStream desks =
                  part.sittings().stream()
                      .filter(own -> !own.seat().isEmpty())
                      .mapToInt(Desks::index);
              return plan.hasRows()
                  ? runs(desks.map(desk -> desk / plan.columns()), SeatPlan::rowName)
                  : runs(desks, plan::label);
            })
        .unlessBlank();
  }

  /** A paper that alternates with another is given by its first and last. */
  private static String runs(IntStream numbers, IntFunction<String> name) {
    int[] sorted = numbers.distinct().sorted().toArray();
    List<String> runs = new ArrayList<>();
    int from = 0;
    for (int to = 0; to < sorted.length; to++) {
      if (to + 1 == sorted.length || sorted[to + 1] > sorted[to] + 2) {
        runs.add((from == to ? "" : name.apply(sorted[from]) + "–") + name.apply(sorted[to]));
        from = to + 1;
      }
    }
    return String.join(", ", runs);
  }

  /** Each paper has a shade. A room too wide for one page has a page for every few columns. */
  static List<PdfSection> plan(Opening opening, Sittings everyone, String name, String title) {
    SeatPlan plan = opening.room().plan();
    Map<Integer, Shaded> desks = new HashMap<>();
    plan.blocked().forEach(seat -> desks.put(plan.index(seat), new Shaded("×\n ", 0)));
    everyone.presentAt(opening).stream()
        .flatMap(party -> party.sittings().stream())
        .filter(own -> own.start().isBefore(opening.start()) && own.end().isAfter(opening.start()))
        .forEach(own -> desks.put(index(own), new Shaded("in use\n ", 0)));
    Map<String, Integer> shades = shades(opening);
    int longest = "in use".length();
    for (ExamInRoom part : ExamInRoom.in(opening)) {
      int shade = shades.getOrDefault(part.exam().paperKey(), 0);
      for (Sitting own : part.sittings()) {
        desks.put(index(own), new Shaded(own.student() + "\n" + part.exam().id(), shade));
        longest = Math.max(longest, Math.max(own.student().length(), part.exam().id().length()));
      }
    }
    PdfSection.Style style =
        plan.rows() <= ROWS_ON_ITS_SIDE ? PdfSection.Style.PLAN : PdfSection.Style.DEEP_PLAN;
    String key =
        "Row A is by the door. Each desk has its candidate and exam."
            + (plan.blocked().isEmpty() ? "" : " × is out of use.");
    int bands = (plan.columns() - 1) / across(longest, style) + 1;
    List<PdfSection> pages = new ArrayList<>();
    for (int band = 0; band < bands; band++) {
      int from = band * plan.columns() / bands;
      int to = (band + 1) * plan.columns() / bands;
      String part =
          bands == 1 ? "" : "columns " + (from + 1) + " to " + to + " of " + plan.columns();
      pages.add(
          new PdfSection(
              style,
              name,
              Wording.joined(title, part),
              key,
              List.of(),
              List.of(band(plan, desks, from, to))));
    }
    return pages;
  }

  /** A hall may have more exams than there are shades, so those side by side are kept unlike. */
  private static Map<String, Integer> shades(Opening opening) {
    List<String> exams =
        opening.sittings().stream().sorted(ORDER).map(own -> own.exam().paperKey()).toList();
    Map<String, Set<String>> beside = new LinkedHashMap<>();
    for (int at = 0; at < exams.size(); at++) {
      beside
          .computeIfAbsent(exams.get(at), exam -> new HashSet<>())
          .addAll(exams.subList(Math.max(0, at - 2), at));
    }
    Map<String, Integer> shades = new HashMap<>();
    List<Integer> longestUnused =
        new ArrayList<>(IntStream.rangeClosed(1, Shaded.SHADES).boxed().toList());
    beside.forEach(
        (exam, others) -> {
          Integer shade =
              longestUnused.stream()
                  .filter(free -> others.stream().map(shades::get).noneMatch(free::equals))
                  .findFirst()
                  .orElse(longestUnused.get(0));
          shades.put(exam, shade);
          longestUnused.remove(shade);
          longestUnused.add(shade);
        });
    return shades;
  }

  private static int across(int letters, PdfSection.Style style) {
    return Math.max(
        1, (int) ((style.landscape ? WIDE : UPRIGHT) / (letters * LETTER * style.textSize + 3)));
  }

  private static ReportTable<Integer> band(
      SeatPlan plan, Map<Integer, Shaded> desks, int from, int to) {
    Shaded free = new Shaded(" \n ", 0);
    List<ReportColumn<Integer>> columns = new ArrayList<>();
    columns.add(ReportColumn.of("", SeatPlan::rowName).bold());
    IntStream.range(from, to)
        .forEach(
            at ->
                columns.add(
                    ReportColumn.of(
                        Integer.toString(at + 1),
                        row -> desks.getOrDefault(row * plan.columns() + at, free))));
    return ReportTable.of("Plan", IntStream.range(0, plan.rows()).boxed().toList(), columns)
        .headedBy(1);
  }
}
