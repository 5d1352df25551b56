package org.examwright.ui.importing;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.io.importing.Recipes;
import org.examwright.io.sheet.Draft;
import org.examwright.io.sheet.Guesser;
import org.examwright.io.sheet.Plan;
import org.examwright.io.sheet.Role;
import org.examwright.io.sheet.Sheet;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Recipe;

/**
 * The tables in the wizard. New files may improve the guesses, but never undo a correction.
 *
 * @param sources the sheets of each file, and of each table that was typed in
 */
record WizardTables(
    Problem existing,
    Recipe recipe,
    Map<String, List<Sheet>> sources,
    Draft draft,
    Set<Sheet> corrected) {
  static WizardTables none(Project base) {
    return new WizardTables(base.problem(), Recipe.NONE, Map.of(), Draft.of(List.of()), Set.of())
        .following(base.recipe());
  }

  /** It holds for the tables that are added next, and then for all that were only guessed. */
  WizardTables following(Recipe next) {
    return new WizardTables(
        existing,
        next,
        sources,
        new Draft(draft.plans(), next.defaultMinutes(), next.addUnlisted()),
        corrected);
  }

  List<Sheet> sheets() {
    return draft.plans().stream().map(Plan::sheet).toList();
  }

  Optional<Plan> planOf(Sheet sheet) {
    return draft.plans().stream().filter(plan -> plan.sheet().equals(sheet)).findFirst();
  }

  /** The role of a table that was typed in. */
  Optional<Role> typedRole(Sheet sheet) {
    return Stream.of(Role.values())
        .filter(role -> sources.getOrDefault(role.key(), List.of()).contains(sheet))
        .findFirst();
  }

  Optional<Path> fileOf(Sheet sheet) {
    return sources.entrySet().stream()
        .filter(source -> source.getValue().contains(sheet))
        .findFirst()
        .map(source -> Path.of(source.getKey()));
  }

  WizardTables adding(Map<String, List<Sheet>> files) {
    Map<String, List<Sheet>> all = new LinkedHashMap<>(sources);
    all.putAll(files);
    List<Sheet> sheets = all.values().stream().flatMap(List::stream).toList();
    List<Plan> given =
        draft.plans().stream()
            .filter(plan -> corrected.contains(plan.sheet()) && sheets.contains(plan.sheet()))
            .toList();
    List<Sheet> open =
        sheets.stream()
            .filter(sheet -> given.stream().noneMatch(plan -> plan.sheet().equals(sheet)))
            .toList();
    // The wizard shows a table in one role, and offers any second one.
    Set<Sheet> seen = new HashSet<>();
    List<Plan> roles =
        Stream.concat(given.stream(), Recipes.roles(recipe, open, given, existing).stream())
            .filter(plan -> seen.add(plan.sheet()))
            .sorted(Comparator.comparingInt(plan -> sheets.indexOf(plan.sheet())))
            .toList();
    List<Plan> plans =
        Recipes.complete(recipe, roles, existing).stream()
            .map(this::keepingCorrection)
            .sorted(Comparator.comparing(Plan::role))
            .toList();
    return new WizardTables(existing, recipe, all, draft.withPlans(plans), corrected);
  }

  private Plan keepingCorrection(Plan guess) {
    return corrected.contains(guess.sheet()) ? planOf(guess.sheet()).orElse(guess) : guess;
  }

  WizardTables typing(Role role, Sheet sheet) {
    WizardTables rest =
        sources.getOrDefault(role.key(), List.of()).stream()
            .findFirst()
            .map(this::without)
            .orElse(this);
    Map<String, List<Sheet>> all = new LinkedHashMap<>(rest.sources);
    all.put(role.key(), List.of(sheet));
    Plan plan = new Guesser(List.of(), existing).withHeaderRow(Guesser.role(sheet, role), 0);
    List<Plan> plans =
        Stream.concat(rest.draft.plans().stream(), Stream.of(plan))
            .sorted(Comparator.comparing(Plan::role))
            .toList();
    return new WizardTables(existing, recipe, all, rest.draft, corrected)
        .answering(draft.withPlans(plans));
  }

  /**
   * Reads a table in a second role too. The wizard tells tables apart by their sheets, so it takes
   * a copy.
   */
  WizardTables alsoReading(Sheet sheet, Role role, String name) {
    Sheet copy =
        Sheet.typed(name, IntStream.range(0, sheet.height()).mapToObj(sheet::row).toList());
    Map<String, List<Sheet>> all = new LinkedHashMap<>(sources);
    all.put(name, List.of(copy));
    Plan plan = Recipes.complete(recipe, List.of(Guesser.role(copy, role)), existing).get(0);
    return new WizardTables(existing, recipe, all, draft, corrected)
        .answering(
            draft.withPlans(
                Stream.concat(draft.plans().stream(), Stream.of(plan))
                    .sorted(Comparator.comparing(Plan::role))
                    .toList()));
  }

  WizardTables without(Sheet gone) {
    Map<String, List<Sheet>> rest = new LinkedHashMap<>(sources);
    rest.replaceAll(
        (source, sheets) -> sheets.stream().filter(sheet -> !sheet.equals(gone)).toList());
    return new WizardTables(
        existing,
        recipe,
        rest,
        draft.withPlans(draft.plans().stream().filter(plan -> !plan.sheet().equals(gone)).toList()),
        corrected);
  }

  WizardTables correcting(Sheet sheet, BiFunction<Guesser, Plan, Plan> correction) {
    return planOf(sheet)
        .map(
            plan -> {
              Guesser guesser =
                  new Guesser(
                      draft.plans().stream().filter(other -> !other.equals(plan)).toList(),
                      existing);
              return answering(draft.replacing(plan, correction.apply(guesser, plan)));
            })
        .orElse(this);
  }

  WizardTables answering(Draft next) {
    Set<Sheet> settled = new HashSet<>(corrected);
    next.plans().stream()
        .filter(plan -> !draft.plans().contains(plan))
        .forEach(plan -> settled.add(plan.sheet()));
    return new WizardTables(existing, recipe, sources, next, settled);
  }
}
