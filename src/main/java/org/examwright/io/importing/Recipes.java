package org.examwright.io.importing;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.io.file.AtomicFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.TextFiles;
import org.examwright.io.json.Json;
import org.examwright.io.json.JsonFields;
import org.examwright.io.lists.ListUse;
import org.examwright.io.project.ProjectFile;
import org.examwright.io.project.RecipeJson;
import org.examwright.io.sheet.Answers;
import org.examwright.io.sheet.DateOrder;
import org.examwright.io.sheet.Draft;
import org.examwright.io.sheet.DurationUnit;
import org.examwright.io.sheet.Field;
import org.examwright.io.sheet.Guesser;
import org.examwright.io.sheet.Plan;
import org.examwright.io.sheet.Role;
import org.examwright.io.sheet.Shape;
import org.examwright.io.sheet.Sheet;
import org.examwright.model.Problem;
import org.examwright.model.Recipe;
import org.examwright.model.Words;
import org.jspecify.annotations.Nullable;

/** Makes a {@link Recipe} of what an import settled, and plans from a recipe. */
public final class Recipes {
  private static final String FORMAT = "examwright-recipe";
  private static final int MOST_ROWS_ABOVE = 100;

  /** The sheet that a department fills in, however few its exams, and its page of instructions. */
  private static final List<Recipe.Table> OUR_OWN =
      List.of(
          ours(
              Role.EXAMS,
              "exam,title,duration,notes,not-before,not-after,when,same-time-as,cancelled,reason"),
          ours(Role.UNUSED, "Column,What to write"));

  private Recipes() {}

  private static Recipe.Table ours(Role role, String headings) {
    List<Recipe.Column> columns =
        Stream.of(headings.split(","))
            .map(heading -> new Recipe.Column(heading, role == Role.UNUSED ? "" : heading))
            .toList();
    return new Recipe.Table(
        "", role.key(), "", columns, 0, "", "", false, null, null, null, Map.of());
  }

  /** A recipe's own file, or a project that has one. */
  public static Recipe read(Path file) throws BadFileException {
    Optional<JsonFields> json = JsonFields.parse(file.toString(), "recipe", TextFiles.read(file));
    if (json.isPresent() && json.get().consume("format", FORMAT)) {
      return json.get().into(fields -> RecipeJson.read(fields, Recipes::requireKnown));
    }
    if (json.isPresent() && json.get().consume("format", "examwright")) {
      return ProjectFile.read(file).value().recipe();
    }
    throw new BadFileException(file, "This is neither a recipe nor a project");
  }

  /** It replaces only another recipe, since projects end in .json too. */
  public static void write(Path file, Recipe recipe) throws BadFileException {
    requireWritable(file);
    AtomicFiles.write(file, RecipeJson.write(recipe, new Json().with("format", FORMAT))::writeTo);
  }

  public static void requireWritable(Path file) throws BadFileException {
    AtomicFiles.requireWritable(file);
    if (Files.isRegularFile(file)
        && !new String(TextFiles.bytes(file), StandardCharsets.ISO_8859_1)
            .matches("(?s)\\s*|.{0,100}\"" + FORMAT + "\".*")) {
      throw new BadFileException(
          file, "This file is not a recipe, and would be lost. Choose another name");
    }
  }

  private static void requireKnown(Recipe.Table table) {
    plan(
        table,
        Sheet.typed("", List.of(table.columns().stream().map(Recipe.Column::heading).toList())),
        0);
  }

