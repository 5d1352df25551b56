package org.examwright.io.export.report;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.io.export.content.Medium;
import org.examwright.io.export.content.PdfSection;
import org.examwright.io.export.content.Printout;
import org.examwright.io.export.content.ReportColumn;
import org.examwright.io.export.content.ReportTable;
import org.examwright.io.export.content.Wording;
import org.examwright.model.Exam;
import org.examwright.model.IdOrder;
import org.examwright.model.Opening;
import org.examwright.model.Room;
import org.examwright.model.Sitting;
import org.examwright.model.Words;

/**
 * The invigilators' papers for each opened room. Candidates sign the register and can see the plan,
 * so provisions have a last page to themselves.
 */
public final class RoomPacks implements Printout {
  /** The most candidates whose register needs no page of its own. */
  private static final int REGISTER_ON_COVER = 6;

  private static final int BOX = 52;
  private static final int SIGNATURE = 150;

  private record Finish(LocalDateTime time, List<Sitting> sittings) {
    String papers(int all) {
      List<String> codes =
          sittings.stream().map(own -> own.exam().id()).distinct().sorted(IdOrder.NATURAL).toList();
      return all > 1 && codes.size() == all ? "All" : String.join(", ", codes);
    }
  }

  private final Selection selection;
  private final DutyList dutyList;

  public RoomPacks(Selection selection) {
    this.selection = selection;
    dutyList = new DutyList(selection);
  }

  @Override
  public List<PdfSection> sections() {
    List<PdfSection> sections = new ArrayList<>();
    for (Opening opening : selection.openings()) {
      String room = selection.rooms().brief(opening.room());
      String name = Wording.joined(Wording.moment(opening.start()), room);
      List<Sitting> sittings = opening.sittings().stream().sorted(Desks.ORDER).toList();
      boolean small = sittings.size() <= REGISTER_ON_COVER && mayBeSigned(opening, sittings);
      sections.add(cover(opening, name, sittings, small));
      if (opening.room().plan().hasRows()
          && sittings.stream().anyMatch(own -> !own.seat().isEmpty())) {
        sections.addAll(
            Desks.plan(opening, selection.everyone(), name, Wording.joined("Seating plan", room)));
      }
      if (!small) {
        String subtitle =
            Wording.joined(
                Wording.longMoment(opening.start()), Wording.count(sittings.size(), "candidate"));
        sections.add(
            new PdfSection(
                PdfSection.Style.FORM,
                name,
                Wording.joined("Register", room),
                subtitle,
                List.of(),
                List.of(register(sittings))));
      }
      List<Sitting> provided = provided(sittings);
      if (!provided.isEmpty()) {
        sections.add(
            new PdfSection(
                PdfSection.Style.FORM,
                name,
                Wording.joined("Provisions", room),
                "Confidential: for the invigilators only",
                List.of(
                    "Keep this page out of candidates' sight, and return it to the exam office."),
                List.of(provisions(provided))));
      }
    }
    return sections;
  }

  /** Not a cover with notes for invigilators, or whose end times set a few candidates apart. */
  private static boolean mayBeSigned(Opening opening, List<Sitting> sittings) {
    int provided = provided(sittings).size();
    return (provided == 0 || provided == sittings.size())
        && opening.exams().stream().allMatch(exam -> exam.invigilatorNotes().isEmpty());
  }

  private static List<Sitting> provided(List<Sitting> sittings) {
    return sittings.stream()
        .filter(own -> !ArrangementsText.of(own.arrangements()).isEmpty())
        .toList();
  }

  private PdfSection cover(
      Opening opening, String name, List<Sitting> sittings, boolean withRegister) {
    Room room = opening.room();
    List<ExamInRoom> papers = ExamInRoom.in(opening);
    String about =
        Wording.joined(
            "Room pack",
            room.building(),
            room.campus(),
            Wording.count(opening.exams().stream().map(Exam::paperKey).distinct().count(), "paper"),
            Wording.count(sittings.size(), "candidate"),
            Wording.count(room.capacity(), "seat"));
    int provided = provided(sittings).size();
    List<String> alerts = new ArrayList<>(dutyList.warningsFor(opening));
    if (provided > 0) {
      alerts.add(
          "Read the provisions at the end of this pack before the start: they concern "
              + Wording.count(provided, "candidate"));
    }
    for (Opening other : selection.everyone().openingsIn(room.id())) {
      if (other.candidates() > 0
          && !other.start().equals(opening.start())
          && selection.problem().clock().overlap(other.time(), opening.time())) {
        alerts.add(
            "Other candidates are in this room "
                + Wording.hours(other.start(), other.end())
                + ", with a pack of their own");
      }
    }
    return new PdfSection(
        PdfSection.Style.COVER,
        name,
        selection.rooms().brief(room),
        Wording.longDay(opening.start().toLocalDate())
            + ", "
            + Wording.hours(opening.start(), opening.end()),
        List.of(about),
        List.of(
            finishes(opening, sittings),
            papers(papers, room),
            notes(papers),
            invigilators(opening),
            register(withRegister ? sittings : List.of()).captioned(own -> "Register")),
        alerts);
  }

  private ReportTable<ExamInRoom> papers(List<ExamInRoom> papers, Room room) {
    return ReportTable.of(
            "Papers",
            papers,
            List.of(
                ReportColumn.<ExamInRoom>of("Exam", part -> part.exam().id()).bold(),
                ReportColumn.of("Title", this::title).unlessBlank(),
                ReportColumn.of("Length", part -> Words.duration(part.exam().minutes())),
                Desks.whereIn(room),
                ReportColumn.of("Candidates", part -> part.sittings().size()),
                ReportColumn.toWriteIn("Present", BOX),
                ReportColumn.toWriteIn("Scripts", BOX)))
        .captioned(part -> "Papers");
  }

