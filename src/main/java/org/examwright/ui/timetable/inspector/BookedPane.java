package org.examwright.ui.timetable.inspector;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.examwright.model.Words;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.text.Texts;
import org.examwright.ui.timetable.edit.CandidateDialog;
import org.examwright.ui.timetable.edit.Tips;
import org.examwright.ui.workspace.Services;
import org.kordamp.ikonli.feather.Feather;

/** Who sits the selected exam apart or later, by room. Each line opens its first candidate. */
final class BookedPane extends VBox {
  private static final int SHOWN = 3;

  private final Services services;

  BookedPane(Services services, InspectorViewModel model) {
    super(2);
    this.services = services;
    setId("inspector-booked");
    model.booked.subscribe(
        booked -> {
          Nodes.showIf(this, booked.isPresent());
          booked.ifPresent(this::show);
        });
  }

  private void show(List<InspectorViewModel.Booked> booked) {
    int count = booked.stream().mapToInt(each -> each.candidates().size()).sum();
    HBox heading =
        Nodes.row(
            Nodes.growing(Nodes.label(Texts.get("inspector.booked"))),
            Nodes.rigid(Nodes.label(Words.number(count))));
    heading.getStyleClass().add("section");
    getChildren().setAll(heading);
    booked.stream().limit(SHOWN).map(this::line).forEach(getChildren()::add);
    String rest =
        booked.size() > SHOWN
            ? Texts.get("inspector.more-rooms", booked.size() - SHOWN)
            : Texts.get("inspector.one-candidate");
    getChildren().add(link(rest, Optional.empty()));
  }

  private Node line(InspectorViewModel.Booked booked) {
    List<String> who = booked.candidates();
    Hyperlink link =
        link(
            Texts.get(
                "inspector.booked-line",
                who.size() == 1 ? who.get(0) : Texts.get("hand.candidates", who.size()),
                booked.place()),
            Optional.of(who.get(0)));
    if (booked.pinned()) {
      link.setGraphic(Icons.of(Feather.LOCK, Styles.ACCENT));
    }
    Tips.explain(link, Words.list(who));
    return link;
  }

  private Hyperlink link(String text, Optional<String> candidate) {
    Hyperlink link = Nodes.link(text, () -> CandidateDialog.showForSelection(services, candidate));
    link.getStyleClass().add("detail");
    link.setWrapText(true);
    link.setMinHeight(USE_PREF_SIZE);
    return link;
  }
}
