package org.examwright.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.examwright.io.sample.Season;
import org.examwright.io.sample.SeasonGenerator;
import org.examwright.score.Scorer;
import org.junit.jupiter.api.Test;

class CodeChangesTest {

  @Test
  void seatsBookingsPinsDutiesAndRunsFollowNewCodes() {
    SeasonGenerator.Generated season =
        SeasonGenerator.generateInFull(new Season(36, 400, 15, 5, LocalDate.of(2027, 1, 11), 1));
    Problem problem = season.problem();
    String exam = problem.exams().get(0).id();
    Opening first = Sittings.of(problem, season.witness()).openings().get(0);
    String person = problem.invigilators().get(0).id();
    Timetable timetable =
        season
            .witness()
            .seated(problem)
            .pinning(List.of(exam), Pin.BOTH)
            .withDuties(List.of(new Duty(person, first.start(), first.room().id(), true)));
    Run run =
        new Run(
            "Run 1",
            Instant.EPOCH,
            Settings.DEFAULT,
            problem.fingerprint(),
            timetable,
            true,
            0,
            0,
            0,
            List.of(),
            List.of());

    Project renamed =
        Project.of("Season", problem)
            .withTimetable(timetable)
            .withRuns(List.of(run))
            .withEditedExams(
                problem.exams().stream().map(old -> old.withId("x" + old.id())).toList())
            .withEditedRooms(
                problem.rooms().stream().map(old -> old.withId("x" + old.id())).toList());

    assertThat(timetable.placements().values()).anyMatch(at -> !at.bookings().isEmpty());
    assertThat(desks(renamed.problem(), renamed.timetable(), ""))
        .isEqualTo(desks(problem, timetable, "x"));
    assertThat(renamed.timetable().pins()).containsOnlyKeys("x" + exam);
    assertThat(renamed.timetable().duties())
        .containsExactly(new Duty(person, first.start(), "x" + first.room().id(), true));
    assertThat(renamed.runs().get(0).timetable()).isEqualTo(renamed.timetable());
    assertThat(renamed.problem().rules()).hasSameSizeAs(problem.rules());
    assertThat(Scorer.score(renamed.problem(), renamed.timetable()).penalty())
        .isEqualTo(Scorer.score(problem, timetable).penalty());
  }

  private static List<String> desks(Problem problem, Timetable timetable, String prefix) {
    return Sittings.of(problem, timetable)
        .all()
        .map(
            each ->
                String.join(
                    " ",
                    each.candidate(),
                    prefix + each.exam().id(),
                    each.start().toString(),
                    each.room() == null ? "" : prefix + each.roomId(),
                    each.seat()))
        .toList();
  }
}
