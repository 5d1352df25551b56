package org.examwright.io.export.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.examwright.io.export.content.Column;
import org.examwright.io.export.content.Medium;
import org.examwright.io.export.content.Publication;
import org.examwright.io.export.content.Section;
import org.examwright.io.export.content.Table;
import org.examwright.io.export.content.Wording;
import org.examwright.io.export.report.Staffing.Watch;
import org.examwright.model.IdOrder;
import org.examwright.model.Invigilator;
import org.examwright.model.Opening;
import org.examwright.model.Room;
import org.examwright.model.Words;

/**
 * The rota by period and by person. With no rota, it still says how many people each start needs.
 */
public final class DutiesReport implements Publication {
  /** An opened room, or with none the reserves of that start. */
  private record Team(LocalDateTime start, Optional<Opening> opening, List<Invigilator> people) {
    Object of(Function<Opening, Object> part) {
      return opening.map(part).orElse("");
    }
  }

  private final Selection selection;
  private final Staffing staffing;
  private final Map<LocalDateTime, List<Opening>> starts;
  private final Map<String, List<Watch>> byPerson;

  public DutiesReport(Selection selection) {
    this.selection = selection;
    staffing = new Staffing(selection);
    starts =
        selection.openings().stream()
            .collect(Collectors.groupingBy(Opening::start, TreeMap::new, Collectors.toList()));
    byPerson = staffing.byPerson();
  }

  /** Each row of the CSV file is in a room, so it has no reserves. */
  @Override
  public Table<?> mainTable() {
    return list(staffing.watches().stream().filter(watch -> watch.opening() != null).toList());
  }

  private Table<Watch> list(List<Watch> watches) {
    return Table.of(
        "Duties",
        watches,
        List.of(
            Column.of("Invigilator", watch -> watch.person().id()),
            Column.<Watch>of("Name", watch -> watch.person().name())
                .only(Medium.XLSX)
                .unlessBlank(),
            Column.of("Date", watch -> watch.start().toLocalDate()),
            Column.of("Start", watch -> watch.start().toLocalTime()),
            Column.<Watch>of("End", watch -> watch.end().toLocalTime()).only(Medium.XLSX),
            Column.of("Minutes", Watch::minutes),
            Column.of("Room", watch -> watch.place(Room::id))));
  }

  @Override
  public List<Table<?>> sheets() {
    return staffing.hasRota()
        ? List.of(list(staffing.watches()), byPeriod(), hours(), needed())
        : List.of(needed(), byPeriod());
  }

  @Override
  public List<Section> sections() {
    int needed = starts.values().stream().mapToInt(this::needed).sum();
    int rooms = starts.values().stream().mapToInt(List::size).sum();
    List<Section> sections = new ArrayList<>();
    sections.add(
        Section.of(
            Section.Style.LIST,
            "Invigilators needed",
            duties(needed) + " in " + Wording.count(rooms, "opened room"),
            List.of(needed())));
    sections.add(
        Section.of(
            Section.Style.LIST,
            "Duties by period",
            "A duty lasts until the room's last candidate leaves",
            List.of(byPeriod())));
    if (staffing.hasRota()) {
      sections.add(
          Section.of(Section.Style.LIST, "Hours", workload(staffing.watches()), List.of(hours())));
      sections.add(
          Section.of(
              Section.Style.LIST,
              "Duties by person",
              Wording.count(byPerson.size(), "invigilator"),
              List.of(personal())));
    }
    return sections;
  }

  private int needed(List<Opening> openings) {
    return openings.stream().mapToInt(staffing::needed).sum();
  }

  private Table<List<Opening>> needed() {
    int reserves = selection.problem().examDay().reserves();
    return Table.of(
        "Needed",
        List.copyOf(starts.values()),
        List.of(
            Column.of("Date", rooms -> rooms.get(0).start().toLocalDate()),
            Column.of("Start", rooms -> rooms.get(0).start().toLocalTime()),
            Column.of(
                "Last end",
                rooms -> Collections.max(rooms.stream().map(Opening::end).toList()).toLocalTime()),
            Column.of("Rooms", List::size),
            Column.of("Candidates", rooms -> rooms.stream().mapToInt(Opening::candidates).sum()),
            Column.<List<Opening>>of("Needed", rooms -> needed(rooms)).bold(),
            Column.<List<Opening>>of(
                    "On duty",
                    rooms ->
                        staffing.hasRota()
                            ? rooms.stream().mapToInt(room -> staffing.in(room).size()).sum()
                            : "")
                .unlessBlank(),
            Column.<List<Opening>>of("Reserves needed", rooms -> reserves > 0 ? reserves : "")
                .unlessBlank()));
  }

