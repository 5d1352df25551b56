package org.examwright.io.export.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.io.export.content.Medium;
import org.examwright.io.export.content.PdfSection;
import org.examwright.io.export.content.Publication;
import org.examwright.io.export.content.ReportColumn;
import org.examwright.io.export.content.ReportTable;
import org.examwright.io.export.content.Wording;
import org.examwright.model.Changes;
import org.examwright.model.Exam;
import org.examwright.model.IdOrder;
import org.examwright.model.Sitting;
import org.examwright.model.SittingChange;
import org.examwright.model.Words;
import org.jspecify.annotations.Nullable;

/** The exams that differ from an earlier edition, and the students and invigilators to tell. */
public final class ChangesReport implements Publication {
  private final Selection selection;
  private final Selection earlier;
  private final String since;
  private final boolean seats;
  private final UnaryOperator<String> links;
  private final Changes changes;
  private final int seatsNotShown;
  private final List<DutyChange> duties;
  private final Map<TimetableChange, List<TimetableChange>> studentsByExam = new LinkedHashMap<>();

  /**
   * @param since the name of the earlier edition, or empty for a timetable from another file
   * @param seats whether a new desk in the same room counts; a CSV file has no column to show it
   * @param links the address of a student's page on the site, or a blank
   */
  public ChangesReport(
      Selection selection,
      Selection earlier,
      String since,
      boolean seats,
      UnaryOperator<String> links) {
    this.links = links;
    this.selection = selection;
    this.earlier = earlier;
    this.since = since;
    this.seats = seats;
    Changes all = Changes.between(earlier.everyone(), selection.everyone()).only(this::isCovered);
    changes = seats ? all : all.withoutSeats();
    seatsNotShown = all.all().size() - changes.all().size();
    // Only a project keeps a rota, so another file's lack of one says nothing.
    boolean rotaUnknown = since.isEmpty() && earlier.everyone().timetable().duties().isEmpty();
    duties = rotaUnknown ? List.of() : DutyChange.between(earlier, selection);
    Map<String, List<SittingChange>> byExam =
        changes.all().stream()
            .collect(Collectors.groupingBy(change -> change.sitting().exam().id()));
    Map<String, Exam> exams = new TreeMap<>(IdOrder.NATURAL);
    earlier.problem().exams().forEach(exam -> exams.put(exam.id(), exam));
    selection.problem().exams().forEach(exam -> exams.put(exam.id(), exam));
    exams.values().stream()
        .filter(selection::covers)
        .forEach(exam -> compare(exam, byExam.getOrDefault(exam.id(), List.of())));
  }

  /** One day's report has whatever left that day or came to it. */
  private boolean isCovered(SittingChange change) {
    return selection.covers(change.sitting().exam())
        && Stream.of(change.was(), change.now())
            .anyMatch(own -> own != null && selection.covers(own.start()));
  }

  private void compare(Exam exam, List<SittingChange> own) {
    List<TimetableChange> students =
        own.stream()
            .filter(change -> change.sitting().named())
            .map(
                change ->
                    new TimetableChange(
                        exam,
                        change.sitting().student(),
                        slot(earlier, change.was()),
                        slot(selection, change.now())))
            .toList();
    TimetableChange whole =
        new TimetableChange(exam, "", slot(earlier, exam), slot(selection, exam));
    if (counts(whole)
        || own.stream().anyMatch(change -> change.sitting().named() || change.isMove())) {
      studentsByExam.put(whole, students);
    }
  }

  private boolean counts(TimetableChange change) {
    return change.isReal()
        && Stream.of(change.was(), change.now())
            .anyMatch(slot -> slot != null && selection.covers(slot.start()));
  }

  private static TimetableChange.@Nullable Slot slot(Selection edition, Exam exam) {
    return edition
        .placed(exam.id())
        .map(placed -> TimetableChange.Slot.of(placed, edition))
        .orElse(null);
  }

  private static TimetableChange.@Nullable Slot slot(Selection edition, @Nullable Sitting own) {
    return own == null ? null : TimetableChange.Slot.of(own, edition.rooms());
  }

  /** An exam whose candidates have no ids has a row with no student, so that it is not missed. */
  @Override
  public ReportTable<?> mainTable() {
    List<TimetableChange> rows = new ArrayList<>();
    studentsByExam.forEach(
        (exam, students) -> rows.addAll(students.isEmpty() ? List.of(exam) : students));
    rows.sort(Comparator.comparing(TimetableChange::student, IdOrder.NATURAL));
    List<ReportColumn<TimetableChange>> columns = new ArrayList<>();
    columns.add(ReportColumn.of("Student", TimetableChange::student).bold());
    columns.add(
        ReportColumn.<TimetableChange>of("Name", change -> selection.nameOf(change.student()))
            .unlessBlank());
    columns.add(ReportColumn.of("Exam", change -> change.exam().id()));
    columns.addAll(differences());
    return ReportTable.of("Students", rows, columns).captioned(change -> "Students to tell");
  }

