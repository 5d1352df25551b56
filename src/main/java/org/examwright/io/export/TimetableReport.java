package org.examwright.io.export;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.examwright.model.Exam;

/** Every exam, day by day, followed by the grid. */
record TimetableReport(Roll roll) implements Publication {
  @Override
  public Table<Share> mainTable() {
    return Table.of(
        "By day",
        roll.shares(),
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

  /** The form that the other commands read back. */
  @Override
  public void writeCsv(OutputStream out, Job job) throws IOException {
    job.step();
    TimetableCsv.write(roll.problem(), roll.timetable(), out);
    job.wrote(roll.shares().size(), "row");
  }

  @Override
  public List<Table<?>> sheets() {
    List<Table<?>> sheets = new ArrayList<>(List.of(mainTable(), new GridReport(roll).mainTable()));
    if (!roll.unplaced().isEmpty()) {
      sheets.add(unplaced());
    }
    return sheets;
  }

  @Override
  public List<Chapter> chapters() {
    List<Chapter> chapters = new ArrayList<>();
    chapters.add(
        Chapter.of(Chapter.Style.LIST, "Exam timetable", extent(), List.of(byDay(), unplaced())));
    chapters.addAll(new GridReport(roll).chapters());
    return chapters;
  }

  private String extent() {
    List<Sitting> sittings = roll.sittings();
    if (sittings.isEmpty()) {
      return "No exam is placed";
    }
    LocalDate first = sittings.get(0).period().date();
    LocalDate last = sittings.get(sittings.size() - 1).period().date();
    return Wording.joined(
        Wording.longDay(first) + (first.equals(last) ? "" : " to " + Wording.longDay(last)),
        Wording.count(sittings.size(), "exam"));
  }

  private Table<Sitting> byDay() {
    return Table.of(
            "By day",
            roll.sittings(),
            List.of(
                Column.<Sitting>of("Time", Wording::hours),
                Column.<Sitting>of("Exam", sitting -> sitting.exam().id()).bold(),
                Column.<Sitting>of("Title", sitting -> sitting.exam().name()).unlessBlank(),
                Column.<Sitting>of("Room", this::rooms),
                Column.<Sitting>of("Seats", sitting -> sitting.placement().seats())))
        .captioned(sitting -> Wording.longDay(sitting.period().date()));
  }

  private String rooms(Sitting sitting) {
    return roll.sharesOf(sitting.exam()).stream()
        .map(
            share ->
                Wording.room(share.room())
                    + (share.isSplit() && !share.range().isEmpty() ? ":\n" + share.range() : ""))
        .collect(Collectors.joining("\n"));
  }

  private Table<Exam> unplaced() {
    return Table.of(
            Wording.NOT_ARRANGED,
            roll.unplaced(),
            List.of(
                Column.<Exam>of("Exam", Exam::id).bold(),
                Column.<Exam>of("Title", Exam::name).unlessBlank(),
                Column.<Exam>of("Minutes", Exam::minutes),
                Column.<Exam>of("Candidates", Exam::size)))
        .captioned(exam -> Wording.NOT_ARRANGED);
  }
}
