package org.examwright.io.export.report;

import java.util.Comparator;
import java.util.List;
import org.examwright.io.export.content.PdfSection;
import org.examwright.io.export.content.Publication;
import org.examwright.io.export.content.ReportColumn;
import org.examwright.io.export.content.ReportTable;
import org.examwright.io.export.content.Wording;
import org.examwright.model.IdOrder;
import org.examwright.model.Words;
import org.examwright.score.Reply;

/** The reply to each request. It leaves out the note, which may be about someone's health. */
public record RequestsReport(Selection selection, List<Reply> replies) implements Publication {
  private List<Reply> covered() {
    return replies.stream()
        .filter(reply -> selection.covers(reply.request()))
        .sorted(Comparator.comparing(reply -> reply.request().from(), IdOrder.NATURAL))
        .toList();
  }

  @Override
  public ReportTable<?> mainTable() {
    return ReportTable.of(
        "Requests",
        covered(),
        List.of(
            ReportColumn.<Reply>of("From", reply -> reply.request().from()).bold(),
            ReportColumn.of("Request", reply -> Words.rule(reply.request(), selection.problem())),
            ReportColumn.of("Met", reply -> reply.met() ? "yes" : "no"),
            ReportColumn.of("Reason", Reply::reason).unlessBlank()));
  }

  @Override
  public List<PdfSection> sections() {
    List<Reply> covered = covered();
    String subtitle =
        covered.isEmpty()
            ? "There are no requests"
            : covered.stream().filter(Reply::met).count()
                + " of "
                + Wording.count(covered.size(), "request")
                + " met";
    return List.of(
        PdfSection.of(PdfSection.Style.LIST, "Requests", subtitle, List.of(mainTable())));
  }
}
