package org.examwright.io.export.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.examwright.io.export.content.Column;
import org.examwright.io.export.content.Publication;
import org.examwright.io.export.content.Section;
import org.examwright.io.export.content.Table;
import org.examwright.io.export.content.Wording;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Room;

/** Periods down and rooms across. Rooms and periods that nothing uses are left out. */
public final class GridReport implements Publication {
  private static final int LETTERS_ACROSS = 150;
  private static final int FEWEST_ROOMS_ACROSS = 3;
  private static final int MOST_ROOMS_ACROSS = 12;
  private static final int MOST_LINES = 8;

  private final Problem problem;
  private final int roomsAcross;
  private final Map<Period, Map<Room, List<Share>>> cells = new LinkedHashMap<>();

  public GridReport(Selection selection) {
    problem = selection.problem();
    int longest =
        selection.shares().stream().mapToInt(share -> label(share, " ").length()).max().orElse(0);
    roomsAcross =
        Math.max(FEWEST_ROOMS_ACROSS, Math.min(MOST_ROOMS_ACROSS, LETTERS_ACROSS / (longest + 4)));
    for (Share share : selection.shares()) {
      cells
          .computeIfAbsent(share.period(), period -> new HashMap<>())
          .computeIfAbsent(share.room(), room -> new ArrayList<>())
          .add(share);
    }
  }

  @Override
  public Table<Period> mainTable() {
    List<Period> periods = List.copyOf(cells.keySet());
    return table(periods, roomsUsedIn(periods));
  }

  /** A page is narrow, so each day has only its own rooms, a few at a time. */
  @Override
  public List<Section> sections() {
    List<Table<?>> tables = new ArrayList<>();
    cells.keySet().stream()
        .collect(Collectors.groupingBy(Period::date, TreeMap::new, Collectors.toList()))
        .forEach((date, periods) -> tables.addAll(bands(date, periods)));
    return List.of(
        Section.of(
            Section.Style.WIDE,
            "Periods and rooms",
            "Each exam is followed by its number of candidates in that room",
            tables));
  }

  private List<Table<Period>> bands(LocalDate date, List<Period> periods) {
    List<Room> rooms = roomsUsedIn(periods);
    int bands = (rooms.size() + roomsAcross - 1) / roomsAcross;
    List<Table<Period>> tables = new ArrayList<>();
    for (int band = 0; band < bands; band++) {
      int from = band * rooms.size() / bands;
      int to = (band + 1) * rooms.size() / bands;
      List<Room> shown = rooms.subList(from, to);
      String caption =
          Wording.joined(
              Wording.longDay(date),
              bands == 1 ? "" : "rooms " + (from + 1) + " to " + to + " of " + rooms.size());
      List<Period> used =
          periods.stream()
              .filter(period -> !Collections.disjoint(roomsOf(period).keySet(), shown))
              .toList();
      tables.add(table(used, shown).captioned(period -> caption));
    }
    return tables;
  }

  private Table<Period> table(List<Period> periods, List<Room> rooms) {
    List<Column<Period>> columns = new ArrayList<>();
    columns.add(Column.<Period>of("Date", Period::date).notPrinted());
    columns.add(Column.<Period>of("Start", Period::start).bold());
    for (Room room : rooms) {
      String heading = Wording.room(room) + "\n" + Wording.count(room.seats(), "seat");
      columns.add(Column.keyed(room.id(), heading, period -> cell(period, room)));
    }
    return Table.of("Grid", periods, columns).headedBy(2);
  }

  private List<Room> roomsUsedIn(List<Period> periods) {
    Set<Room> used = new HashSet<>();
    periods.forEach(period -> used.addAll(roomsOf(period).keySet()));
    return problem.rooms().stream().filter(used::contains).toList();
  }

  private Map<Room, List<Share>> roomsOf(Period period) {
    return cells.getOrDefault(period, Map.of());
  }

  private static String label(Share share, String space) {
    return share.exam().id() + space + "(" + share.seats() + ")";
  }

  /** A line for each exam, until that would make the row too tall. */
  private String cell(Period period, Room room) {
    List<Share> shares = roomsOf(period).getOrDefault(room, List.of());
    boolean crowded = shares.size() > MOST_LINES;
    return shares.stream()
        .map(share -> label(share, crowded ? "\u00A0" : " "))
        .collect(Collectors.joining(crowded ? ", " : "\n"));
  }
}
