package org.examwright.io.export.report;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.examwright.io.export.content.Labels;
import org.examwright.io.export.content.Medium;
import org.examwright.io.export.content.PdfSection;
import org.examwright.io.export.content.Printout;
import org.examwright.io.export.content.Wording;
import org.examwright.model.Opening;

/**
 * A card for each desk, room by room in seat order. Neighbours see it, so it has no name or end
 * time.
 */
public record DeskLabels(Selection selection) implements Printout {
  @Override
  public List<PdfSection> sections() {
    List<PdfSection> sections = new ArrayList<>();
    selection.openings().stream()
        .collect(
            Collectors.groupingBy(
                Opening::start, TreeMap::new, Collectors.mapping(this::cards, Collectors.toList())))
        .forEach(
            (start, rooms) -> {
              Labels labels = new Labels(rooms);
              if (labels.size() > 0) {
                sections.add(
                    PdfSection.of(
                        PdfSection.Style.LIST, Wording.moment(start), "", List.of(labels)));
              }
            });
    return sections;
  }

  private List<Labels.Card> cards(Opening opening) {
    String room = selection.rooms().brief(opening.room());
    String start = Wording.moment(opening.start());
    return opening.sittings().stream()
        .filter(selection::covers)
        .sorted(Desks.ORDER)
        .map(
            own ->
                new Labels.Card(
                    own.seat(),
                    own.student(),
                    List.of(Wording.joined(own.exam().id(), own.exam().name()), room, start)))
        .toList();
  }

  @Override
  public List<String> warnings(Medium medium) {
    return selection.warnOfMissingSeats();
  }
}
