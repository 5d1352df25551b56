package org.examwright.ui.tables.periods;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.examwright.model.Period;
import org.examwright.ui.common.Icons;
import org.examwright.ui.tables.examday.ExamDayControls;
import org.examwright.ui.tables.sheet.SheetPane;
import org.examwright.ui.tables.sheet.SheetViewModel;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The Periods page. */
public final class PeriodsView extends VBox {
  public PeriodsView(Services services) {
    Workspace workspace = services.workspace();
    SheetPane<Period> sheet =
        new SheetPane<>(new SheetViewModel<>(services, new PeriodSheet(workspace), Page.PERIODS));
    sheet.fill(this);
    sheet.addBelow(new ExamDayControls(workspace).zone());
    Runnable plan = () -> new MakePeriodsDialog(workspace).show();
    Button first = Icons.button(Texts.get("periods.make.first"), Feather.CALENDAR, plan);
    first.getStyleClass().add(Styles.ACCENT);
    sheet.explainEmpty(Feather.CLOCK, first);

    sheet.addToBar(Icons.button(Texts.get("periods.make.open"), Feather.CALENDAR, plan));
  }
}
