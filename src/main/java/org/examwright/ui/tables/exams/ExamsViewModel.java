package org.examwright.ui.tables.exams;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.examwright.model.Exam;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Words;
import org.examwright.score.advice.Adviser;
import org.examwright.ui.tables.form.TypedText;
import org.examwright.ui.tables.sheet.SheetColumn;
import org.examwright.ui.tables.sheet.SheetRow;
import org.examwright.ui.tables.sheet.SheetViewModel;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;

/** What the Exams page does besides editing cells. */
final class ExamsViewModel {
  private static final int FAULTS_NAMED = 3;

  record PlaceCheck(String words, boolean legal) {}

  private final Workspace workspace;
  private final ExamSheet content;
  private final SheetViewModel<ExamLine> sheet;

  ExamsViewModel(Services services) {
    workspace = services.workspace();
    content = new ExamSheet(workspace);
    sheet = new SheetViewModel<>(services, content, Page.EXAMS);
  }

  SheetViewModel<ExamLine> sheet() {
    return sheet;
  }

  List<SheetColumn<ExamLine>> placeColumns() {
    return content.place();
  }

  Problem problem() {
    return workspace.problem();
  }

  /** What would change if the text were the exam's list of students. */
  String enrolling(Exam exam, String text) {
    List<String> listed = TypedText.ids(text);
    Set<String> students = new HashSet<>(listed);
    long kept = exam.students().stream().filter(students::contains).count();
    long added = students.size() - kept;
    long removed = exam.students().size() - kept;
    int repeats = listed.size() - students.size();
    return Texts.get("exams.enrol.total", students.size())
        + (added == 0 ? "" : ", " + Texts.get("exams.enrol.added", added))
        + (removed == 0 ? "" : ", " + Texts.get("exams.enrol.removed", removed))
        + (repeats == 0 ? "" : ", " + Texts.get("exams.enrol.repeats", repeats));
  }

  void enrol(SheetRow<ExamLine> row, String text) {
    ExamLine line = row.item();
    sheet.replace(
        Texts.get("exams.enrol.step", Words.exam(line.id())),
        row,
        line.withExam(line.exam().withStudents(TypedText.ids(text))));
  }

  /** Where the exam would be, and the rules that it would break there. */
  PlaceCheck placing(ExamLine line) {
    Project after = Placing.apply(workspace.project(), List.of(line));
    String exam = Words.exam(line.id());
    Placement placement = after.timetable().placements().get(line.id());
    if (placement == null) {
      return new PlaceCheck(Texts.get("exams.place.outcome-unplaced", exam), true);
    }
    List<String> faults =
        new Adviser(after.problem(), workspace.timetable())
            .price(Map.of(line.id(), placement)).faults().stream()
                .map(fault -> fault.message(after.problem()))
                .distinct()
                .toList();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        Texts.get(
            "exams.place.outcome",
            exam,
            Words.place(line.id(), after.problem(), after.timetable())));
    sentences.addAll(faults.subList(0, Math.min(FAULTS_NAMED, faults.size())));
    if (faults.isEmpty()) {
      sentences.add(Texts.get("exams.place.no-fault"));
    } else if (faults.size() > FAULTS_NAMED) {
      sentences.add(Texts.get("exams.place.more-faults", faults.size() - FAULTS_NAMED));
    }
    return new PlaceCheck(String.join(". ", sentences), faults.isEmpty());
  }

  void place(SheetRow<ExamLine> row, ExamLine line) {
    sheet.replace(Texts.get("exams.place.title", Words.exam(line.id())), row, line);
  }

  /** Pins those that are placed, or unpins them if all are pinned. */
  void togglePins(List<SheetRow<ExamLine>> rows) {
    List<SheetRow<ExamLine>> placed =
        rows.stream().filter(row -> row.item().period() != null).toList();
    if (placed.isEmpty()) {
      workspace.say(Texts.get("exams.pin.none-placed"));
    } else if (placed.stream().allMatch(row -> row.item().pin() != null)) {
      sheet.changeEach(
          Texts.get("exams.pin.unpin-step", placed.size()), placed, line -> line.withPin(null));
    } else {
      sheet.changeEach(
          Texts.get("exams.pin.pin-step", placed.size()), placed, line -> line.withPin(Pin.BOTH));
    }
  }
}
