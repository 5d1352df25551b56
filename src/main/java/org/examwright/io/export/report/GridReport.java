package org.examwright.io.export.report;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.examwright.io.export.content.PdfSection;
import org.examwright.io.export.content.Publication;
import org.examwright.io.export.content.ReportColumn;
import org.examwright.io.export.content.ReportTable;
import org.examwright.io.export.content.Wording;
import org.examwright.model.Room;

/** Starts down and public rooms across. Rooms and periods that nothing uses are left out. */
public final class GridReport implements Publication {
  private static final int LETTERS_ACROSS = 150;
  private static final int FEWEST_ROOMS_ACROSS = 3;
  private static final int MOST_ROOMS_ACROSS = 12;
  private static final int MOST_LINES = 8;

  /** A column: a room, or after them all, the words that stand for none. */
  private record Place(int position, String key, String heading) {}

  /** The count is left out where none of the candidates is in a public room. */
  private record Item(String exam, OptionalInt candidates) {
    String label(String space) {
      return candidates.isEmpty() ? exam : exam + space + "(" + candidates.getAsInt() + ")";
    }
  }

  private final Map<LocalDateTime, Map<Place, List<Item>>> cells = new TreeMap<>();
  private int longest;

  public GridReport(Selection selection) {
    for (PlacedExam placed : selection.exams()) {
      PublicRooms where = PublicRooms.of(placed, selection.everyone());
      if (where.rooms().isEmpty()) {
        add(
            placed.start(),
            new Place(Integer.MAX_VALUE, where.instead(), where.instead()),
            new Item(
                placed.exam().id(),
                where.instead().equals(PublicRooms.OWN_TIMETABLE)
                    ? OptionalInt.empty()
                    : OptionalInt.of(placed.exam().size())));
      }
      for (ExamInRoom part : where.rooms()) {
        Room room = part.room();
        String heading =
            selection.rooms().brief(room) + "\n" + Wording.count(room.capacity(), "seat");
        add(
            part.start(),
            new Place(selection.problem().roomPosition(room.id()), room.id(), heading),
            new Item(placed.exam().id(), OptionalInt.of(part.seats())));
      }
    }
  }

  private void add(LocalDateTime start, Place place, Item item) {
    cells
        .computeIfAbsent(start, time -> new HashMap<>())
        .computeIfAbsent(place, room -> new ArrayList<>())
        .add(item);
    longest = Math.max(longest, item.label(" ").length());
  }

  @Override
  public ReportTable<?> mainTable() {
    List<LocalDateTime> starts = List.copyOf(cells.keySet());
    return table(starts, placesUsedAt(starts));
  }

  /** A page is narrow, so each day has only its own rooms, a few at a time. */
  @Override
  public List<PdfSection> sections() {
    List<ReportTable<?>> tables = new ArrayList<>();
    cells.keySet().stream()
        .collect(
            Collectors.groupingBy(LocalDateTime::toLocalDate, TreeMap::new, Collectors.toList()))
        .forEach((date, starts) -> tables.addAll(bands(date, starts)));
    return List.of(
        PdfSection.of(
            PdfSection.Style.WIDE,
            "Periods and rooms",
            "Each exam is followed by its number of candidates in that room",
            tables));
  }

  private List<ReportTable<?>> bands(LocalDate date, List<LocalDateTime> starts) {
    List<Place> places = placesUsedAt(starts);
    int across =
        Math.max(FEWEST_ROOMS_ACROSS, Math.min(MOST_ROOMS_ACROSS, LETTERS_ACROSS / (longest + 4)));
    int bands = (places.size() + across - 1) / across;
    List<ReportTable<?>> tables = new ArrayList<>();
    for (int band = 0; band < bands; band++) {
      int from = band * places.size() / bands;
      int to = (band + 1) * places.size() / bands;
      List<Place> shown = places.subList(from, to);
      String caption =
          Wording.joined(
              Wording.longDay(date),
              bands == 1 ? "" : "rooms " + (from + 1) + " to " + to + " of " + places.size());
      List<LocalDateTime> used =
          starts.stream()
              .filter(start -> !Collections.disjoint(at(start).keySet(), shown))
              .toList();
      tables.add(table(used, shown).captioned(start -> caption));
    }
    return tables;
  }

  private ReportTable<LocalDateTime> table(List<LocalDateTime> starts, List<Place> places) {
    List<ReportColumn<LocalDateTime>> columns = new ArrayList<>();
    columns.add(ReportColumn.of("Date", LocalDateTime::toLocalDate).notPrinted());
    columns.add(ReportColumn.of("Start", LocalDateTime::toLocalTime).bold());
    places.forEach(
        place ->
            columns.add(ReportColumn.keyed(place.key, place.heading, start -> cell(start, place))));
    return ReportTable.of("Grid", starts, columns).headedBy(2);
  }

  private List<Place> placesUsedAt(List<LocalDateTime> starts) {
    return starts.stream()
        .flatMap(start -> at(start).keySet().stream())
        .distinct()
        .sorted(Comparator.comparingInt(Place::position).thenComparing(Place::key))
        .toList();
  }

  private Map<Place, List<Item>> at(LocalDateTime start) {
    return cells.getOrDefault(start, Map.of());
  }

  /** A line for each exam, until that would make the row too tall. */
  private String cell(LocalDateTime start, Place place) {
    List<Item> items = at(start).getOrDefault(place, List.of());
    if (items.isEmpty()) {
      return "";
    }
    boolean crowded = items.size() > MOST_LINES;
    return items.stream()
        .map(item -> item.label(crowded ? "\u00A0" : " "))
        .collect(Collectors.joining(crowded ? ", " : "\n"));
  }
}
