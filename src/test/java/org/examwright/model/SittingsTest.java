package org.examwright.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.examwright.RandomSeason;
import org.examwright.io.project.ProjectFile;
import org.examwright.score.Score;
import org.examwright.score.Scorer;
import org.examwright.score.Term;

/** Whatever the season, every candidate has one sitting, and a desk of their own that they keep. */
class SittingsTest {
  @Property(tries = 300, seed = "1")
  void fittingAndSeatingTwiceChangeNothing(@ForAll long seed) {
    RandomSeason season = RandomSeason.withEverything(seed);
    Timetable seated = season.timetable().seated(season.problem());
    assertThat(seated.placements()).isEqualTo(season.timetable().placements());
    assertThat(seated.seated(season.problem())).isEqualTo(seated);
    Score score = Scorer.score(season.problem(), seated);
    assertThat(score.total(Term.SEAT_COUNT)).isZero();
    Stream.concat(score.hardViolations().stream(), score.softViolations().stream())
        .forEach(violation -> assertThat(violation.message(season.problem(), seated)).isNotBlank());
  }

  @Property(tries = 300, seed = "2")
  void nobodySharesADesk(@ForAll long seed) {
    RandomSeason season = RandomSeason.withEverything(seed);
    Problem problem = season.problem();
    List<Sitting> seated =
        Sittings.of(problem, season.timetable().seated(problem))
            .all()
            .filter(sitting -> !sitting.seat().isEmpty())
            .toList();
    for (Sitting one : seated) {
      assertThat(one.room().plan().blocked()).doesNotContain(one.seat());
      assertThat(seated)
          .filteredOn(
              other ->
                  other.roomId().equals(one.roomId())
                      && other.seat().equals(one.seat())
                      && problem.clock().overlap(one.time(), other.time()))
          .containsExactly(one);
    }
  }

  @Property(tries = 300, seed = "3")
  void aLateEnrolmentAndAWithdrawalMoveNobodyElse(@ForAll long seed) {
    RandomSeason season = RandomSeason.withEverything(seed);
    Project before =
        Project.of("", season.problem()).withTimetable(season.timetable().seated(season.problem()));
    List<Exam> exams =
        season.problem().exams().stream()
            .map(
                exam ->
                    exam.withStudents(
                        Stream.concat(
                                Stream.of("a late " + exam.id()),
                                exam.students().stream().skip(seed & 1))
                            .toList()))
            .toList();
    Project after = before.withProblem(season.problem().withExams(exams));
    Map<List<String>, Sitting> earlier = new HashMap<>();
    Sittings.of(before.problem(), before.timetable())
        .all()
        .forEach(
            sitting -> earlier.put(List.of(sitting.candidate(), sitting.exam().id()), sitting));
    Sittings.of(after.problem(), after.timetable())
        .all()
        .forEach(
            now -> {
              Sitting was = earlier.get(List.of(now.candidate(), now.exam().id()));
              if (was != null) {
                assertThat(now.roomId()).isEqualTo(was.roomId());
                assertThat(now.seat()).startsWith(was.seat());
              }
            });
  }

  @Property(tries = 100, seed = "4")
  void survivesTheProjectFile(@ForAll long seed) throws Exception {
    RandomSeason season = RandomSeason.withEverything(seed);
    Problem problem =
        season
            .problem()
            .withInvigilators(
                List.of(
                    new Invigilator(
                        "I1", "Ann", "Law", true, 0.5, 0, When.parse("Tue 09:00-10:00"))))
            .withExamDay(
                new ExamDay(ZoneId.of("Europe/Dublin"), false, 2, ExamDay.OwnStaff.MAY_NOT));
    Project project =
        Project.of("", problem)
            .withTimetable(
                season
                    .timetable()
                    .seated(problem)
                    .withDuties(
                        List.of(new Duty("I1", problem.periods().get(0).startsAt(), "R1", true))));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ProjectFile.write(project, bytes);
    assertThat(ProjectFile.parse("p.json", bytes.toByteArray()).value()).isEqualTo(project);
  }

  @Property(tries = 40, seed = "9")
  void thoseUpdatedAfterAnEditAreThoseWorkedOutAfresh(@ForAll long seed) {
    RandomSeason season = RandomSeason.withEverything(seed);
    Problem problem = season.problem();
    Sittings before = Sittings.of(problem, season.timetable());
    Timetable moved = season.timetable().without(season.exams().subList(0, 1));
    for (String exam : season.exams().subList(1, 2)) {
      Placement placement = moved.placements().get(exam);
      moved =
          placement == null
              ? moved
              : moved.with(exam, placement.withPeriod(problem.periods().get(0).id()));
    }
    for (Timetable next : List.of(moved, moved.seated(problem))) {
      Sittings updated = before.updated(problem, next);
      Sittings afresh = Sittings.of(problem, Timetable.EMPTY).updated(problem, next);
      assertThat(updated).isNotSameAs(afresh);
      assertThat(updated.all()).containsExactlyElementsOf(afresh.all().toList());
      assertThat(updated.openings()).isEqualTo(afresh.openings());
    }
  }

  @Property(tries = 200, seed = "11")
  void desksGivenAfterAnEditAreThoseGivenAfresh(@ForAll long seed) {
    RandomSeason season = RandomSeason.withEverything(seed);
    Problem problem = season.problem();
    Random random = new Random(seed);
    Timetable timetable = season.timetable().seated(problem);
    for (String exam : season.exams()) {
      Timetable edited =
          random.nextInt(4) == 0
              ? timetable.without(List.of(exam))
              : timetable.with(
                  exam,
                  Placement.of(
                      problem.periods().get(random.nextInt(problem.periods().size())).id(),
                      problem.rooms().get(random.nextInt(problem.rooms().size())).id(),
                      problem.exam(exam).size()));
      timetable = edited.seated(problem);
      Timetable fitted = new Fitting(problem, edited).fitted(Timetable.EMPTY);
      assertThat(timetable).isEqualTo(SeatAllocation.seated(problem, fitted, Timetable.EMPTY));
    }
  }
}
