package org.examwright.ui.tables.arrangements;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.examwright.io.sheet.AddedTimes;
import org.examwright.model.Arrangements;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.ui.tables.form.TypedText;
import org.examwright.ui.tables.sheet.SheetColumn;
import org.examwright.ui.tables.sheet.SheetContent;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Workspace;

/** The table of the students who have arrangements. One who is left with none drops out of it. */
public final class ArrangementSheet implements SheetContent<StudentLine> {
  private final ArrangementsViewModel model;
  private final SheetColumn<StudentLine> unavailable;
  private final List<SheetColumn<StudentLine>> columns;

  public ArrangementSheet(Workspace workspace) {
    model = new ArrangementsViewModel(workspace);
    unavailable =
        part(
            SheetColumn.when(
                "arrangements.column.unavailable",
                workspace,
                Arrangements::unavailable,
                Arrangements::withUnavailable));
    columns =
        List.of(
            SheetColumn.text("arrangements.column.student", StudentLine::student)
                .editedBy((line, text) -> new StudentLine(model.student(text), line.arrangements()))
                .alsoCalled("id"),
            SheetColumn.<StudentLine>text(
                    "arrangements.column.name", line -> model.nameOf(line.student()))
                .optional(),
            part(
                SheetColumn.<Arrangements>text(
                        "arrangements.column.extra-time", own -> own.extraTime().text())
                    .editedBy((own, text) -> own.withExtraTime(AddedTimes.parse(text, false)))),
            part(
                SheetColumn.<Arrangements>text(
                        "arrangements.column.rest-breaks", own -> own.restBreaks().text())
                    .editedBy((own, text) -> own.withRestBreaks(AddedTimes.parse(text, true)))),
            part(
                SheetColumn.list("arrangements.column.needs", Arrangements::needs)
                    .editedBy(
                        (own, text) ->
                            own.withNeeds(TypedText.features(text, workspace.problem())))),
            part(
                SheetColumn.numberOrBlank(
                    "arrangements.column.room-limit",
                    Arrangements::roomLimit,
                    Arrangements::withRoomLimit)),
            unavailable,
            SheetColumn.<StudentLine>text(
                    "arrangements.column.email",
                    line -> workspace.problem().studentEmails().getOrDefault(line.student(), ""))
                .optional(),
            SheetColumn.<StudentLine>text(
                    "arrangements.column.note", line -> model.fault(line).orElse(""))
                .optional());
  }

  private static SheetColumn<StudentLine> part(SheetColumn<Arrangements> column) {
    return column.within(StudentLine::arrangements, StudentLine::with);
  }

  SheetColumn<StudentLine> unavailable() {
    return unavailable;
  }

  @Override
  public String phrases() {
    return "arrangements.sheet";
  }

  @Override
  public List<StudentLine> items(Project project) {
    return project.problem().arrangements().entrySet().stream()
        .map(own -> new StudentLine(own.getKey(), own.getValue()))
        .toList();
  }

  @Override
  public List<SheetColumn<StudentLine>> columns() {
    return columns;
  }

  @Override
  public List<SheetColumn<StudentLine>> identity() {
    return columns.subList(0, 1);
  }

  @Override
  public Object key(StudentLine line) {
    return line.student();
  }

  @Override
  public String name(StudentLine line) {
    return line.student();
  }

  @Override
  public StudentLine fresh(List<StudentLine> others, Problem problem) {
    return new StudentLine("", Arrangements.NONE);
  }

  @Override
  public Problem keeping(Problem problem, List<StudentLine> kept) {
    Map<String, Arrangements> all = new HashMap<>();
    for (StudentLine line : kept) {
      if (line.student().isEmpty()) {
        throw new InvalidValueException(Texts.get("arrangements.no-student"));
      }
      if (all.put(line.student(), line.arrangements()) != null) {
        throw new InvalidValueException(Texts.get("arrangements.twice", line.student()));
      }
    }
    return problem.withArrangements(all);
  }

  @Override
  public boolean isAlarming(StudentLine line) {
    return model.fault(line).isPresent();
  }
}
