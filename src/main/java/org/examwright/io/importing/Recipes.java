package org.examwright.io.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.io.lists.ListUse;
import org.examwright.io.sheet.Answers;
import org.examwright.io.sheet.Draft;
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
                    known(recipe, sheet).stream()
                        .limit(existing.exams().isEmpty() ? Long.MAX_VALUE : 1))
            .map(Recipes::plan)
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
    List<Plan> done =
        Guesser.complete(
            plans.stream()
                .map(plan -> known(recipe, plan).map(Recipes::plan).orElse(plan))
                .toList(),
            existing);
    return done.stream()
        .map(
            plan ->
                known(recipe, plan)
                    .map(
                        table ->
                            withUndecided(
                                table,
                                () ->
                                    new Guesser(
                                        done.stream().filter(other -> !other.equals(plan)).toList(),
                                        existing)))
                    .orElse(plan))
        .toList();
  }

  /** Whether the recipe reads that sheet in that role. */
  public static boolean knows(Recipe recipe, Plan plan) {
    return known(recipe, plan).isPresent();
  }

  private static Plan plan(KnownTable known) {
    String remark =
        known.table().role().equals(Role.UNUSED.key())
            ? "The recipe leaves it out."
            : "Its headings are known, so it was read as before, by the recipe.";
    return known.plan(OUR_OWN.contains(known.table()) ? "" : remark);
  }

  private static Plan withUndecided(KnownTable known, Supplier<Guesser> guesser) {
    Plan plan = plan(known);
    List<String> keys = known.keys();
    List<Integer> open =
        plan.columnsOf(Field.IGNORED).stream()
            .filter(
                column ->
                    keys.get(column).equals(KnownTable.UNDECIDED)
                        && values(known.sheet(), known.header(), column) > 0)
            .toList();
    if (open.isEmpty() || plan.role() == Role.UNUSED) {
      return plan;
    }
    Plan guess = guesser.get().withHeaderRow(plan, plan.headerRow());
    Plan next = plan;
    for (int column : open) {
      Field field = guess.columns().get(column);
      next = !next.has(field) || field == Field.PROVISIONS ? next.withColumn(column, field) : next;
    }
    return next;
  }

  /** How many different ones the column has, counted no further than two. */
  private static long values(Sheet sheet, int header, int column) {
    return sheet
        .rowsFrom(header + 1)
        .mapToObj(row -> sheet.cell(row, column))
        .filter(cell -> !cell.isEmpty())
        .distinct()
        .limit(2)
        .count();
  }

  private static Optional<KnownTable> known(Recipe recipe, Plan plan) {
    return known(recipe, plan.sheet()).stream()
        .filter(known -> known.table().role().equals(plan.role().key()))
        .findFirst();
  }

  /**
   * One for each role in which the recipe reads the sheet. Those that name it come before others.
   */
  private static List<KnownTable> known(Recipe recipe, Sheet sheet) {
    Map<List<String>, List<Recipe.Table>> byHeadings =
        recipe.tables().stream()
            .filter(table -> isFor(table, sheet))
            .collect(Collectors.groupingBy(Recipes::headings, HashMap::new, Collectors.toList()));
    OUR_OWN.forEach(table -> byHeadings.putIfAbsent(headings(table), List.of(table)));
    Set<Integer> widths = byHeadings.keySet().stream().map(List::size).collect(Collectors.toSet());
    for (int row :
        sheet
            .rowsFrom(0)
            .limit(MOST_ROWS_ABOVE)
            .filter(at -> widths.contains(sheet.filled(at).size()))
            .toArray()) {
      List<Recipe.Table> tables =
          byHeadings.getOrDefault(KnownTable.headings(sheet.row(row).stream()), List.of());
      boolean named = tables.stream().anyMatch(table -> !table.name().isEmpty());
      if (!tables.isEmpty()) {
        return tables.stream()
            .filter(table -> table.name().isEmpty() != named)
            .map(table -> new KnownTable(table, sheet, row))
            .toList();
      }
    }
    return List.of();
  }

  /** The earlier recipe, with what this draft settles in place of what it said of those tables. */
  public static Recipe learned(Recipe earlier, Draft draft, ListUse use) {
    // A list of withdrawals may have the headings of another list, and only some of its meaning.
    if (use == ListUse.REMOVE) {
      return earlier;
    }
    Map<List<String>, List<Plan>> byHeadings =
        draft.plans().stream()
            .filter(plan -> goesByHeadings(plan) && !OUR_OWN.contains(table(earlier, plan, "")))
            .collect(
                Collectors.groupingBy(Recipes::headings, LinkedHashMap::new, Collectors.toList()));
    List<Recipe.Table> tables = new ArrayList<>(earlier.tables());
    byHeadings.forEach(
        (headings, alike) -> {
          // A late list is read in one role, and says nothing of the table's others.
          tables.removeIf(
              table ->
                  headings(table).equals(headings)
                      && alike.stream()
                          .anyMatch(
                              plan ->
                                  isFor(table, plan.sheet())
                                      && (table.role().equals(plan.role().key())
                                          || (!knows(earlier, plan)
                                              && (plan.role() != Role.UNUSED
                                                  || !table.name().isEmpty())))));
          boolean named =
              differ(alike)
                  || alike.stream()
                      .anyMatch(
                          plan ->
                              known(earlier, plan)
                                      .filter(known -> !known.table().name().isEmpty())
                                      .isPresent()
                                  && plan.role() != Role.UNUSED);
          Set<List<Object>> seen = new HashSet<>();
          for (Plan plan : alike) {
            String name = named || plan.role() == Role.UNUSED ? name(plan.sheet()) : "";
            if (seen.add(List.of(name, plan.role()))) {
              tables.add(table(earlier, plan, name));
            }
          }
        });
    List<String> order = Stream.of(Role.values()).map(Role::key).toList();
    tables.sort(Comparator.comparingInt(table -> order.indexOf(table.role())));
    return new Recipe(tables, draft.defaultMinutes(), draft.addUnlisted());
  }

  /** Where tables with the same headings are read differently, only their names tell them apart. */
  private static boolean differ(List<Plan> alike) {
    // By its first row, since the wizard copies a table to read it in a second role.
    return alike.stream()
            .filter(plan -> plan.role() != Role.UNUSED)
            .collect(
                Collectors.groupingBy(
                    plan -> plan.sheet().row(plan.firstRow()),
                    Collectors.mapping(
                        plan ->
                            List.of(
                                plan.role(),
                                plan.shape(),
                                Set.copyOf(usedColumns(plan)),
                                key(plan.dateOrder()),
                                key(plan.durationUnit())),
                        Collectors.toSet())))
            .values()
            .stream()
            .distinct()
            .count()
        > 1;
  }

  private static List<Recipe.Column> usedColumns(Plan plan) {
    return IntStream.range(0, plan.columns().size())
        .filter(column -> plan.columns().get(column) != Field.IGNORED)
        .mapToObj(
            column -> new Recipe.Column(plan.heading(column), plan.columns().get(column).key()))
        .toList();
  }

  private static boolean goesByHeadings(Plan plan) {
    // A grid's headings are days or students, which no later table shares.
    boolean grid =
        plan.shape() == Shape.EXAM_MATRIX
            || (plan.has(Field.EXAMS)
                && (plan.role() == Role.TIMETABLE || plan.role() == Role.PERIODS));
    // Of the tables that are not used, only those that the officer left out have no remark.
    boolean passedOver = plan.role() == Role.UNUSED && !plan.remark().isEmpty();
    return !grid
        && !passedOver
        && plan.doubt() == Plan.Doubt.NONE
        && !headings(plan).isEmpty()
        && plan.firstRow() > plan.headerRow();
  }

  private static Recipe.Table table(Recipe earlier, Plan plan, String name) {
    Optional<List<String>> before = known(earlier, plan).map(KnownTable::keys);
    List<Recipe.Column> columns = new ArrayList<>();
    for (int column = 0; column < plan.columns().size(); column++) {
      Field field = plan.columns().get(column);
      boolean undecided =
          plan.role() != Role.UNUSED
              && (before.isEmpty() || before.get().get(column).equals(KnownTable.UNDECIDED))
              && field == Field.IGNORED
              && values(plan.sheet(), plan.headerRow(), column) < 2;
      columns.add(
          new Recipe.Column(
              plan.heading(column),
              undecided ? KnownTable.UNDECIDED : field == Field.IGNORED ? "" : field.key()));
    }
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

  private static boolean isFor(Recipe.Table table, Sheet sheet) {
    return table.name().isEmpty() || table.name().equalsIgnoreCase(name(sheet));
  }

  private static String name(Sheet sheet) {
    return sheet.tab().isEmpty() ? sheet.file() : sheet.file() + "#" + sheet.tab();
  }

  private static List<String> headings(Plan plan) {
    return KnownTable.headings(plan.sheet().row(plan.headerRow()).stream());
  }

  private static List<String> headings(Recipe.Table table) {
    return KnownTable.headings(table.columns().stream().map(Recipe.Column::heading));
  }
}
