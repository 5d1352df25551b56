package org.examwright.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.io.file.BadFileException;
import org.examwright.io.importing.RecipeFile;
import org.examwright.io.importing.Recipes;
import org.examwright.io.sheet.Answers;
import org.examwright.io.sheet.DateOrder;
import org.examwright.io.sheet.Draft;
import org.examwright.io.sheet.DurationUnit;
import org.examwright.io.sheet.Durations;
import org.examwright.io.sheet.Field;
import org.examwright.io.sheet.Guesser;
import org.examwright.io.sheet.Plan;
import org.examwright.io.sheet.Role;
import org.examwright.io.sheet.Shape;
import org.examwright.io.sheet.Sheet;
import org.examwright.io.sheet.Times;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Problem;
import org.examwright.model.Recipe;
import org.examwright.model.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code import} that correct its guesses. */
final class ImportOverrides {
  @Option(
      names = "--header-row",
      paramLabel = "[TABLE:]N",
      description = "The row of headings, or none.")
  private List<String> headerRows = new ArrayList<>();

  @Option(
      names = "--shape",
      paramLabel = "[TABLE:]SHAPE",
      description =
          "Of enrolments: pairs, student-rows, exam-rows, matrix, exam-matrix, blocks, exam-columns, class-list, head-counts or names.")
  private List<String> shapes = new ArrayList<>();

  @Option(
      names = "--columns",
      paramLabel = "[TABLE:]FIELD=COLUMN,...",
      description =
          "A column is a heading, a letter or a number; A+B and C..H give several, and none gives none.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--dates",
      paramLabel = "[TABLE:]ORDER",
      description = "How 7/1/2015 is read: dmy or mdy.")
  private List<String> dates = new ArrayList<>();

  @Option(
      names = "--durations",
      paramLabel = "[TABLE:]UNIT",
      description = "What bare lengths are in: minutes, hours, hours-minutes (1.30) or by-size.")
  private List<String> durations = new ArrayList<>();

  @Option(
      names = "--default-duration",
      paramLabel = "LENGTH",
      description = "For exams that are given none. Default: that of the shortest period.")
  private @Nullable String defaultDuration;

  @Option(
      names = "--unlisted-exams",
      paramLabel = "add|skip",
      description = "For enrolments in exams that the list of exams lacks.")
  private @Nullable String unlisted;

  @Option(
      names = "--unlisted-periods",
      paramLabel = "add|skip",
      description = "For a timetable's times that the list of periods lacks.")
  private @Nullable String unlistedPeriods;

  @Option(
      names = "--session",
      paramLabel = "NAME=TIME",
      description = "When a named or numbered session starts: Morning=09:00 or 2=14:00-17:00.")
  private Map<String, String> sessions = new LinkedHashMap<>();

  @Option(
      names = "--wording",
      paramLabel = "TEXT=MEANING",
      description = "What a provision, need or absence means: scribe=own room.")
  private Map<String, String> wordings = new LinkedHashMap<>();

  @Option(
      names = "--unknown-students",
      paramLabel = "keep|skip",
      description = "For students with arrangements who are not in the enrolments.")
  private @Nullable String unknownStudents;

  @Option(
      names = "--weeks",
      paramLabel = "one|several",
      description = "Whether a weekday that comes round again is the same day, or a week later.")
  private @Nullable String weeks;

  @Option(
      names = "--confirm",
      paramLabel = "TABLE",
      description = "Read this table as guessed, though the result looks odd.")
  private List<String> confirmed = new ArrayList<>();

  @Option(names = "--ignore", paramLabel = "FILE", description = "A table to leave out.")
  private List<String> ignored = new ArrayList<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Of the CSV files, such as windows-1250.")
  private @Nullable String encoding;

  @Option(
      names = "--separator",
      paramLabel = "CHARACTER",
      description = "Of the CSV files; or tab, or space.")
  private @Nullable String separator;

  @Option(
      names = "--recipe",
      paramLabel = "FILE",
      description = "Read tables as this recipe, or this project's, says.")
  private @Nullable Path recipeFile;

  @Option(names = "--all", description = "List every skipped row, note and change.")
  private boolean all;

  private List<Plan> plans = List.of();

  List<String> ignored() {
    return ignored;
  }

  boolean all() {
    return all;
  }

  /** The one that is named, or else the project's own. */
  Recipe recipe(Recipe own) throws BadFileException {
    return recipeFile == null ? own : RecipeFile.read(recipeFile);
  }

