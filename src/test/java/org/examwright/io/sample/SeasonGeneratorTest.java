package org.examwright.io.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.examwright.model.ExtraTime;
import org.examwright.model.Invigilator;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Settings;
import org.examwright.model.Timetable;
import org.examwright.model.When;
import org.examwright.score.Reply;
import org.examwright.score.Scorer;
import org.examwright.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeasonGeneratorTest {
  private static final LocalDate MONDAY = LocalDate.of(2027, 1, 11);

  @ParameterizedTest
  @CsvSource({
    "1, 1, 6, 1",
    "7, 5000, 6, 1",
    "20, 3, 6, 40",
    "72, 900, 21, 6",
    "100, 9000, 9, 12",
    "1000, 15000, 40, 30"
  })
  void everySeasonHasItsSizeAndAFeasibleTimetable(int exams, int students, int periods, int rooms) {
    for (long seed = 1; seed <= 3; seed++) {
      SeasonGenerator.Generated made =
          SeasonGenerator.generate(new Season(exams, students, periods, rooms, MONDAY, seed));
      Problem problem = made.problem();
      assertThat(
              List.of(
                  problem.exams().size(),
                  problem.enrolments().students().size(),
                  problem.periods().size(),
                  problem.rooms().size()))
          .containsExactly(exams, students, periods, rooms);
      assertThat(Scorer.score(problem, made.witness()).hardViolations()).isEmpty();
      assertThat(problem.periods())
          .extracting(period -> period.date().getDayOfWeek())
          .doesNotContain(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY);
      SeasonGenerator.Generated full =
          SeasonGenerator.generateInFull(new Season(exams, students, periods, rooms, MONDAY, seed));
      assertThat(full.problem().arrangements()).hasSize(students * 7 / 100);
      assertThat(Scorer.score(full.problem(), full.witness()).hardViolations()).isEmpty();
    }
  }

  @Test
  void theUniversityHasSomeOfEverythingAndIsSolvedWithoutSearch() {
    Problem problem = Samples.UNIVERSITY.load().problem();
    assertThat(problem.arrangements().values())
        .anyMatch(own -> !own.extraTime().equals(ExtraTime.NONE))
        .anyMatch(own -> !own.restBreaks().equals(ExtraTime.NONE))
        .anyMatch(own -> !own.needs().isEmpty())
        .anyMatch(own -> own.roomLimit() == 1)
        .anyMatch(own -> !own.unavailable().equals(When.NEVER));
    assertThat(problem.rooms())
        .anyMatch(Room::reserved)
        .anyMatch(room -> !room.plan().blocked().isEmpty());
    assertThat(problem.exams())
        .anyMatch(exam -> !exam.needsRoom())
        .anyMatch(exam -> exam.sittings() > 1 && !exam.needs().isEmpty())
        .anyMatch(exam -> !exam.staff().isEmpty())
        .anyMatch(exam -> problem.samePaper(exam).size() > 1)
        .anyMatch(exam -> !exam.notes().isEmpty() && !exam.invigilatorNotes().isEmpty());
    assertThat(problem.groups()).isNotEmpty();
    assertThat(problem.invigilators()).anyMatch(Invigilator::senior);

    Settings settings =
        Settings.DEFAULT.toBuilder().threads(1).seconds(null).iterations(0L).build();
    Timetable solved = new Solver(problem, Timetable.EMPTY, settings).solve().timetable();
    assertThat(Scorer.score(problem, solved).hardViolations()).isEmpty();
    assertThat(Reply.of(problem, solved)).extracting(Reply::met).contains(true, false);
  }

  @Test
  void anotherSeedGivesAnotherSeason() {
    assertThat(SeasonGenerator.generate(new Season(72, 900, 21, 6, MONDAY, 2)).problem())
        .isNotEqualTo(Samples.COLLEGE.load().problem());
  }

  @Test
  void theSamplesAreWhatTheGeneratorMakesAndWhatTheyClaim() {
    Map<Sample, Season> recipes =
        Map.of(
            Samples.COLLEGE, new Season(72, 900, 21, 6, MONDAY, 1),
            Samples.UNIVERSITY, new Season(480, 7500, 36, 18, LocalDate.of(2027, 5, 10), 1));
    for (Sample sample : Samples.all()) {
      Season season = recipes.get(sample);
      Problem made =
          (sample.equals(Samples.COLLEGE)
                  ? SeasonGenerator.generate(season)
                  : SeasonGenerator.generateInFull(season))
              .problem();
      assertThat(sample.load()).isEqualTo(Project.of(sample.title(), made));
      assertThat(sample.description())
          .isEqualTo(
              String.format(
                  Locale.ROOT,
                  "%d exams, %,d students, %d rooms, %d days",
                  season.exams(),
                  season.students(),
                  made.rooms().size(),
                  season.periods() / 3));
    }
  }
}
