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
import org.examwright.io.export.content.Medium;
import org.examwright.io.export.content.PdfSection;
import org.examwright.io.export.content.Publication;
import org.examwright.io.export.content.ReportColumn;
import org.examwright.io.export.content.ReportTable;
import org.examwright.io.export.content.Wording;
import org.examwright.io.export.report.DutyList.Watch;
import org.examwright.model.IdOrder;
import org.examwright.model.Invigilator;
import org.examwright.model.Opening;
import org.examwright.model.Room;
import org.examwright.model.Words;
import org.examwright.rota.RotaFault;

/**
 * The rota by period and by person. With no rota, it still says how many people each start needs.
 */
public final class DutiesReport implements Publication {
  /** An opened room, or with none the reserves of that start. */
  private record RoomStaff(
      LocalDateTime start, Optional<Opening> opening, List<Invigilator> people) {
    Object of(Function<Opening, Object> part) {
      return opening.map(part).orElse("");
    }
  }

  private final Selection selection;
  private final DutyList dutyList;
  private final Map<LocalDateTime, List<Opening>> starts;
  private final Map<String, List<Watch>> byPerson;

  public DutiesReport(Selection selection) {
    this.selection = selection;
    dutyList = new DutyList(selection);
    starts =
        selection.openings().stream()
            .collect(Collectors.groupingBy(Opening::start, TreeMap::new, Collectors.toList()));
    byPerson = dutyList.byPerson();
  }

  /** Each row of the CSV file is in a room, so it has no reserves. */
  @Override
  public ReportTable<?> mainTable() {
    return list(dutyList.watches().stream().filter(watch -> watch.opening() != null).toList());
  }

  private ReportTable<Watch> list(List<Watch> watches) {
    return ReportTable.of(
        "Duties",
        watches,
        List.of(
            ReportColumn.of("Invigilator", watch -> watch.person().id()),
            ReportColumn.<Watch>of("Name", watch -> watch.person().name())
                .only(Medium.XLSX)
                .unlessBlank(),
            ReportColumn.of("Date", watch -> watch.start().toLocalDate()),
            ReportColumn.of("Start", watch -> watch.start().toLocalTime()),
            ReportColumn.<Watch>of("End", watch -> watch.end().toLocalTime()).only(Medium.XLSX),
            ReportColumn.endDate(Watch::start, Watch::end),
            ReportColumn.of("Minutes", Watch::minutes),
            ReportColumn.of("Room", watch -> watch.place(Room::id))));
  }

  @Override
  public List<ReportTable<?>> sheets() {
    if (!dutyList.hasRota()) {
      return List.of(needed(), byPeriod());
    }
    List<ReportTable<?>> sheets =
        new ArrayList<>(List.of(list(dutyList.watches()), byPeriod(), hours(), needed()));
    if (!dutyList.faults().isEmpty()) {
      sheets.add(faults());
    }
    return sheets;
  }

  private ReportTable<RotaFault> faults() {
    return ReportTable.of(
        "Faults",
        dutyList.faults(),
        List.of(ReportColumn.of("What is wrong with the rota", RotaFault::message)));
  }

  @Override
  public List<PdfSection> sections() {
    int needed = starts.values().stream().mapToInt(this::needed).sum();
    int rooms = starts.values().stream().mapToInt(List::size).sum();
    List<PdfSection> sections = new ArrayList<>();
    sections.add(
        PdfSection.of(
            PdfSection.Style.LIST,
            "Invigilators needed",
            duties(needed) + " in " + Wording.count(rooms, "opened room"),
            List.of(needed(), faults())));
    sections.add(
        PdfSection.of(
            PdfSection.Style.LIST,
            "Duties by period",
            "A duty lasts until the room's last candidate leaves",
            List.of(byPeriod())));
    if (dutyList.hasRota()) {
      sections.add(
          PdfSection.of(
              PdfSection.Style.LIST, "Hours", workload(dutyList.watches()), List.of(hours())));
      sections.add(
          PdfSection.of(
              PdfSection.Style.LIST,
              "Duties by person",
              Wording.count(byPerson.size(), "invigilator"),
              List.of(personal())));
    }
    // Each part may be pinned up on its own.
    List<String> alerts = dutyList.warnings();
    return sections.stream().map(section -> section.withAlerts(alerts)).toList();
  }

  private int needed(List<Opening> openings) {
    return openings.stream().mapToInt(dutyList::needed).sum();
  }