  private Table<Team> byPeriod() {
    List<Team> teams = new ArrayList<>();
    starts.forEach(
        (start, openings) -> {
          openings.forEach(
              opening -> teams.add(new Team(start, Optional.of(opening), staffing.in(opening))));
          if (!staffing.reservesAt(start).isEmpty()) {
            teams.add(new Team(start, Optional.empty(), staffing.reservesAt(start)));
          }
        });
    return Table.of(
            "By period",
            teams,
            List.of(
                Column.<Team>of("Date", team -> team.start.toLocalDate()).notPrinted(),
                Column.<Team>of("Start", team -> team.start.toLocalTime()).notPrinted(),
                Column.<Team>of(
                        "Room",
                        team ->
                            team.opening
                                .map(Opening::room)
                                .map(selection.rooms()::brief)
                                .orElse("Reserves"))
                    .bold(),
                Column.of("Until", team -> team.of(opening -> opening.end().toLocalTime())),
                Column.of("Candidates", team -> team.of(Opening::candidates)),
                Column.of("Needed", team -> team.of(staffing::needed)),
                Column.<Team>of(
                        "Invigilators",
                        team ->
                            team.people.stream()
                                .map(Staffing::name)
                                .collect(Collectors.joining(", ")))
                    .unlessBlank(),
                Column.<Team>of(
                        "Shortfall", team -> staffing.hasRota() ? team.of(staffing::shortfall) : "")
                    .bold()
                    .unlessBlank()))
        .captioned(team -> Wording.longMoment(team.start));
  }

  private List<Watch> watchesOf(Invigilator person) {
    return byPerson.getOrDefault(person.id(), List.of());
  }

  private Table<Invigilator> hours() {
    return Table.of(
        "Hours",
        selection.problem().invigilators().stream()
            .sorted(Comparator.comparing(Invigilator::id, IdOrder.NATURAL))
            .toList(),
        List.of(
            Column.of("Invigilator", Invigilator::id).bold(),
            Column.of("Name", Invigilator::name).unlessBlank(),
            Column.of("Department", Invigilator::department).unlessBlank(),
            Column.<Invigilator>of("Senior", person -> person.senior() ? "yes" : "").unlessBlank(),
            Column.of(
                "Share",
                person -> BigDecimal.valueOf(person.share()).setScale(2, RoundingMode.HALF_UP)),
            Column.of("Duties", person -> watchesOf(person).size()),
            Column.of(
                "Days",
                person ->
                    (int)
                        watchesOf(person).stream()
                            .map(watch -> watch.start().toLocalDate())
                            .distinct()
                            .count()),
            Column.of("Minutes", person -> minutes(watchesOf(person))),
            Column.<Invigilator>of(
                    "Hours",
                    person ->
                        BigDecimal.valueOf(minutes(watchesOf(person)))
                            .divide(BigDecimal.valueOf(60), 2, RoundingMode.HALF_UP))
                .bold()));
  }

  private Table<Watch> personal() {
    return Table.of(
            "By person",
            byPerson.values().stream().flatMap(List::stream).toList(),
            List.of(
                Column.of("Date", watch -> watch.start().toLocalDate()),
                Column.of("Time", watch -> Wording.hours(watch.start(), watch.end())),
                Column.of("Room", watch -> watch.place(selection.rooms()::full))))
        .captioned(
            watch ->
                Wording.joined(
                    watch.person().id(),
                    watch.person().name(),
                    workload(watchesOf(watch.person()))));
  }

  private static int minutes(List<Watch> watches) {
    return watches.stream().mapToInt(Watch::minutes).sum();
  }

  private static String duties(int count) {
    return Wording.number(count) + (count == 1 ? " duty" : " duties");
  }

  private static String workload(List<Watch> watches) {
    return duties(watches.size()) + ", " + Words.duration(minutes(watches));
  }

  @Override
  public List<String> warnings(Medium medium) {
    List<String> warnings = new ArrayList<>(staffing.warnings());
    if (medium == Medium.CSV
        && staffing.watches().stream().anyMatch(watch -> watch.opening() == null)) {
      warnings.add(
          "Reserves have no room, and so no row in a CSV file. The xlsx and PDF forms list them");
    }
    if (medium == Medium.CSV && selection.problem().invigilators().isEmpty()) {
      warnings.add(
          "The project has no invigilators. The xlsx and PDF forms say how many are needed");
    }
    return warnings;
  }
}
