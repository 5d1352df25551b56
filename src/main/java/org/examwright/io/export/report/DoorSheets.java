package org.examwright.io.export.report;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.examwright.io.export.content.Medium;
import org.examwright.io.export.content.PartlyBold;
import org.examwright.io.export.content.PdfSection;
import org.examwright.io.export.content.Publication;
import org.examwright.io.export.content.ReportColumn;
import org.examwright.io.export.content.ReportTable;
import org.examwright.io.export.content.Wording;
import org.examwright.model.Opening;
import org.examwright.model.Room;
import org.examwright.model.Sitting;
import org.examwright.model.Words;

/**
 * Each room at each start: its exams, and who sits them where. A door is public, so on paper it has
 * no names and only the usual end times. Where candidates sit apart or have a second sitting, it
 * has nothing but the exams.
 */
public final class DoorSheets implements Publication {
  private static final int MOST_IDS_ACROSS = 10;

  private static final int LETTERS_ACROSS = 80;
  private static final int FEWEST_FOR_ROWS = 5;

  /** A student, or with an empty id the candidates known only as a head count. */
  private record Candidate(ExamInRoom part, String student, int minutes, String seat, int seats) {
    LocalDateTime end() {
      return part.start().plusMinutes(minutes);
    }
  }

  /** One of the public rooms of a divided exam. */
  private record Division(String exam, String range, String room, int seats) {}

  private final Selection selection;
  private final List<Opening> openings;
  private final Map<String, PublicRooms> publicRooms = new HashMap<>();

  private final boolean seatsWouldTell;
  private final boolean withSeats;

  /**
   * @param alwaysSeats whether to give seats even if that shows who has extra time
   */
  public DoorSheets(Selection selection, boolean alwaysSeats) {
    this.selection = selection;
    openings = selection.everyone().openings().stream().filter(selection::covers).toList();
    seatsWouldTell =
        selection.everyone().openings().stream().anyMatch(this::seatsExtraTimeAtTheBack);
    withSeats = alwaysSeats || !seatsWouldTell;
  }

  /**
   * Ids run in order, but for those with extra time. Were seats left off only their doors, a reader
   * could work out whom those doors have in common, so one such hall decides for the season.
   */
  private boolean seatsExtraTimeAtTheBack(Opening opening) {
    return opening.candidates() > 1
        && ExamInRoom.in(opening).stream()
            .filter(this::isPublic)
            .flatMap(part -> part.sittings().stream())
            .anyMatch(own -> own.minutes() > own.exam().minutes() && !own.seat().isEmpty());
  }

  private PublicRooms publicRoomsOf(ExamInRoom part) {
    return publicRooms.computeIfAbsent(
        part.exam().id(),
        exam -> PublicRooms.of(selection.placed(exam).orElseThrow(), selection.everyone()));
  }

  private boolean isPublic(ExamInRoom part) {
    return publicRoomsOf(part).shows(part);
  }

  @Override
  public List<String> warnings(Medium medium) {
    if (medium != Medium.PDF || !seatsWouldTell) {
      return List.of();
    }
    return List.of(
        withSeats
            ? "These door sheets show who has extra time, since those candidates sit at the back"
            : "Seats are left off the doors, since they would show who has extra time. Students have theirs on their own timetables. You can ask for seats on doors all the same");
  }

  private List<ExamInRoom> covered(Opening opening) {
    return ExamInRoom.in(opening).stream().filter(part -> selection.covers(part.exam())).toList();
  }

  private List<ExamInRoom> parts() {
    return openings.stream().flatMap(opening -> covered(opening).stream()).toList();
  }