  private ReportTable<TimetableChange> exams() {
    List<ReportColumn<TimetableChange>> columns = new ArrayList<>();
    columns.add(ReportColumn.<TimetableChange>of("Exam", change -> change.exam().id()).bold());
    columns.add(
        ReportColumn.<TimetableChange>of("Title", change -> change.exam().name()).unlessBlank());
    columns.addAll(differences());
    columns.add(
        ReportColumn.of(
            "Students", change -> studentsByExam.getOrDefault(change, List.of()).size()));
    return ReportTable.of("Exams", List.copyOf(studentsByExam.keySet()), columns)
        .captioned(change -> "Exams");
  }

  private static List<ReportColumn<TimetableChange>> differences() {
    List<ReportColumn<TimetableChange>> columns = new ArrayList<>();
    columns.add(
        ReportColumn.of(
            "Change", change -> change.isReal() ? change.kind() : "Candidates changed"));
    columns.addAll(side("Old", "Was", change -> Optional.ofNullable(change.was())));
    columns.addAll(side("New", "Now", change -> Optional.ofNullable(change.now())));
    return columns;
  }

  private static List<ReportColumn<TimetableChange>> side(
      String side, String printed, Function<TimetableChange, Optional<TimetableChange.Slot>> slot) {
    return List.of(
        part(side + " date", slot, at -> at.start().toLocalDate()).notPrinted(),
        part(side + " start", slot, at -> at.start().toLocalTime()).notPrinted(),
        part(side + " minutes", slot, TimetableChange.Slot::minutes).notPrinted(),
        part(side + " room", slot, at -> String.join("|", at.rooms())).notPrinted(),
        part(side + " seat", slot, TimetableChange.Slot::seat).only(Medium.XLSX).unlessBlank(),
        ReportColumn.of(
                printed, slot.andThen(at -> at.map(TimetableChange.Slot::words).orElse("—")))
            .only(Medium.PDF));
  }

  private static ReportColumn<TimetableChange> part(
      String heading,
      Function<TimetableChange, Optional<TimetableChange.Slot>> slot,
      Function<TimetableChange.Slot, Object> value) {
    return ReportColumn.of(heading, slot.andThen(at -> at.map(value).orElse("")));
  }

  @Override
  public List<ReportTable<?>> sheets() {
    return Stream.concat(tables().stream(), Stream.of(new Letters(changes, duties).table(links)))
        .toList();
  }

  private List<ReportTable<?>> tables() {
    return duties.isEmpty()
        ? List.of(exams(), mainTable())
        : List.of(exams(), mainTable(), DutyChange.table(duties));
  }

  @Override
  public List<PdfSection> sections() {
    long students = changes.students();
    long invigilators = duties.stream().map(DutyChange::person).distinct().count();
    String subtitle =
        studentsByExam.isEmpty() && duties.isEmpty()
            ? "Nothing has changed"
            : Wording.count(studentsByExam.size(), "exam")
                + " changed, affecting "
                + Wording.count(students, "student")
                + (invigilators == 0 ? "" : " and " + Wording.count(invigilators, "invigilator"));
    String title = "Changes to the exam timetable" + (since.isEmpty() ? "" : " since " + since);
    return List.of(PdfSection.of(PdfSection.Style.WIDE, title, subtitle, tables()));
  }

  @Override
  public List<String> warnings(Medium medium) {
    List<String> warnings = new ArrayList<>(since.isEmpty() ? gapsInEarlierFile() : List.of());
    int unnamed = changes.moves().only(change -> !change.sitting().named()).students();
    if (unnamed > 0) {
      warnings.add(
          Words.count(unnamed, "student who has moved is", "students who have moved are")
              + " known only by a count, and must be told through their class");
    }
    if (seatsNotShown > 0) {
      warnings.add(
          Words.count(seatsNotShown, "candidate has", "candidates have")
              + " only a new seat, which a CSV file has no column for. A workbook lists them");
    }
    long unreachable = medium == Medium.XLSX ? new Letters(changes, duties).withoutAddress() : 0;
    if (unreachable > 0) {
      warnings.add(
          Words.count(unreachable, "person to tell has", "people to tell have")
              + " no e-mail address");
    }
    return warnings;
  }

  private List<String> gapsInEarlierFile() {
    boolean unknown =
        earlier.everyone().all().anyMatch(own -> own.room() == null && own.exam().needsRoom());
    String remedy = ". Only a project file keeps everyone's room and seat";
    if (unknown) {
      return List.of(
          "The earlier timetable gives some candidates no room, so theirs is listed as new"
              + remedy);
    }
    return seats
            && selection.everyone().timetable().isSeated()
            && !earlier.everyone().timetable().isSeated()
        ? List.of("The earlier timetable has no seats, so a change of seat is not listed" + remedy)
        : List.of();
  }
}
