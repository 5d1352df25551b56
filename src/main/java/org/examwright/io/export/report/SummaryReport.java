package org.examwright.io.export.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.examwright.io.export.content.Block;
import org.examwright.io.export.content.PdfSection;
import org.examwright.io.export.content.Plot;
import org.examwright.io.export.content.Printout;
import org.examwright.io.export.content.ReportColumn;
import org.examwright.io.export.content.ReportTable;
import org.examwright.io.export.content.Wording;
import org.examwright.model.Changes;
import org.examwright.model.Opening;
import org.examwright.model.SittingChange.Kind;
import org.examwright.score.Reply;
import org.examwright.score.Score;
import org.examwright.score.Scorer;
import org.jspecify.annotations.Nullable;

/**
 * Two pages of counts for the exam board. It names no student.
 *
 * @param firstFinal the edition that changes are counted from, if there is one
 * @param since its name
 */
public record SummaryReport(Selection selection, @Nullable Selection firstFinal, String since)
    implements Printout {
  private static final int BUSIEST_ROOMS = 6;
  private static final int MOST_DAYS_NAMED = 15;

  private record Fact(String name, String value) {}

  @Override
  public List<PdfSection> sections() {
    Score score = Scorer.score(selection.problem(), selection.everyone().timetable());
    HardshipReport hardship = new HardshipReport(selection);
    List<Block> students =
        new ArrayList<>(List.of(facts("The season", size(hardship)), hardship.shares()));
    // A gap between two exams belongs to no one department or day.
    if (selection.isWhole()) {
      students.add(gaps(hardship));
    }
    students.add(days());
    List<Block> office =
        List.of(
            facts("Rooms and duties", roomsAndDuties()),
            rooms(),
            facts("Requests", requests()),
            facts("Changes since " + since, changes()));
    return List.of(
        PdfSection.of(PdfSection.Style.LIST, "Summary of the season", selection.dates(), students)
            .withAlerts(
                score.feasible()
                    ? List.of()
                    : List.of(
                        "This timetable has "
                            + Wording.count(score.hardViolations().size(), "hard fault")
                            + ", and cannot be sat as it stands")),
        PdfSection.of(PdfSection.Style.LIST, "The work of the office", "", office));
  }

  private static ReportTable<Fact> facts(String caption, List<Fact> facts) {
    return ReportTable.of(
            caption,
            facts,
            List.of(ReportColumn.of("", Fact::name), ReportColumn.of("", Fact::value).bold()))
        .captioned(fact -> caption);
  }

  private static Fact count(String name, long number) {
    return new Fact(name, Wording.number(number));
  }

  private List<Fact> size(HardshipReport hardship) {
    List<Fact> facts = new ArrayList<>();
    facts.add(count("Exams", selection.exams().size()));
    if (!selection.unplaced().isEmpty()) {
      facts.add(count("Exams still to be arranged", selection.unplaced().size()));
    }
    facts.add(count("Students", hardship.students()));
    facts.add(
        count("Candidates, counting a student once for each exam", selection.sittings().count()));
    facts.add(
        count(
            "Days with exams",
            selection.sittings().map(own -> own.start().toLocalDate()).distinct().count()));
    return facts;
  }

  private static Plot gaps(HardshipReport hardship) {
    return new Plot(
        "From one exam of a student to their next",
        hardship.gaps().entrySet().stream()
            .map(gap -> new Plot.Bar(gap.getKey().label(), gap.getValue()))
            .toList());
  }

  private Plot days() {
    Map<LocalDate, Integer> days = new TreeMap<>();
    selection.sittings().forEach(own -> days.merge(own.start().toLocalDate(), 1, Integer::sum));
    List<Plot.Bar> bars = new ArrayList<>();
    int step = days.size() / (MOST_DAYS_NAMED + 1) + 1;
    days.forEach(
        (day, count) ->
            bars.add(new Plot.Bar(bars.size() % step == 0 ? Wording.dayOfMonth(day) : "", count)));
    return new Plot("Candidates each day", bars);
  }

  private List<Fact> roomsAndDuties() {
    List<Opening> openings = selection.openings();
    DutyList duties = new DutyList(selection);
    long seats = openings.stream().mapToLong(opening -> opening.room().capacity()).sum();
    List<Fact> facts = new ArrayList<>();
    facts.add(
        count(
            "Rooms used",
            openings.stream().map(opening -> opening.room().id()).distinct().count()));
    facts.add(count("Rooms opened, counting a room once for each start", openings.size()));
    facts.add(
        new Fact(
            "Seats filled in those",
            Wording.share(openings.stream().mapToLong(Opening::candidates).sum(), seats)));
    facts.add(
        count("Invigilators' duties needed", openings.stream().mapToLong(duties::needed).sum()));
    if (duties.hasRota()) {
      facts.add(count("Duties in the rota, with any reserves", duties.watches().size()));
      facts.add(count("Invigilators with a duty", duties.byPerson().size()));
      facts.add(
          count(
              "Hours of invigilation",
              Math.round(
                  duties.watches().stream().mapToLong(DutyList.Watch::minutes).sum() / 60.0)));
    }
    return facts;
  }

  private Plot rooms() {
    Map<String, Integer> rooms = new TreeMap<>();
    selection
        .sittings()
        .filter(own -> own.room() != null)
        .forEach(own -> rooms.merge(selection.rooms().brief(own.roomId()), 1, Integer::sum));
    return new Plot(
        rooms.size() > BUSIEST_ROOMS
            ? "Candidates in the busiest rooms"
            : "Candidates in each room",
        rooms.entrySet().stream()
            .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
            .limit(BUSIEST_ROOMS)
            .map(room -> new Plot.Bar(room.getKey(), room.getValue()))
            .toList());
  }

  private List<Fact> requests() {
    List<Reply> replies =
        Reply.of(selection.problem(), selection.everyone().timetable()).stream()
            .filter(reply -> selection.covers(reply.request()))
            .toList();
    long met = replies.stream().filter(Reply::met).count();
    return replies.isEmpty()
        ? List.of()
        : List.of(
            new Fact(
                "Requests met", Wording.number(met) + " of " + Wording.number(replies.size())));
  }

  private List<Fact> changes() {
    if (firstFinal == null) {
      return List.of();
    }
    Changes changes =
        Changes.between(firstFinal.everyone(), selection.everyone())
            .only(change -> selection.covers(change.sitting()));
    return List.of(
        count("Exams in which someone moved", changes.moves().exams().size()),
        count("Candidates with a new time", changes.candidates(Kind.NEW_TIME)),
        count("Candidates with a new room", changes.candidates(Kind.NEW_ROOM)),
        count("Candidates with a new seat", changes.candidates(Kind.NEW_SEAT)),
        count("Late entries", changes.candidates(Kind.ADDED)),
        count("Withdrawals", changes.candidates(Kind.REMOVED)),
        count("Students affected", changes.students()));
  }
}