  @Override
  public ReportTable<?> mainTable() {
    List<Candidate> candidates = new ArrayList<>();
    for (ExamInRoom part : parts()) {
      List<Sitting> named = part.named();
      named.forEach(
          own -> candidates.add(new Candidate(part, own.student(), own.minutes(), own.seat(), 1)));
      if (part.seats() > named.size()) {
        candidates.add(
            new Candidate(part, "", part.exam().minutes(), "", part.seats() - named.size()));
      }
    }
    return ReportTable.of(
        "Candidates",
        candidates,
        List.of(
            ReportColumn.of("Date", row -> row.part.start().toLocalDate()),
            ReportColumn.of("Start", row -> row.part.start().toLocalTime()),
            ReportColumn.of("Room", row -> row.part.room().id()),
            ReportColumn.of("Exam", row -> row.part.exam().id()),
            ReportColumn.of("Minutes", Candidate::minutes),
            ReportColumn.of("Student", Candidate::student),
            ReportColumn.<Candidate>of("Name", row -> selection.nameOf(row.student)).unlessBlank(),
            ReportColumn.of("Seats", Candidate::seats),
            ReportColumn.of("Seat", Candidate::seat).only(Medium.XLSX).unlessBlank(),
            ReportColumn.<Candidate>of("End", row -> row.end().toLocalTime()).only(Medium.XLSX),
            ReportColumn.endDate(row -> row.part.start(), Candidate::end)));
  }

  @Override
  public List<ReportTable<?>> sheets() {
    ReportTable<ExamInRoom> summary =
        ReportTable.of(
            "Rooms",
            parts(),
            List.of(
                ReportColumn.of("Date", part -> part.start().toLocalDate()),
                ReportColumn.of("Start", part -> part.start().toLocalTime()),
                ReportColumn.of("Room", part -> part.room().id()),
                ReportColumn.<ExamInRoom>of("Room name", part -> part.room().name()).unlessBlank(),
                ReportColumn.of("Capacity", part -> part.room().capacity()),
                ReportColumn.of("Exam", part -> part.exam().id()),
                ReportColumn.<ExamInRoom>of("Title", part -> part.exam().name()).unlessBlank(),
                ReportColumn.of("End", part -> part.lastEnd().toLocalTime()),
                ReportColumn.endDate(ExamInRoom::start, ExamInRoom::lastEnd),
                ReportColumn.of("Candidates", ExamInRoom::seats),
                ReportColumn.of(
                    "First id",
                    part -> part.named().stream().findFirst().map(Sitting::student).orElse("")),
                ReportColumn.of(
                    "Last id",
                    part ->
                        part.named().stream()
                            .map(Sitting::student)
                            .reduce("", (before, next) -> next)),
                ReportColumn.<ExamInRoom>of("Building", part -> part.room().building())
                    .unlessBlank()));
    return List.of(summary, mainTable());
  }

  @Override
  public List<PdfSection> sections() {
    return openings.stream().map(this::sheet).toList();
  }

  private PdfSection sheet(Opening opening) {
    List<ExamInRoom> here = covered(opening);
    List<ExamInRoom> listed = here.stream().filter(this::isPublic).toList();
    List<ReportTable<?>> tables = new ArrayList<>();
    tables.add(
        ReportTable.of(
            "Exams",
            here,
            List.of(
                ReportColumn.<ExamInRoom>of("Exam", part -> part.exam().id()).bold(),
                ReportColumn.<ExamInRoom>of("Title", part -> part.exam().name()).unlessBlank(),
                only(this::showsRows, Desks.whereIn(opening.room())),
                only(
                    this::isPublic,
                    ReportColumn.of("Ends", part -> Wording.end(part.start(), part.usualEnd()))),
                only(this::isPublic, ReportColumn.of("Candidates", ExamInRoom::seats)))));
    int longest =
        listed.stream()
            .flatMap(part -> part.named().stream())
            .mapToInt(
                own ->
                    own.student().length() + (seatOf(own).isEmpty() ? 0 : own.seat().length() + 2))
            .max()
            .orElse(0);
    int across = Math.max(1, Math.min(MOST_IDS_ACROSS, LETTERS_ACROSS / (longest + 2)));
    for (ExamInRoom part : listed) {
      tables.add(candidates(part, across));
      tables.add(divisions(part));
    }
    String room = selection.rooms().brief(opening.room());
    return new PdfSection(
        PdfSection.Style.NOTICE,
        Wording.joined(Wording.moment(opening.start()), room),
        room,
        Wording.longMoment(opening.start()),
        notes(opening, here, listed),
        tables);
  }