  /** The earlier recipe, with what this draft settles in place of what it said of those tables. */
  public static Recipe learned(Recipe earlier, Draft draft, ListUse use) {
    // A list of withdrawals may have the headings of another list, and only some of its meaning.
    if (use == ListUse.REMOVE) {
      return earlier;
    }
    List<Plan> plans = draft.plans().stream().filter(Recipes::goesByHeadings).toList();
    List<Recipe.Table> tables = new ArrayList<>(earlier.tables());
    for (Plan plan : plans) {
      tables.removeIf(
          table ->
              isFor(table, plan.sheet())
                  && headings(table).equals(headings(plan))
                  && (plan.role() != Role.UNUSED || !table.name().isEmpty()));
    }
    Map<List<String>, List<Plan>> byHeadings =
        plans.stream()
            .collect(
                Collectors.groupingBy(Recipes::headings, LinkedHashMap::new, Collectors.toList()));
    for (List<Plan> alike : byHeadings.values()) {
      // Where tables with the same headings are read differently, only their names tell them apart.
      boolean differ =
          alike.stream()
                  .filter(plan -> plan.role() != Role.UNUSED)
                  .collect(
                      Collectors.groupingBy(
                          plan -> plan.sheet().row(plan.firstRow()),
                          Collectors.mapping(plan -> table(plan, ""), Collectors.toSet())))
                  .values()
                  .stream()
                  .distinct()
                  .count()
              > 1;
      alike.forEach(
          plan ->
              tables.add(
                  table(plan, differ || plan.role() == Role.UNUSED ? name(plan.sheet()) : "")));
    }
    return new Recipe(
        tables.stream().distinct().toList(), draft.defaultMinutes(), draft.addUnlisted());
  }

  /** A grid's headings are days or students, which no later table shares. */
  private static boolean goesByHeadings(Plan plan) {
    boolean grid =
        plan.shape() == Shape.EXAM_MATRIX
            || (plan.has(Field.EXAMS)
                && (plan.role() == Role.TIMETABLE || plan.role() == Role.PERIODS));
    // Of the tables that are not used, only those that the officer left out have no remark.
    boolean passedOver = plan.role() == Role.UNUSED && !plan.remark().isEmpty();
    return !grid
        && !passedOver
        && !OUR_OWN.contains(table(plan, ""))
        && plan.doubt() == Plan.Doubt.NONE
        && !headings(plan).isEmpty()
        && plan.firstRow() > plan.headerRow();
  }

  private static Recipe.Table table(Plan plan, String name) {
    List<Recipe.Column> columns =
        IntStream.range(0, plan.columns().size())
            .mapToObj(
                column ->
                    new Recipe.Column(
                        plan.heading(column),
                        plan.columns().get(column) == Field.IGNORED
                            ? ""
                            : plan.columns().get(column).key()))
            .toList();
    Answers answers = plan.answers();
    return new Recipe.Table(
        name,
        plan.role().key(),
        plan.role() == Role.ENROLMENTS ? plan.shape().key() : "",
        columns,
        plan.firstRow() - plan.headerRow() - 1,
        key(plan.dateOrder()),
        key(plan.durationUnit()),
        answers.confirmed(),
        answers.oneWeek(),
        answers.keepUnknown(),
        answers.addPeriods(),
        answers.meanings());
  }

  private static String key(@Nullable Enum<?> choice) {
    return choice == null ? "" : Words.key(choice);
  }

  /** A plan for each role in which the recipe reads the sheet; none if it does not know it. */
  private static List<Plan> plans(Recipe recipe, Sheet sheet) {
    Map<List<String>, List<Recipe.Table>> known =
        recipe.tables().stream()
            .filter(table -> isFor(table, sheet))
            .collect(Collectors.groupingBy(Recipes::headings, HashMap::new, Collectors.toList()));
    OUR_OWN.forEach(table -> known.putIfAbsent(headings(table), List.of(table)));
    for (int row : sheet.rowsFrom(0).limit(MOST_ROWS_ABOVE).toArray()) {
      List<Recipe.Table> tables = known.getOrDefault(headings(sheet.row(row).stream()), List.of());
      boolean named = tables.stream().anyMatch(table -> !table.name().isEmpty());
      if (!tables.isEmpty()) {
        return tables.stream()
            .filter(table -> table.name().isEmpty() != named)
            .map(table -> plan(table, sheet, row))
            .toList();
      }
    }
    return List.of();
  }

