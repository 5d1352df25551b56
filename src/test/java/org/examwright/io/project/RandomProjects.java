package org.examwright.io.project;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.examwright.model.CurvePoint;
import org.examwright.model.Exam;
import org.examwright.model.HardshipLimit;
import org.examwright.model.Invigilator;
import org.examwright.model.Method;
import org.examwright.model.MoveKind;
import org.examwright.model.Parameter;
import org.examwright.model.Period;
import org.examwright.model.Phase;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.PublishedEdition;
import org.examwright.model.Recipe;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Run;
import org.examwright.model.Seating;
import org.examwright.model.Settings;
import org.examwright.model.Stage;
import org.examwright.model.Timetable;
import org.examwright.model.Weights;
import org.examwright.model.When;
import org.jspecify.annotations.Nullable;

/** Projects that use every field, with awkward text in each. */
final class RandomProjects {
  private static final List<String> WORDS =
      List.of(
          "",
          " ",
          "=1+1",
          "\"\\",
          "a\r\nb\t",
          "İıß",
          "Ωж",
          "考试",
          "\uD83D\uDE00",
          "\uD83D",
          "\0",
          "null",
          "007",
          "NaN");

  private final Random random;

  RandomProjects(long seed) {
    random = new Random(seed);
  }

  Project project() {
    List<Exam> exams =
        some(
            2,
            at ->
                new Exam(
                    "E" + at + word(),
                    word(),
                    word(),
                    small(),
                    some(0, any -> word()),
                    small(),
                    random.nextBoolean()));
    List<Room> rooms = some(1, at -> new Room("R" + at + word(), word(), word(), small(), small()));
    List<Period> periods =
        some(
            1,
            at ->
                new Period(
                    "P" + at,
                    LocalDate.ofEpochDay(random.nextInt(40_000)),
                    LocalTime.ofSecondOfDay(random.nextInt(86_400)),
                    small(),
                    small()));
    List<Rule> rules =
        some(
            0,
            at ->
                Rule.of(
                    any(Arrays.copyOf(RuleKind.values(), RuleKind.STUDENT_BREAK.ordinal())),
                    exams.stream().map(Exam::id).toList(),
                    List.of(rooms.get(0).id()),
                    when(periods),
                    1 + small(),
                    small()));
    Weights weights =
        new Weights(
            small(),
            small(),
            new Weights.Spread(small(), any(Weights.SpreadUnit.values()), small()),
            small(),
            new Weights.FrontLoad(small(), small(), small()),
            small(),
            some(0, at -> new HardshipLimit(2 + small(), 1 + small(), small())));
    Problem problem =
        Problem.of(
                exams.stream()
                    .map(
                        exam ->
                            exam.withPaper(word()).withNotes(word()).withInvigilatorNotes(word()))
                    .toList(),
                rooms,
                periods,
                rules,
                weights)
            .withInvigilators(List.of(Invigilator.of("T1").withEmail(word())))
            .withStudentEmails(Map.of(word(), word()))
            .withSplitting(random.nextBoolean())
            .withStudentNames(Map.of(word(), word()));

    return new Project(
        word(),
        problem,
        timetable(problem),
        settings(),
        some(0, at -> run(problem)),
        some(0, at -> edition(at + 1, problem)),
        word(),
        new Recipe(some(0, at -> recipeTable()), random.nextBoolean() ? 90 : null, answer()));
  }

  private Recipe.Table recipeTable() {
    return new Recipe.Table(
        word(),
        word(),
        word(),
        some(0, at -> new Recipe.Column(word(), word())),
        random.nextInt(3),
        word(),
        word(),
        random.nextBoolean(),
        answer(),
        answer(),
        answer(),
        Map.of(word(), word()));
  }

  private @Nullable Boolean answer() {
    return random.nextBoolean() ? random.nextBoolean() : null;
  }

  private PublishedEdition edition(int number, Problem problem) {
    return new PublishedEdition(
        number,
        any(PublishedEdition.Status.values()),
        Instant.ofEpochSecond(small()),
        word(),
        problem,
        timetable(problem));
  }

  private When when(List<Period> periods) {
    return random.nextBoolean()
        ? When.of(periods.get(0))
        : When.parse("Thu pm|2027-01-11..2027-01-15|09:00");
  }

  private Timetable timetable(Problem problem) {
    Timetable timetable = Timetable.EMPTY;
    for (Exam exam : problem.exams()) {
      if (random.nextInt(4) > 0) {
        List<Seating> seatings =
            problem.rooms().stream()
                .skip(random.nextInt(problem.rooms().size()))
                .map(room -> new Seating(room.id(), small()))
                .toList();
        timetable =
            timetable.with(
                exam.id(),
                new Placement(
                    problem.periods().get(random.nextInt(problem.periods().size())).id(),
                    seatings));
      }
      if (random.nextBoolean()) {
        timetable = timetable.pinning(List.of(exam.id()), any(Pin.values()));
      }
    }
    return timetable;
  }

  private Settings settings() {
    Settings.Start start = any(Settings.Start.values());
    Double seconds = maybe(0.001 + random.nextDouble());
    return Settings.DEFAULT.toBuilder()
        .method(Method.parse(any(new String[] {"auto", "mth4", "hc,sa,megd"})))
        .seconds(seconds)
        .iterations(seconds == null ? Long.valueOf(Long.MAX_VALUE) : maybe((long) small()))
        .seed(random.nextLong())
        .threads(small())
        .moves(new HashSet<>(some(0, at -> any(MoveKind.values()))))
        .pathConsistency(maybe(random.nextBoolean()))
        .weighting(maybe(any(Settings.Weighting.values())))
        .construction(any(Settings.Construction.values()))
        .start(start)
        .maxMoves(start == Settings.Start.FRESH ? null : maybe(small()))
        .parameter(Parameter.START_TEMPERATURE, maybe(1 + random.nextDouble()))
        .build();
  }

  private Run run(Problem problem) {
    return new Run(
        word(),
        Instant.ofEpochSecond(random.nextInt(), random.nextInt(1_000_000_000)),
        settings(),
        problem.fingerprint(),
        timetable(problem).with("gone", Placement.of("P99", "R99", 1)),
        random.nextBoolean(),
        random.nextLong(),
        random.nextDouble(),
        random.nextLong(),
        some(0, at -> new Phase(any(Stage.values()), random.nextDouble(), small(), small())),
        some(
            0,
            at ->
                new CurvePoint(
                    any(Stage.values()),
                    small(),
                    random.nextDouble(),
                    small(),
                    small(),
                    any(new Double[] {0.0, 1e-9, 1e300, Double.POSITIVE_INFINITY}))));
  }

  private <T> List<T> some(int least, IntFunction<T> item) {
    return IntStream.range(0, least + random.nextInt(4)).mapToObj(item).toList();
  }

  private <T> T any(T[] choices) {
    return choices[random.nextInt(choices.length)];
  }

  private <T> @Nullable T maybe(T value) {
    return random.nextBoolean() ? value : null;
  }

  private String word() {
    return WORDS.get(random.nextInt(WORDS.size()));
  }

  private int small() {
    return random.nextInt(5);
  }
}