  /** The rows of a very few candidates say as much as their seats would. */
  private boolean showsRows(ExamInRoom part) {
    return isPublic(part) && (withSeats || part.seats() >= FEWEST_FOR_ROWS);
  }

  private static ReportColumn<ExamInRoom> only(
      Predicate<ExamInRoom> shown, ReportColumn<ExamInRoom> column) {
    return ReportColumn.<ExamInRoom>of(
            column.heading(), part -> shown.test(part) ? column.valueIn(part) : "")
        .unlessBlank();
  }

  private String seatOf(Sitting own) {
    return withSeats ? own.seat() : "";
  }

  private List<String> notes(Opening opening, List<ExamInRoom> here, List<ExamInRoom> listed) {
    Room room = opening.room();
    List<String> notes = new ArrayList<>();
    notes.add(
        Wording.joined(
            room.label().equals(room.id()) ? "" : room.id(),
            room.building(),
            room.campus(),
            Wording.count(here.size(), "exam"),
            listed.size() < here.size()
                ? ""
                : Wording.count(listed.stream().mapToInt(ExamInRoom::seats).sum(), "candidate")));
    int others = opening.exams().size() - here.size();
    if (others > 0) {
      notes.add("Also in this room, from other departments: " + Wording.count(others, "exam"));
    }
    List<Sitting> named = listed.stream().flatMap(part -> part.named().stream()).toList();
    if (named.stream().anyMatch(own -> !seatOf(own).isEmpty())) {
      notes.add(
          "Your seat is in bold after your id. If you are not listed, your own timetable has your room and seat.");
    } else if (!named.isEmpty() || listed.size() < here.size()) {
      notes.add("Your own timetable has your room and seat.");
    }
    return notes;
  }

  /** Sends a student who has come to the wrong hall of a divided exam to the right one. */
  private ReportTable<Division> divisions(ExamInRoom here) {
    PublicRooms where = publicRoomsOf(here);
    List<Division> rows = new ArrayList<>();

    for (int at = 0; at < where.rooms().size(); at++) {
      ExamInRoom part = where.rooms().get(at);
      boolean same = part.room().equals(here.room());

      String room = where.label(at, same ? any -> "This room" : selection.rooms()::full);
      rows.add(new Division(here.exam().id(), where.ranges().get(at), room, part.seats()));
    }
    return ReportTable.of(
            "Divisions",
            rows.size() > 1 ? rows : List.of(),
            List.of(
                ReportColumn.of("Student ids", Division::range).bold().unlessBlank(),
                ReportColumn.of("Room", Division::room),
                ReportColumn.of("Candidates", Division::seats)))
        .captioned(row -> Words.exam(row.exam) + " is divided");
  }

  /** Those known only by a count have no id to look for, so they are told their seats together. */
  private ReportTable<Integer> candidates(ExamInRoom part, int across) {
    List<PartlyBold> cells = new ArrayList<>();
    part.named().forEach(own -> cells.add(new PartlyBold(own.student(), seatOf(own))));
    int unnamed = part.seats() - cells.size();
    part.sittings().stream()
        .filter(own -> !own.named() && !own.seat().isEmpty())
        .sorted(Desks.ORDER)
        .forEach(own -> cells.add(new PartlyBold("", own.seat())));
    String others =
        unnamed == part.seats() && !cells.isEmpty()
            ? ", in any of these seats"
            : unnamed > 0 ? ", " + Wording.number(unnamed) + " not listed" : "";
    String caption =
        Wording.joined(
            Words.exam(part.exam().id()), Wording.count(part.seats(), "candidate") + others);
    return inRows(cells, across, caption);
  }

  private static ReportTable<Integer> inRows(List<PartlyBold> cells, int across, String caption) {
    List<ReportColumn<Integer>> columns =
        IntStream.range(0, across)
            .mapToObj(
                at ->
                    ReportColumn.<Integer>of(
                        "",
                        line ->
                            line * across + at < cells.size() ? cells.get(line * across + at) : ""))
            .toList();
    return ReportTable.of(
            "Candidates",
            IntStream.range(0, (cells.size() + across - 1) / across).boxed().toList(),
            columns)
        .headedBy(1)
        .captioned(line -> caption);
  }
}
