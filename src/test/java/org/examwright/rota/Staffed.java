package org.examwright.rota;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.RandomSeason;
import org.examwright.model.ExamDay;
import org.examwright.model.Invigilator;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Settings;
import org.examwright.model.When;

/** Seasons with invigilators, and short searches of them. */
public final class Staffed {
  private static final List<String> WHENS = List.of("am", "Tue", "13:00-24:00", "Mon 10:00-12:30");

  private Staffed() {}

  /** Each text is an id, which makes a senior if it is in capitals. */
  public static List<Invigilator> people(String... ids) {
    return Stream.of(ids)
        .map(
            id ->
                new Invigilator(
                    id, "", "", Character.isUpperCase(id.charAt(0)), 1, null, When.NEVER))
        .toList();
  }

  public static Problem with(Problem problem, RuleKind kind, int number) {
    List<Rule> rules = new ArrayList<>(problem.rules());
    rules.add(Rule.Policy.of(kind, number));
    return problem.withRules(rules);
  }

  public static Problem absent(Problem problem, String id, String when) {
    return problem.withInvigilators(
        problem.invigilators().stream()
            .map(
                one ->
                    one.id().equals(id)
                        ? new Invigilator(
                            id,
                            "",
                            "",
                            one.senior(),
                            one.share(),
                            one.maxDuties(),
                            When.parse(when))
                        : one)
            .toList());
  }

  static RandomSeason random(long seed, int people) {
    Random random = new Random(seed);
    RandomSeason season = RandomSeason.withEverything(seed);
    Problem problem =
        season
            .problem()
            .withExamDay(
                new ExamDay(
                    null,
                    true,
                    random.nextInt(4) / 3,
                    ExamDay.OwnStaff.values()[random.nextInt(3)]))
            .withInvigilators(
                IntStream.range(0, people)
                    .mapToObj(
                        at ->
                            new Invigilator(
                                "T" + at,
                                "",
                                "",
                                random.nextInt(3) == 0,
                                random.nextInt(5) / 2.0,
                                random.nextInt(4) == 0 ? random.nextInt(4) : null,
                                random.nextInt(3) == 0
                                    ? When.parse(WHENS.get(random.nextInt(4)))
                                    : When.NEVER))
                    .toList());
    problem = with(problem, RuleKind.INVIGILATOR_BREAK, 20 * random.nextInt(3));
    problem = with(problem, RuleKind.TRAVEL, 100 * random.nextInt(2));
    problem = with(problem, RuleKind.SENIORS_PER_ROOM, random.nextInt(4) / 3);
    return new RandomSeason(problem, season.timetable());
  }

  public static Rota searched(Rota old) {
    return searched(old, Settings.Start.CONTINUE, 20_000);
  }

  static Rota searched(Rota old, Settings.Start start, long iterations) {
    Settings settings =
        Settings.DEFAULT.toBuilder().seconds(null).iterations(iterations).start(start).build();
    return old.with(new RotaSearch(old, settings).run());
  }
}