  @Nullable Charset charset() {
    try {
      return encoding == null ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new InvalidValueException(
          "--encoding takes a name such as utf-8 or windows-1250, not " + encoding);
    }
  }

  @Nullable Character separator() {
    if (separator == null) {
      return null;
    }
    String text = Map.of("tab", "\t", "\\t", "\t", "space", " ").getOrDefault(separator, separator);
    if (text.length() != 1) {
      throw new InvalidValueException(
          "--separator takes one character, tab or space, not " + separator);
    }
    return text.charAt(0);
  }

  Draft applyTo(List<Plan> guesses, Problem existing, Recipe recipe) {
    plans = guesses;
    // The exams first, since their codes guide the guesses for the other tables.
    correct(plan -> plan.role() == Role.EXAMS, existing);
    if (!plans.equals(guesses)) {
      Guesser guesser = new Guesser(plans, existing);
      plans =
          plans.stream()
              .map(
                  plan ->
                      plan.role() == Role.ENROLMENTS && !Recipes.knows(recipe, plan)
                          ? guesser.withRole(plan, plan.role())
                          : plan)
              .toList();
    }
    correct(plan -> plan.role() != Role.EXAMS, existing);

    return new Draft(
        plans.stream().map(plan -> plan.withAnswers(this::answer)).toList(),
        defaultDuration == null
            ? recipe.defaultMinutes()
            : Integer.valueOf(Durations.parse(defaultDuration)),
        unlisted == null
            ? recipe.addUnlisted()
            : choice(
                "--unlisted-exams", unlisted, List.of(true, false), add -> add ? "add" : "skip"));
  }

  private void correct(Predicate<Plan> now, Problem existing) {
    Supplier<Guesser> guesser = () -> new Guesser(plans, existing);
    Predicate<Plan> enrolments = plan -> plan.role() == Role.ENROLMENTS;
    each(
        headerRows,
        now,
        enrolments,
        (plan, value) -> guesser.get().withHeaderRow(plan, headerRow(plan, value)));
    each(
        shapes,
        now,
        enrolments,
        (plan, value) -> {
          if (!enrolments.test(plan)) {
            throw new InvalidValueException(
                "--shape is for enrolments, and "
                    + plan.sheet().label()
                    + " lists "
                    + plan.role().key());
          }
          return guesser
              .get()
              .withShape(plan, choice("--shape", value, List.of(Shape.values()), Shape::key));
        });
    each(columns, now, enrolments, ImportOverrides::withColumns);
    // Whoever has chosen a table's columns or shape has looked at it.
    for (List<String> flags :
        List.of(columns, shapes, confirmed.stream().map(table -> table + ":").toList())) {
      each(flags, now, enrolments, (plan, value) -> plan.withAnswers(Answers::confirming));
    }
    each(
        dates,
        now,
        plan -> true,
        (plan, value) ->
            plan.withDateOrder(
                choice("--dates", value, List.of(DateOrder.values()), DateOrder::key)));
    each(
        durations,
        now,
        plan -> true,
        (plan, value) ->
            plan.withDurationUnit(
                choice("--durations", value, List.of(DurationUnit.values()), DurationUnit::key)));
  }

  private Answers answer(Answers before) {
    Answers answers =
        weeks == null
            ? before
            : before.withOneWeek(
                choice("--weeks", weeks, List.of(true, false), one -> one ? "one" : "several"));
    if (unlistedPeriods != null) {
      answers =
          answers.withAddPeriods(
              choice(
                  "--unlisted-periods",
                  unlistedPeriods,
                  List.of(true, false),
                  add -> add ? "add" : "skip"));
    }
    sessions.values().forEach(Times::span);
    if (unknownStudents != null) {
      answers =
          answers.withKeepUnknown(
              choice(
                  "--unknown-students",
                  unknownStudents,
                  List.of(true, false),
                  keep -> keep ? "keep" : "skip"));
    }
    return answers.withMeanings(sessions).withMeanings(wordings);
  }