  /**
   * What each sheet lists, by the recipe or else by a guess. In a project that has exams a table
   * has only its first role, so that a few new exams do not replace the periods.
   */
  public static List<Plan> roles(
      Recipe recipe, List<Sheet> sheets, List<Plan> given, Problem existing) {
    List<Plan> known =
        sheets.stream()
            .filter(sheet -> !sheet.hidden())
            .flatMap(
                sheet ->
                    plans(recipe, sheet).stream()
                        .limit(existing.exams().isEmpty() ? Long.MAX_VALUE : 1))
            .toList();
    List<Sheet> rest =
        sheets.stream()
            .filter(sheet -> known.stream().noneMatch(plan -> plan.sheet().equals(sheet)))
            .toList();
    List<Plan> guesses =
        Guesser.roles(rest, Stream.concat(given.stream(), known.stream()).toList(), existing);
    return Stream.concat(known.stream(), guesses.stream())
        .sorted(Comparator.comparingInt(plan -> sheets.indexOf(plan.sheet())))
        .toList();
  }

  /** The columns of plans that have their roles, by the recipe or else by a guess. */
  public static List<Plan> complete(Recipe recipe, List<Plan> plans, Problem existing) {
    UnaryOperator<Plan> known = plan -> planLike(recipe, plan).orElse(plan);
    return Guesser.complete(plans.stream().map(known).toList(), existing).stream()
        .map(known)
        .toList();
  }

  /** The recipe's plan for the same sheet and role, if it has one. */
  public static Optional<Plan> planLike(Recipe recipe, Plan plan) {
    return plans(recipe, plan.sheet()).stream()
        .filter(known -> known.role() == plan.role())
        .findFirst();
  }

  private static Plan plan(Recipe.Table table, Sheet sheet, int header) {
    Role role = JsonFields.named(table.role(), Role.values());
    Shape shape =
        table.shape().isEmpty() ? Shape.PAIRS : JsonFields.named(table.shape(), Shape.values());
    Map<String, Deque<Field>> fields = new HashMap<>();
    for (Recipe.Column column : table.columns()) {
      fields
          .computeIfAbsent(plain(column.heading()), heading -> new ArrayDeque<>())
          .add(
              column.field().isEmpty()
                  ? Field.IGNORED
                  : JsonFields.named(column.field(), role.fields().toArray(Field[]::new)));
    }
    List<Field> columns = new ArrayList<>();
    for (int column = 0; column < sheet.width(); column++) {
      Field field =
          fields.getOrDefault(plain(sheet.cell(header, column)), new ArrayDeque<>()).poll();
      // A student's row of exams may run further than any did before.
      Field last =
          column > 0 && column >= sheet.row(header).size()
              ? columns.get(column - 1)
              : Field.IGNORED;
      boolean runsOn =
          (last == Field.EXAM || last == Field.STUDENT || last == Field.EXAMS)
              && shape.repeats(last)
              && !shape.needsHeader();
      columns.add(field != null ? field : runsOn ? last : Field.IGNORED);
    }
    return new Plan(
        sheet,
        role,
        shape,
        header,
        header + 1 + table.gap(),
        columns,
        table.dates().isEmpty() ? null : JsonFields.named(table.dates(), DateOrder.values()),
        table.durations().isEmpty()
            ? null
            : JsonFields.named(table.durations(), DurationUnit.values()),
        null,
        Plan.Doubt.NONE,
        OUR_OWN.contains(table)
            ? ""
            : role == Role.UNUSED
                ? "The recipe leaves it out."
                : "Its headings are known, so it was read as before, by the recipe.",
        new Answers(
                table.confirmed(),
                table.oneWeek(),
                table.keepUnknown(),
                table.addPeriods(),
                Map.of())
            .withMeanings(table.meanings()));
  }

  private static boolean isFor(Recipe.Table table, Sheet sheet) {
    return table.name().isEmpty() || table.name().equalsIgnoreCase(name(sheet));
  }

  private static String name(Sheet sheet) {
    return sheet.tab().isEmpty() ? sheet.file() : sheet.file() + "#" + sheet.tab();
  }

  private static List<String> headings(Plan plan) {
    return headings(plan.sheet().row(plan.headerRow()).stream());
  }

  private static List<String> headings(Recipe.Table table) {
    return headings(table.columns().stream().map(Recipe.Column::heading));
  }

  private static List<String> headings(Stream<String> cells) {
    return cells.map(Recipes::plain).filter(cell -> !cell.isEmpty()).sorted().toList();
  }

  private static String plain(String heading) {
    return heading.strip().toLowerCase(Locale.ROOT).replaceAll("[\\s_]+", " ");
  }
}
