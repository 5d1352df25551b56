package org.examwright.ui.export;

import static org.assertj.core.api.Assertions.assertThat;

import org.examwright.io.export.AwkwardSeason;
import org.examwright.io.export.ExportRequest;
import org.examwright.io.export.Format;
import org.examwright.io.export.Report;
import org.examwright.io.export.Stationery;
import org.examwright.ui.workspace.Background;
import org.junit.jupiter.api.Test;

class PreviewViewModelTest {
  private final PreviewViewModel model = new PreviewViewModel(Background.DIRECT);
  private final ExportRequest students =
      ExportRequest.of(AwkwardSeason.project(), Report.STUDENTS, Format.PDF);

  @Test
  void onlyNewStationeryKeepsThePage() {
    model.fit(40, 40);
    model.show(students);
    model.turn(2);
    model.show(students.withStationery(new Stationery(Stationery.Paper.LETTER, "North", null)));
    assertThat(model.shown.get().page()).isEqualTo(2);
    model.show(students.withDepartment("Arts"));
    assertThat(model.shown.get().page()).isZero();
  }

  @Test
  void thePictureFollowsTheSpaceAndGoesWithTheRequest() {
    model.show(students);
    model.fit(300, 80);
    assertThat(model.shown.get().picture().getHeight()).isBetween(79, 80);
    model.showNothing();
    assertThat(model.shown.get().picture()).isNull();
    assertThat(model.working.get()).isFalse();
  }
}
