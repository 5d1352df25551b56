package org.examwright.ui.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.examwright.SmallSeason;
import org.examwright.model.Booking;
import org.examwright.model.Placement;
import org.examwright.model.Project;
import org.examwright.model.Timetable;
import org.junit.jupiter.api.Test;

/** A candidate whom the officer has pinned, when a run's timetable is taken. */
class AdoptionTest {
  private static final Booking APART = new Booking("s1", 0, "L", true);
  private static final Booking LATER = new Booking("s1", 90, "L", true);

  private static Timetable at(String period, Booking booking) {
    return Timetable.of(Map.of("A", Placement.of(period, "H", 2).withBookings(List.of(booking))));
  }

  private static Project project(Booking booking) {
    return Project.of("Winter", SmallSeason.of("A s1 s2 s3").withByClock(true))
        .withTimetable(at("0", booking));
  }

  private static List<Booking> bookings(Project project) {
    return project.timetable().placementOf("A").orElseThrow().bookings();
  }

  @Test
  void aRoomStaysPinnedWhenTheExamChangesPeriod() {
    Timetable run = at("3", new Booking("s1", 0, "L", false));

    assertThat(Adoption.pinsMovedBy(run, project(APART))).isEmpty();
    assertThat(bookings(Adoption.adopted(run, project(APART), List.of()))).containsExactly(APART);
  }

  @Test
  void anotherRoomOrAnotherTimeIsReportedAsAMovedPin() {
    assertThat(Adoption.pinsMovedBy(at("0", new Booking("s1", 0, "X", false)), project(APART)))
        .containsExactly("A");
    assertThat(Adoption.pinsMovedBy(at("3", LATER), project(LATER))).containsExactly("A");
    assertThat(Adoption.pinsMovedBy(at("0", LATER), project(LATER))).isEmpty();
  }

  @Test
  void aPinThatTheOfficerHasSinceRemovedDoesNotComeBack() {
    Booking unpinned = new Booking("s1", 90, "L", false);

    assertThat(bookings(Adoption.adopted(at("0", LATER), project(unpinned), List.of())))
        .containsExactly(unpinned);
  }
}
