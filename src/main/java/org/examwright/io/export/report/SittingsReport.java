package org.examwright.io.export.report;

import java.util.List;
import org.examwright.io.export.content.Medium;
import org.examwright.io.export.content.Publication;
import org.examwright.io.export.content.ReportColumn;
import org.examwright.io.export.content.ReportTable;
import org.examwright.model.Exam;
import org.examwright.model.Sitting;
import org.examwright.model.Words;

/** A row for each candidate and exam, for other systems to read. */
public record SittingsReport(Selection selection) implements Publication {
  @Override
  public ReportTable<?> mainTable() {
    return ReportTable.of(
        "Sittings",
        selection.sittings().toList(),
        List.of(
            ReportColumn.of("Student", Sitting::student),
            ReportColumn.of("Exam", own -> own.exam().id()),
            ReportColumn.of("Date", own -> own.start().toLocalDate()),
            ReportColumn.of("Start", own -> own.start().toLocalTime()),
            ReportColumn.of("Minutes", Sitting::minutes),
            ReportColumn.of("Room", Sitting::roomId),
            ReportColumn.of("Seat", Sitting::seat),
            ReportColumn.of("Sitting", Sitting::number)));
  }

  @Override
  public List<String> warnings(Medium medium) {
    List<String> unplaced = selection.unplaced().stream().map(Exam::id).toList();
    return unplaced.isEmpty()
        ? List.of()
        : List.of("Unplaced exams have no sittings to list: " + Words.exams(unplaced));
  }
}
