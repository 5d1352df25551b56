package org.examwright.ui.tables.periods;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.examwright.model.Period;
import org.examwright.ui.common.Icons;
import org.examwright.ui.tables.sheet.SheetPane;
import org.examwright.ui.tables.sheet.SheetViewModel;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The Periods page. */
public final class PeriodsView extends VBox {
  public PeriodsView(Services services) {
    Workspace workspace = services.workspace();
    SheetPane<Period> sheet =
        new SheetPane<>(
            "Periods", new SheetViewModel<>(services, new PeriodSheet(workspace), Page.PERIODS));
    sheet.fill(this);
    Runnable plan = () -> new MakePeriodsDialog(workspace).show();
    Button first = Icons.button("Make from dates…", Feather.CALENDAR, plan);
    first.getStyleClass().add(Styles.ACCENT);
    sheet.explainEmpty(
        Feather.CLOCK,
        "A period is one sitting. Make them all at once from the season's dates and daily times.",
        first);
    sheet.addToBar(Icons.button("Make periods…", Feather.CALENDAR, plan));
  }
}
