package org.examwright.io.export.report;

import java.util.List;
import org.examwright.io.export.content.Column;
import org.examwright.io.export.content.Medium;
import org.examwright.io.export.content.Publication;
import org.examwright.io.export.content.Table;
import org.examwright.model.Exam;
import org.examwright.model.Sitting;
import org.examwright.model.Words;

/** A row for each candidate and exam, for other systems to read. */
public record SittingsReport(Selection selection) implements Publication {
  @Override
  public Table<?> mainTable() {
    return Table.of(
        "Sittings",
        selection.sittings().toList(),
        List.of(
            Column.of("Student", Sitting::student),
            Column.of("Exam", own -> own.exam().id()),
            Column.of("Date", own -> own.start().toLocalDate()),
            Column.of("Start", own -> own.start().toLocalTime()),
            Column.of("Minutes", Sitting::minutes),
            Column.of("Room", Sitting::roomId),
            Column.of("Seat", Sitting::seat),
            Column.of("Sitting", Sitting::number)));
  }

  @Override
  public List<String> warnings(Medium medium) {
    List<String> unplaced = selection.unplaced().stream().map(Exam::id).toList();
    return unplaced.isEmpty()
        ? List.of()
        : List.of("Unplaced exams have no sittings to list: " + Words.exams(unplaced));
  }
}
