package org.examwright.io.export.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.examwright.io.export.content.Column;
import org.examwright.io.export.content.Publication;
import org.examwright.io.export.content.Section;
import org.examwright.io.export.content.Table;
import org.examwright.io.export.content.Wording;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Words;

/** Each room in each period: its exams, and who sits them there. */
public final class DoorSheets implements Publication {
  private static final int MOST_IDS_ACROSS = 10;
  private static final int LETTERS_ACROSS = 80;

  private record Door(Period period, Room room) {
    static Door of(Share share) {
      return new Door(share.period(), share.room());
    }
  }

  /** A student, or with an empty id the candidates known only as a head count. */
  private record Candidate(Share share, String student, int seats) {}

  private final Selection selection;
  private final List<Share> shares;

  public DoorSheets(Selection selection) {
    this.selection = selection;
    Problem problem = selection.problem();
    shares =
        selection.shares().stream()
            .sorted(
                Comparator.comparing(Share::period, Period.BY_START)
                    .thenComparingInt(share -> problem.roomPosition(share.room().id())))
            .toList();
  }

  @Override
  public Table<?> mainTable() {
    List<Candidate> candidates = new ArrayList<>();
    for (Share share : shares) {
      share.students().forEach(student -> candidates.add(new Candidate(share, student, 1)));
      if (share.seats() > share.students().size()) {
        candidates.add(new Candidate(share, "", share.seats() - share.students().size()));
      }
    }
    return Table.of(
        "Candidates",
        candidates,
        List.of(
            Column.<Candidate>of("Date", row -> row.share.period().date()),
            Column.<Candidate>of("Start", row -> row.share.period().start()),
            Column.<Candidate>of("Room", row -> row.share.room().id()),
            Column.<Candidate>of("Exam", row -> row.share.exam().id()),
            Column.<Candidate>of("Minutes", row -> row.share.exam().minutes()),
            Column.<Candidate>of("Student", Candidate::student),
            Column.<Candidate>of("Name", row -> selection.nameOf(row.student)).unlessBlank(),
            Column.<Candidate>of("Seats", Candidate::seats)));
  }

  @Override
  public List<Table<?>> sheets() {
    Table<Share> summary =
        Table.of(
            "Rooms",
            shares,
            List.of(
                Column.<Share>of("Date", share -> share.period().date()),
                Column.<Share>of("Start", share -> share.period().start()),
                Column.<Share>of("Room", share -> share.room().id()),
                Column.<Share>of("Room name", share -> share.room().name()).unlessBlank(),
                Column.<Share>of("Capacity", share -> share.room().seats()),
                Column.<Share>of("Exam", share -> share.exam().id()),
                Column.<Share>of("Title", share -> share.exam().name()).unlessBlank(),
                Column.<Share>of("End", share -> share.sitting().end().toLocalTime()),
                Column.<Share>of("Candidates", Share::seats),
                Column.<Share>of("First id", Share::firstStudent),
                Column.<Share>of("Last id", Share::lastStudent)));
    return List.of(summary, mainTable());
  }

  @Override
  public List<Section> sections() {
    Map<Door, List<Share>> everyone = byDoor(selection.whole().shares());
    List<Section> sections = new ArrayList<>();
    byDoor(shares)
        .forEach(
            (door, here) -> sections.add(sheet(door, here, everyone.getOrDefault(door, here))));
    return sections;
  }

  private static Map<Door, List<Share>> byDoor(List<Share> shares) {
    return shares.stream()
        .collect(Collectors.groupingBy(Door::of, LinkedHashMap::new, Collectors.toList()));
  }

  private Section sheet(Door door, List<Share> here, List<Share> everyone) {
    List<Table<?>> tables = new ArrayList<>();
    tables.add(
        Table.of(
            "Exams",
            here,
            List.of(
                Column.<Share>of("Exam", share -> share.exam().id()).bold(),
                Column.<Share>of("Title", share -> share.exam().name()).unlessBlank(),
                Column.<Share>of("Time", share -> share.sitting().hours()),
                Column.<Share>of("Candidates", Share::seats))));
    tables.add(divisions(here));
    int longestId =
        here.stream()
            .flatMap(share -> share.students().stream())
            .mapToInt(String::length)
            .max()
            .orElse(0);
    int across = Math.max(1, Math.min(MOST_IDS_ACROSS, LETTERS_ACROSS / (longestId + 2)));
    here.forEach(share -> tables.add(candidates(share, across)));

    Room room = door.room;
    List<String> notes = new ArrayList<>();
    notes.add(
        Wording.joined(
            room.name().isEmpty() || room.name().equals(room.id()) ? "" : room.id(),
            room.building(),
            Wording.count(here.size(), "exam"),
            Wording.count(seats(here), "candidate"),
            Wording.count(room.seats(), "seat")));
    if (everyone.size() > here.size()) {
      notes.add(
          "Also in this room, from other departments: "
              + Wording.count(everyone.size() - (long) here.size(), "exam")
              + " with "
              + Wording.count(seats(everyone) - seats(here), "candidate"));
    }
    String start = Wording.time(door.period.start());
    return new Section(
        Section.Style.NOTICE,
        Wording.joined(Wording.day(door.period.date()) + " " + start, Wording.room(room)),
        Wording.room(room),
        Wording.longDay(door.period.date()) + ", " + start,
        notes,
        tables);
  }

  private static long seats(List<Share> shares) {
    return shares.stream().mapToLong(Share::seats).sum();
  }

  /** Sends a student who has come to the wrong room of a split exam to the right one. */
  private Table<Share> divisions(List<Share> here) {
    List<Share> parts =
        here.stream()
            .filter(Share::isSplit)
            .flatMap(share -> selection.sharesOf(share.exam()).stream())
            .toList();
    return Table.of(
            "Divisions",
            parts,
            List.of(
                Column.<Share>of("Student ids", Share::range).bold().unlessBlank(),
                Column.<Share>of(
                    "Room",
                    share -> here.contains(share) ? "This room" : Wording.place(share.room())),
                Column.<Share>of("Candidates", Share::seats)))
        .captioned(share -> Words.exam(share.exam().id()) + " is divided between rooms");
  }

  /** Ids only: a door is public, and a name beside an id would undo anonymous marking. */
  private static Table<Integer> candidates(Share share, int across) {
    List<String> ids = share.students();
    List<Column<Integer>> columns =
        IntStream.range(0, across)
            .mapToObj(
                at ->
                    Column.<Integer>of(
                        "",
                        line -> line * across + at < ids.size() ? ids.get(line * across + at) : ""))
            .toList();
    int unnamed = share.seats() - ids.size();
    String caption =
        Wording.joined(
            Words.exam(share.exam().id()),
            Wording.count(share.seats(), "candidate")
                + (unnamed > 0 ? ", " + Wording.number(unnamed) + " not listed" : ""));
    return Table.of(
            "Candidates",
            IntStream.range(0, (ids.size() + across - 1) / across).boxed().toList(),
            columns)
        .captioned(line -> caption);
  }
}
