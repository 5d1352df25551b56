package org.examwright.ui.tables.examday;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import org.controlsfx.control.SearchableComboBox;
import org.examwright.model.ExamDay;
import org.examwright.ui.tables.form.FormParts;
import org.examwright.ui.tables.form.NumberField;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Workspace;

/** A control for each of the exam-day settings. */
public final class ExamDayControls {
  private final Workspace workspace;
  private final ExamDayViewModel model;

  public ExamDayControls(Workspace workspace) {
    this.workspace = workspace;
    model = new ExamDayViewModel(workspace);
  }

  public Node zone() {
    ComboBox<Optional<ZoneId>> zones = new SearchableComboBox<>();
    zones.getItems().add(Optional.empty());
    ExamDay.zones().forEach(zone -> zones.getItems().add(Optional.of(zone)));
    zones.setConverter(
        FormParts.converter(
            zone ->
                zone.map(id -> id.getId().replace('_', ' '))
                    .orElse(Texts.get("examday.zone.none"))));
    zones.setAccessibleText(Texts.get("examday.zone.label"));
    zones.setPrefWidth(260);
    FormParts.bound(
        workspace, zones, () -> Optional.ofNullable(model.settings().zone()), model::setZone);
    return FormParts.line(
        FormParts.words(zones.getAccessibleText()),
        zones,
        FormParts.words(Texts.get("examday.zone.help"), "hint"));
  }

  public Node spacing() {
    return FormParts.tick(
        workspace,
        Texts.get("examday.spacing.label"),
        () -> model.settings().spacing(),
        model::setSpacing);
  }

  public Node reserves() {
    String label = Texts.get("examday.reserves.label");
    return FormParts.line(
        FormParts.words(label),
        new NumberField(
            workspace, label, 3, () -> model.settings().reserves(), model::setReserves));
  }

  public Node ownStaff() {
    String label = Texts.get("examday.own-staff.label");
    ComboBox<ExamDay.OwnStaff> choice =
        FormParts.choice(
            label,
            List.of(ExamDay.OwnStaff.values()),
            each -> Texts.of("examday.own-staff.choice", each));
    return FormParts.line(
        FormParts.words(label),
        FormParts.bound(workspace, choice, () -> model.settings().ownStaff(), model::setOwnStaff));
  }
}