  private ReportTable<List<Opening>> needed() {
    int reserves = selection.problem().examDay().reserves();
    Map<LocalDateTime, Integer> toHire =
        selection.hasEveryDepartment() && !dutyList.hasRota() ? dutyList.toHire() : Map.of();
    return ReportTable.of(
        "Needed",
        List.copyOf(starts.values()),
        List.of(
            ReportColumn.of("Date", rooms -> rooms.get(0).start().toLocalDate()),
            ReportColumn.of("Start", rooms -> rooms.get(0).start().toLocalTime()),
            ReportColumn.of(
                "Last end",
                rooms ->
                    Wording.endCell(
                        rooms.get(0).start(),
                        Collections.max(rooms.stream().map(Opening::end).toList()))),
            ReportColumn.of("Rooms", List::size),
            ReportColumn.of(
                "Candidates", rooms -> rooms.stream().mapToInt(Opening::candidates).sum()),
            ReportColumn.<List<Opening>>of("Needed", rooms -> needed(rooms)).bold(),
            ReportColumn.<List<Opening>>of(
                    "On duty",
                    rooms ->
                        dutyList.hasRota()
                            ? rooms.stream().mapToInt(room -> dutyList.in(room).size()).sum()
                            : "")
                .unlessBlank(),
            ReportColumn.<List<Opening>>of("Reserves needed", rooms -> reserves > 0 ? reserves : "")
                .unlessBlank(),
            ReportColumn.<List<Opening>>of(
                    "To hire",
                    rooms -> toHire.isEmpty() ? "" : toHire.getOrDefault(rooms.get(0).start(), 0))
                .bold()
                .unlessBlank()));
  }

  private ReportTable<RoomStaff> byPeriod() {
    List<RoomStaff> teams = new ArrayList<>();
    starts.forEach(
        (start, openings) -> {
          openings.forEach(
              opening ->
                  teams.add(new RoomStaff(start, Optional.of(opening), dutyList.in(opening))));
          if (dutyList.hasRota() && selection.problem().examDay().reserves() > 0) {
            teams.add(new RoomStaff(start, Optional.empty(), dutyList.reservesAt(start)));
          }
        });
    return ReportTable.of(
            "By period",
            teams,
            List.of(
                ReportColumn.<RoomStaff>of("Date", team -> team.start.toLocalDate()).notPrinted(),
                ReportColumn.<RoomStaff>of("Start", team -> team.start.toLocalTime()).notPrinted(),
                ReportColumn.<RoomStaff>of(
                        "Room",
                        team ->
                            team.opening
                                .map(Opening::room)
                                .map(selection.rooms()::brief)
                                .orElse("Reserves"))
                    .bold(),
                ReportColumn.of(
                    "Until",
                    team -> team.of(opening -> Wording.endCell(opening.start(), opening.end()))),
                ReportColumn.of("Candidates", team -> team.of(Opening::candidates)),
                ReportColumn.of("Needed", team -> team.of(dutyList::needed)),
                ReportColumn.<RoomStaff>of(
                        "Invigilators",
                        team ->
                            Wording.joined(
                                team.people.stream().map(DutyList::name).toArray(String[]::new)))
                    .unlessBlank(),
                ReportColumn.<RoomStaff>of(
                        "Shortfall",
                        team ->
                            dutyList.shortfall(
                                team.start,
                                team.opening.map(opening -> opening.room().id()).orElse("")))
                    .bold()
                    .unlessBlank()))
        .captioned(team -> Wording.longMoment(team.start));
  }

  private List<Watch> watchesOf(Invigilator person) {
    return byPerson.getOrDefault(person.id(), List.of());
  }

  private ReportTable<Invigilator> hours() {
    return ReportTable.of(
        "Hours",
        selection.problem().invigilators().stream()
            .sorted(Comparator.comparing(Invigilator::id, IdOrder.NATURAL))
            .toList(),
        List.of(
            ReportColumn.of("Invigilator", Invigilator::id).bold(),
            ReportColumn.of("Name", Invigilator::name).unlessBlank(),
            ReportColumn.of("Department", Invigilator::department).unlessBlank(),
            ReportColumn.<Invigilator>of("Senior", person -> person.senior() ? "yes" : "")
                .unlessBlank(),
            ReportColumn.of(
                "Share",
                person -> BigDecimal.valueOf(person.share()).setScale(2, RoundingMode.HALF_UP)),
            ReportColumn.of("Duties", person -> watchesOf(person).size()),
            ReportColumn.of(
                "Days",
                person ->
                    (int)
                        watchesOf(person).stream()
                            .map(watch -> watch.start().toLocalDate())
                            .distinct()
                            .count()),
            ReportColumn.of("Minutes", person -> minutes(watchesOf(person))),
            ReportColumn.<Invigilator>of(
                    "Hours",
                    person ->
                        BigDecimal.valueOf(minutes(watchesOf(person)))
                            .divide(BigDecimal.valueOf(60), 2, RoundingMode.HALF_UP))
                .bold()));
  }

  private ReportTable<Watch> personal() {
    return ReportTable.of(
            "By person",
            byPerson.values().stream().flatMap(List::stream).toList(),
            List.of(
                ReportColumn.of("Date", watch -> watch.start().toLocalDate()),
                ReportColumn.of("Time", watch -> Wording.hours(watch.start(), watch.end())),
                ReportColumn.of("Room", watch -> watch.place(selection.rooms()::full))))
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
    List<String> warnings = new ArrayList<>(dutyList.warnings());
    if (medium == Medium.CSV
        && dutyList.watches().stream().anyMatch(watch -> watch.opening() == null)) {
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
