package org.examwright.io.itc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import org.examwright.SharedData;
import org.examwright.SmallSeason;
import org.examwright.io.Fixtures;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.Loaded;
import org.examwright.model.Exam;
import org.examwright.model.HardshipLimit;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.Weights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ItcInstanceTest {
  @TempDir Path folder;

  private static Loaded<Problem> edited(String from, String to) throws BadFileException {
    assertThat(Fixtures.INSTANCE).contains(from);
    return ItcInstance.parse("f", Fixtures.INSTANCE.replace(from, to));
  }

  private static Problem sound() throws BadFileException {
    return ItcInstance.parse("f", Fixtures.INSTANCE).value();
  }

  @Test
  void readsEveryPart() throws BadFileException {
    Problem problem = sound();
    assertThat(problem.exam("1")).isEqualTo(Exam.of("1", 90, List.of("3", "4")));
    assertThat(problem.exam("3").size()).isZero();
    assertThat(problem.period("1"))
        .isEqualTo(new Period("1", LocalDate.of(2027, 1, 11), LocalTime.of(14, 0), 120, 5));
    assertThat(problem.room("1")).isEqualTo(new Room("1", "", "", 2, 10));
    assertThat(problem.rules())
        .containsExactly(
            new Rule.Before(List.of("0", "1"), 0),
            new Rule.SameTime(List.of("2", "3"), 0),
            new Rule.DifferentTime(List.of("2", "4"), 0),
            new Rule.Alone(List.of("4"), 0));
    assertThat(problem.weights())
        .isEqualTo(
            new Weights(
                7,
                5,
                new Weights.Spread(2, Weights.SpreadUnit.PERIODS, 1),
                10,
                new Weights.FrontLoad(1, 2, 3),
                0,
                List.of()));
    assertThat(problem.splitting()).isFalse();
  }

  @Test
  void spellingsOfTheSameFileAgree() throws BadFileException {
    for (List<String> edit :
        List.of(
            List.of("\n", "\r\n"),
            List.of("\n", "\r"),
            List.of("\n", " \n\n"),
            List.of("\n", ",,\n"),
            List.of(", ", ","),
            List.of(":01:2027, 09:00:00", ":1:2027, 9:00"),
            List.of("1, AFTER, 0", "001, after, 000"),
            List.of("[Rooms:2]", "[rooms: 2]"),
            List.of("2, EXCLUSION", "3, EXAM_COINCIDENCE, 3\n2, EXCLUSION"))) {
      assertThat(edited(edit.get(0), edit.get(1))).as("%s", edit).isEqualTo(Loaded.of(sound()));
    }
  }

  @Test
  void repeatedAndMirroredRulesEachCount() throws BadFileException {
    assertThat(
            edited("2, EXCLUSION, 4", "2, EXCLUSION, 4\n4, EXCLUSION, 2\n2, EXCLUSION, 4")
                .value()
                .rules())
        .hasSize(6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2, EXAM_COINCIDENCE, 3 | 0, EXAM_COINCIDENCE, 1 | 3 | line 17 is left out: Exam 0 and Exam 1 share students",
        "1, AFTER, 0 | 1, AFTER, 1 | 3 | line 16 is left out: it names Exam 1 twice",
        "11:01:2027, 14 | 11:01:2027, 11 | 4 | The period on line 9 starts before the previous one ends",
        "90, 3, 4 | 90, 3, 4, 3 | 4 | listed twice, and counts once, in Exam 1"
      })
  void odditiesAreReadWithAWarning(String from, String to, int rules, String warning)
      throws BadFileException {
    Loaded<Problem> loaded = edited(from, to);
    assertThat(loaded.value().rules()).hasSize(rules);
    assertThat(loaded.warnings()).singleElement().asString().contains(warning);
  }

  @Test
  void studentIdsStayText() throws BadFileException {
    Loaded<Problem> loaded = edited("90, 3, 4", "90, 03, 4");
    assertThat(loaded.value().enrolments().sharedCount(0, 1)).isZero();
    assertThat(loaded.warnings()).singleElement().asString().contains("03 and 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[Exams:5] | [Exams:2000000000] | 1 | from 0 to 50000",
        "[Exams:5] | [Exams:6] | 1 | declares 6 exams, but the section has 5",
        "[Exams:5] | [Exams:4] | 6 | declares 4 exams, but more follow",
        "[Exams:5] | Exams | 1 | starts with a header",
        "[Rooms:2] | [Halls:2] | 12 | is not a section",
        "[Rooms:2] | [Periods:2] | 12 | a second [Periods]",
        "90, 3, 4 | ninety, 3, 4 | 3 | not \"ninety\"",
        "90, 3, 4 | 90, 3, four | 3 | found \"four\"",
        "90, 3, 4 | , 3, 4 | 3 | length in minutes",
        "12:01:2027, 09 | 31:02:2027, 09 | 10 | no date \"31:02:2027\"",
        "12:01:2027, 09 | 12:01:27, 09 | 10 | Expected a date",
        "12:01:2027, 09 | 12:01:2027, 24 | 10 | Expected a time",
        "4, 0 | -4, 0 | 13 | seats must be",
        "4, 0 | 4 | 13 | Expected \"seats, penalty\"",
        "1, AFTER, 0 | 1, AFTER, 5 | 16 | There is no exam \"5\"",
        "1, AFTER, 0 | 1, BEFORE, 0 | 16 | found \"BEFORE\"",
        "4, ROOM_EXCLUSIVE | 4, ROOM | 20 | Expected ROOM_EXCLUSIVE",
        "TWOINADAY, 5 | TWOINAROW, 5 | 23 | given twice",
        "FRONTLOAD, 1, 2, 3 | '' | 25 | without the weighting FRONTLOAD"
      })
  void aFaultIsNamedWithItsLine(String from, String to, int line, String cause) {
    assertThatThrownBy(() -> edited(from, to))
        .hasMessageStartingWith("f, line " + line + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void aFileCutAnywhereIsRefused() {
    for (int length = 1; length < Fixtures.INSTANCE.length() - 1; length++) {
      String cut = Fixtures.INSTANCE.substring(0, length);
      assertThatThrownBy(() -> ItcInstance.parse("f", cut), cut).hasMessageStartingWith("f, line ");
    }
  }

  @Test
  void whatWasReadIsWrittenBack() throws BadFileException {
    Path file = folder.resolve("out.exam");
    assertThat(ItcInstance.write(file, sound())).isEmpty();
    assertThat(file).hasContent(Fixtures.INSTANCE);
  }

  @Test
  void writingWarnsOfEachThingThatIsLost() throws BadFileException {
    Problem season = SmallSeason.of("A ann bo", "B bo");
    Problem problem =
        season
            .withExams(List.of(season.exam("A"), season.exam("B").withUnnamedCandidates(2)))
            .withSplitting(true)
            .withWeights(Weights.DEFAULT.withLimits(List.of(new HardshipLimit(3, 27, 1))))
            .withRules(
                List.of(
                    new Rule.SameDay(List.of("A", "B"), 0),
                    new Rule.Before(List.of("A", "B"), 5),
                    new Rule.Before(List.of("B", "A"), 0)));
    Path file = folder.resolve("out.exam");
    assertThat(String.join("\n", ItcInstance.write(file, problem)))
        .contains(
            "numbered afresh",
            "on the same day",
            "A should be before B",
            "3 exams in 27 hours",
            "spread",
            "codes",
            "split");
    Problem back = ItcInstance.read(file).value();
    assertThat(back.exams()).extracting(Exam::size).containsExactly(2, 3);
    assertThat(back.enrolments().sharedCount(0, 1)).isEqualTo(1);
    assertThat(back.rules()).containsExactly(new Rule.Before(List.of("1", "0"), 0));
  }

  @Test
  void purdueLoads() throws BadFileException {
    Problem problem = ItcInstance.read(SharedData.purdue()).value();
    assertThat(
            List.of(problem.exams().size(), problem.rooms().size(), problem.enrolments().count()))
        .containsExactly(2198, 524, 130_539);
  }
}
