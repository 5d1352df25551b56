package org.examwright.ui.tables.examday;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import java.util.Optional;
import org.examwright.model.ExamDay;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Workspace;
import org.junit.jupiter.api.Test;

class ExamDayViewModelTest {
  @Test
  void eachSettingChangesItselfAlone() {
    ExamDayViewModel model = new ExamDayViewModel(new Workspace(Background.DIRECT));
    ZoneId dublin = ZoneId.of("Europe/Dublin");
    assertThat(ExamDay.zones()).startsWith(ZoneId.systemDefault()).contains(dublin);
    model.setZone(Optional.of(dublin));
    model.setSpacing(false);
    model.setReserves(2);
    model.setOwnStaff(ExamDay.OwnStaff.MAY_NOT);
    assertThat(model.settings()).isEqualTo(new ExamDay(dublin, false, 2, ExamDay.OwnStaff.MAY_NOT));
    model.workspace().undo();
    assertThat(model.settings().ownStaff()).isEqualTo(ExamDay.OwnStaff.MAY);
  }
}
