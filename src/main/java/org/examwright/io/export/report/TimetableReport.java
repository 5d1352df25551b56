package org.examwright.io.export.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.examwright.io.export.content.Column;
import org.examwright.io.export.content.Publication;
import org.examwright.io.export.content.Section;
import org.examwright.io.export.content.Table;
import org.examwright.io.export.content.Wording;
import org.examwright.model.Exam;

/** Every exam, day by day, followed by the grid. */
public record TimetableReport(Selection selection) implements Publication {
  @Override
  public Table<Share> mainTable() {
    return Table.of(
        "By day",
        selection.shares(),
        List.of(
            Column.<Share>of("Exam", share -> share.exam().id()),
            Column.<Share>of("Title", share -> share.exam().name()).unlessBlank(),
            Column.<Share>of("Department", share -> share.exam().department()).unlessBlank(),
            Column.<Share>of("Date", share -> share.period().date()),
            Column.<Share>of("Start", share -> share.period().start()),
            Column.<Share>of("End", share -> share.sitting().end().toLocalTime()),
            Column.<Share>of("Minutes", share -> share.exam().minutes()),
            Column.<Share>of("Room", share -> share.room().id()),
            Column.<Share>of("Room name", share -> share.room().name()).unlessBlank(),
            Column.<Share>of("Building", share -> share.room().building()).unlessBlank(),
            Column.<Share>of("Seats", Share::seats),
            Column.<Share>of("Id range", share -> share.isSplit() ? share.range() : "")
                .unlessBlank()));
  }

  @Override
  public List<Table<?>> sheets() {
    List<Table<?>> sheets =
        new ArrayList<>(List.of(mainTable(), new GridReport(selection).mainTable()));
    if (!selection.unplaced().isEmpty()) {
      sheets.add(unplaced());
    }
    return sheets;
  }

  @Override
  public List<Section> sections() {
    List<Section> sections = new ArrayList<>();
    sections.add(
        Section.of(Section.Style.LIST, "Exam timetable", extent(), List.of(byDay(), unplaced())));
    sections.addAll(new GridReport(selection).sections());
    return sections;
  }

  private String extent() {
    List<PlacedExam> sittings = selection.sittings();
    if (sittings.isEmpty()) {
      return "No exam is placed";
    }
    LocalDate first = sittings.get(0).period().date();
    LocalDate last = sittings.get(sittings.size() - 1).period().date();
    return Wording.joined(
        Wording.longDay(first) + (first.equals(last) ? "" : " to " + Wording.longDay(last)),
        Wording.count(sittings.size(), "exam"));
  }

  private Table<PlacedExam> byDay() {
    return Table.of(
            "By day",
            selection.sittings(),
            List.of(
                Column.<PlacedExam>of("Time", PlacedExam::hours),
                Column.<PlacedExam>of("Exam", sitting -> sitting.exam().id()).bold(),
                Column.<PlacedExam>of("Title", sitting -> sitting.exam().name()).unlessBlank(),
                Column.<PlacedExam>of("Room", this::rooms),
                Column.<PlacedExam>of("Seats", sitting -> sitting.placement().seats())))
        .captioned(sitting -> Wording.longDay(sitting.period().date()));
  }

  private String rooms(PlacedExam sitting) {
    return selection.sharesOf(sitting.exam()).stream()
        .map(
            share ->
                Wording.room(share.room())
                    + (share.isSplit() && !share.range().isEmpty() ? ":\n" + share.range() : ""))
        .collect(Collectors.joining("\n"));
  }

  private Table<Exam> unplaced() {
    return Table.of(
            Wording.NOT_ARRANGED,
            selection.unplaced(),
            List.of(
                Column.<Exam>of("Exam", Exam::id).bold(),
                Column.<Exam>of("Title", Exam::name).unlessBlank(),
                Column.<Exam>of("Minutes", Exam::minutes),
                Column.<Exam>of("Candidates", Exam::size)))
        .captioned(exam -> Wording.NOT_ARRANGED);
  }
}