  /** Applies each "TABLE:VALUE" to the tables that it names, and a bare VALUE to the usual ones. */
  private void each(
      List<String> flags,
      Predicate<Plan> now,
      Predicate<Plan> usual,
      BiFunction<Plan, String, Plan> change) {
    for (String flag : flags) {
      int colon = flag.split("=", 2)[0].lastIndexOf(':');
      String table = flag.substring(0, Math.max(0, colon));
      Predicate<Plan> meant = colon < 0 ? usual : plan -> isCalled(plan, table);
      if (plans.stream().noneMatch(meant)) {
        throw new InvalidValueException(
            BadFileException.quote(flag)
                + " is about none of the tables, which are "
                + Words.list(
                    plans.stream()
                        .map(plan -> plan.sheet().label() + " (" + plan.role().key() + ")")
                        .toList()));
      }
      plans =
          plans.stream()
              .map(
                  plan ->
                      meant.and(now).test(plan)
                          ? change.apply(plan, flag.substring(colon + 1))
                          : plan)
              .toList();
    }
  }

  private static boolean isCalled(Plan plan, String table) {
    Sheet sheet = plan.sheet();
    String name = table.substring(Math.max(table.lastIndexOf('/'), table.lastIndexOf('\\')) + 1);
    return Stream.of(plan.role().key(), sheet.file(), sheet.tab(), sheet.file() + "#" + sheet.tab())
        .anyMatch(name::equalsIgnoreCase);
  }

  private static int headerRow(Plan plan, String value) {
    if (value.equals("none") || value.equals("0")) {
      return Plan.NO_HEADER;
    }
    if (!value.matches("[1-9]\\d{0,7}") || Integer.parseInt(value) > plan.sheet().height()) {
      throw new InvalidValueException(
          "--header-row takes none or a row of "
              + plan.sheet().label()
              + ", from 1 to "
              + plan.sheet().height()
              + ", not "
              + value);
    }
    return Integer.parseInt(value) - 1;
  }

  private static Plan withColumns(Plan plan, String value) {
    Plan next = plan;
    for (String part : value.split(",", -1)) {
      String[] sides = part.split("=", 2);
      if (sides.length < 2) {
        throw new InvalidValueException(
            "--columns takes FIELD=COLUMN, such as student=A, not " + BadFileException.quote(part));
      }
      Field field =
          choice(
              "For " + plan.role().key() + ", --columns",
              sides[0].strip(),
              plan.role().fields(),
              Field::key);
      List<Integer> chosen = columns(plan, sides[1].strip());
      if (field == Field.EXAM) {
        // A+B is one code in two parts, unless a row has several exams.
        boolean joined =
            sides[1].contains("+")
                && chosen.size() > 1
                && !Set.of(Shape.STUDENT_ROWS, Shape.MATRIX, Shape.EXAM_COLUMNS)
                    .contains(plan.shape());
        if (!value.contains(Field.EXAM_NUMBER.key())) {
          next =
              next.withColumns(
                  joined ? chosen.subList(1, chosen.size()) : List.of(), Field.EXAM_NUMBER);
        }
        chosen = joined ? chosen.subList(0, 1) : chosen;
      }
      next = next.withColumns(chosen, field);
    }
    return next;
  }

  private static List<Integer> columns(Plan plan, String text) {
    if (text.equals("none")) {
      return List.of();
    }
    List<Integer> found = new ArrayList<>();
    for (String part : text.split("\\+", -1)) {
      String[] ends = part.split("\\.\\.", 2);
      int last =
          ends[ends.length - 1].isEmpty()
              ? plan.sheet().width() - 1
              : column(plan, ends[ends.length - 1]);
      IntStream.rangeClosed(column(plan, ends[0]), last).forEach(found::add);
    }
    return found;
  }

  private static int column(Plan plan, String name) {
    int width = plan.sheet().width();
    return Stream.<IntFunction<String>>of(
            plan::heading, Sheet::letter, column -> Integer.toString(column + 1))
        .flatMap(
            naming ->
                IntStream.range(0, width)
                    .filter(
                        column -> !name.isEmpty() && naming.apply(column).equalsIgnoreCase(name))
                    .boxed())
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidValueException(
                    plan.sheet().label()
                        + " has no column "
                        + BadFileException.quote(name)
                        + ". Its columns are A to "
                        + Sheet.letter(width - 1)));
  }

  private static <T> T choice(String flag, String value, List<T> choices, Function<T, String> key) {
    return choices.stream()
        .filter(choice -> key.apply(choice).equalsIgnoreCase(value))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidValueException(
                    flag
                        + " takes one of "
                        + choices.stream().map(key).collect(Collectors.joining(", "))
                        + ", not "
                        + BadFileException.quote(value)));
  }
}