  private String title(ExamInRoom part) {
    Exam exam = part.exam();
    int number = part.sittings().isEmpty() ? 1 : part.sittings().get(0).number();
    List<String> alike =
        selection.problem().samePaper(exam).stream()
            .map(Exam::id)
            .filter(code -> !code.equals(exam.id()))
            .toList();
    return Wording.lines(
        exam.name(),
        alike.isEmpty() ? "" : "The same paper as " + String.join(", ", alike),
        number > 1 ? "Sitting " + number : "",
        exam.staff().isEmpty() ? "" : "Staff: " + String.join(", ", exam.staff()));
  }

  private static ReportTable<Exam> notes(List<ExamInRoom> papers) {
    return ReportTable.of(
            "Notes",
            papers.stream()
                .map(ExamInRoom::exam)
                .filter(exam -> !exam.notes().isEmpty() || !exam.invigilatorNotes().isEmpty())
                .toList(),
            List.of(
                ReportColumn.of("Exam", Exam::id).bold(),
                ReportColumn.of("For candidates", Exam::notes).unlessBlank(),
                ReportColumn.of("For invigilators", Exam::invigilatorNotes).unlessBlank()))
        .captioned(exam -> "Notes");
  }

  private static ReportTable<Finish> finishes(Opening opening, List<Sitting> sittings) {
    int papers = opening.exams().size();
    List<Finish> finishes = new ArrayList<>();
    sittings.stream()
        .collect(Collectors.groupingBy(Sitting::end, TreeMap::new, Collectors.toList()))
        .forEach((time, leaving) -> finishes.add(new Finish(time, leaving)));
    return ReportTable.of(
            "End times",
            finishes,
            List.of(
                ReportColumn.<Finish>of("Ends", finish -> Wording.end(opening.start(), finish.time))
                    .bold(),
                ReportColumn.of("Papers", finish -> finish.papers(papers)),
                ReportColumn.of("Candidates", finish -> finish.sittings.size()),
                ReportColumn.toWriteIn("Actual end", 2 * BOX)))
        .captioned(finish -> "End times");
  }

  /** A post that nobody has yet gets a line to be filled in by hand. */
  private ReportTable<Integer> invigilators(Opening opening) {
    List<String> names =
        new ArrayList<>(dutyList.in(opening).stream().map(DutyList::name).toList());
    names.addAll(Collections.nCopies(Math.max(0, dutyList.needed(opening) - names.size()), ""));
    String caption =
        Wording.joined(
            "Invigilators",
            dutyList.hasRota()
                ? dutyList.shortfall(opening.start(), opening.room().id())
                : dutyList.needed(opening) + " needed");
    int across = names.size() > 2 ? 2 : 1;
    List<ReportColumn<Integer>> columns = new ArrayList<>();
    IntStream.range(0, across)
        .forEach(
            at -> {
              columns.add(
                  ReportColumn.<Integer>of(
                          "Name",
                          line ->
                              line * across + at < names.size()
                                  ? names.get(line * across + at)
                                  : "")
                      .withRoomToWrite(2 * BOX));
              columns.add(ReportColumn.toWriteIn("Signature", 2 * BOX));
            });
    return ReportTable.of(
            "Invigilators",
            IntStream.range(0, (names.size() + across - 1) / across).boxed().toList(),
            columns)
        .captioned(line -> caption);
  }

  private ReportTable<Sitting> register(List<Sitting> sittings) {
    List<ReportColumn<Sitting>> columns = who();
    columns.add(ReportColumn.of("Present", own -> ReportColumn.TICK_BOX));
    columns.add(ReportColumn.toWriteIn("Signature", SIGNATURE));
    if (!sittings.stream().allMatch(Sitting::named)) {
      columns.set(1, columns.get(1).withRoomToWrite(SIGNATURE));
    }
    return ReportTable.of("Register", sittings, columns);
  }

  private ReportTable<Sitting> provisions(List<Sitting> provided) {
    List<ReportColumn<Sitting>> columns = who();
    columns.add(
        ReportColumn.<Sitting>of("Ends", own -> Wording.end(own.start(), own.end())).bold());
    columns.add(
        ReportColumn.<Sitting>of(
                "Added",
                own ->
                    own.minutes() > own.exam().minutes()
                        ? Words.duration(own.minutes() - own.exam().minutes())
                        : "")
            .unlessBlank());
    columns.add(ReportColumn.of("Provisions", own -> ArrangementsText.of(own.arrangements())));
    return ReportTable.of(
        "Provisions",
        provided.stream().sorted(Comparator.comparing(Sitting::end)).toList(),
        columns);
  }

  private List<ReportColumn<Sitting>> who() {
    return new ArrayList<>(
        List.of(
            ReportColumn.of("Seat", Sitting::seat).bold().unlessBlank(),
            ReportColumn.of("Student", Sitting::student),
            ReportColumn.<Sitting>of("Name", own -> selection.nameOf(own.student())).unlessBlank(),
            ReportColumn.of("Exam", own -> own.exam().id())));
  }

  @Override
  public List<String> warnings(Medium medium) {
    return Stream.concat(selection.warnOfMissingSeats().stream(), dutyList.warnings().stream())
        .toList();
  }
}
