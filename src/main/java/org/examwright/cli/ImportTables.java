package org.examwright.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.io.file.BadFileException;
import org.examwright.io.importing.Recipes;
import org.examwright.io.importing.SourceFiles;
import org.examwright.io.sheet.Draft;
import org.examwright.io.sheet.Guesser;
import org.examwright.io.sheet.Plan;
import org.examwright.io.sheet.Role;
import org.examwright.io.sheet.Shape;
import org.examwright.io.sheet.Sheet;
import org.examwright.io.sheet.SheetFiles;
import org.examwright.model.Problem;
import org.examwright.model.Recipe;
import org.examwright.model.Words;

/** Opens the files that an import is given, and settles which table of them has which role. */
final class ImportTables {
  private final Map<Role, List<String>> byRole = new EnumMap<>(Role.class);
  private final List<String> guessed;
  private final ImportOverrides overrides;
  private final Console console;
  private final Map<Path, List<Sheet>> opened = new LinkedHashMap<>();

  /** A file, or one sheet of it. */
  private record Source(String given, List<Sheet> sheets) {}

  ImportTables(
      Map<Role, List<String>> named,
      List<String> guessed,
      ImportOverrides overrides,
      Console console) {
    byRole.putAll(named);
    byRole.put(Role.UNUSED, overrides.ignored());
    this.guessed = guessed;
    this.overrides = overrides;
    this.console = console;
  }

  /**
   * @param spare the roles that a workbook's other sheets may fill, if no flag does
   * @param made a table of periods that no file has
   */
  Draft draft(Problem existing, Recipe recipe, Set<Role> spare, Optional<Plan> made)
      throws BadFileException {
    List<Plan> plans = new ArrayList<>(plans(existing, recipe, spare));
    for (Role role : List.of(Role.ROOMS, Role.PERIODS)) {
      if (existing.exams().isEmpty()
          && Stream.concat(plans.stream(), made.stream()).noneMatch(plan -> plan.role() == role)) {
        Guesser.alsoListing(role, plans).forEach(sheet -> plans.add(Guesser.role(sheet, role)));
      }
    }
    Stream<Plan> complete = Recipes.complete(recipe, plans, existing).stream();
    return overrides.applyTo(
        Stream.concat(complete, made.stream())
            .distinct()
            .sorted(Comparator.comparing(Plan::role))
            .toList(),
        existing,
        recipe);
  }

  /** A plan, with only its role, for every table of every file. */
  private List<Plan> plans(Problem existing, Recipe recipe, Set<Role> spare)
      throws BadFileException {
    Map<Role, List<Source>> sources = new EnumMap<>(Role.class);
    for (Map.Entry<Role, List<String>> flag : byRole.entrySet()) {
      sources.put(flag.getKey(), open(flag.getValue()));
    }
    Set<Sheet> free =
        open(guessed).stream()
            .flatMap(source -> source.sheets().stream())
            .collect(Collectors.toSet());
    List<Sheet> all = opened.values().stream().flatMap(List::stream).toList();
    List<Plan> given = new ArrayList<>();
    Set<Sheet> unnamed = new HashSet<>(all);
    sources.forEach(
        (role, named) ->
            named.stream()
                .filter(source -> source.sheets().size() == 1 || role == Role.UNUSED)
                .flatMap(source -> source.sheets().stream())
                .forEach(
                    sheet -> {
                      given.add(Guesser.role(sheet, role));
                      unnamed.remove(sheet);
                    }));
    List<Plan> guesses =
        Recipes.roles(recipe, all.stream().filter(unnamed::contains).toList(), given, existing);
    List<Plan> plans = new ArrayList<>();
    for (Map.Entry<Role, List<Source>> flag : sources.entrySet()) {
      for (Source source : flag.getValue()) {
        sheetsFor(flag.getKey(), source, guesses, given)
            .forEach(sheet -> plans.add(planFor(sheet, flag.getKey(), guesses)));
      }
    }
    dropOverruled(plans);
    Set<Sheet> used = plans.stream().map(Plan::sheet).collect(Collectors.toSet());
    // The sheets beside a timetable only repeat it, unless another flag names their workbook.
    Set<Sheet> besideTimetable = new HashSet<>();
    sources
        .getOrDefault(Role.TIMETABLE, List.of())
        .forEach(source -> besideTimetable.addAll(sheetsOfFile(source, all)));
    sources.forEach(
        (role, named) ->
            named.stream()
                .filter(source -> role != Role.TIMETABLE && role != Role.UNUSED)
                .forEach(source -> besideTimetable.removeAll(sheetsOfFile(source, all))));
    for (Plan guess : guesses) {
      // A workbook's other sheets fill the roles that no flag has filled.
      boolean wanted =
          free.contains(guess.sheet())
              || (spare.contains(guess.role())
                  && !besideTimetable.contains(guess.sheet())
                  && sources.getOrDefault(guess.role(), List.of()).isEmpty());
      if (!used.contains(guess.sheet())) {
        String why =
            guess.role() == Role.UNUSED
                ? guess.remark()
                : "If it is needed, name it with --" + guess.role().key() + ".";
        plans.add(wanted ? guess : guess.leftOut(why));
      }
    }
    return plans.stream().distinct().sorted(Comparator.comparing(Plan::role)).toList();
  }

  /** A register among a workbook's enrolments has been found to give only names, and stays so. */
  private static Plan planFor(Sheet sheet, Role role, List<Plan> guesses) {
    return guesses.stream()
        .filter(
            guess ->
                guess.sheet().equals(sheet) && guess.role() == role && guess.shape() == Shape.NAMES)
        .findFirst()
        .orElseGet(() -> Guesser.role(sheet, role));
  }

  /** The flags that answer a question about a table overrule the flag that named it. */
  private static void dropOverruled(List<Plan> plans) {
    Set<Sheet> leftOut = sheetsOf(Role.UNUSED, plans);
    Set<Sheet> timetables = sheetsOf(Role.TIMETABLE, plans);
    plans.removeIf(plan -> plan.role() != Role.UNUSED && leftOut.contains(plan.sheet()));
    plans.removeIf(
        plan ->
            plan.role() == Role.ENROLMENTS
                && timetables.contains(plan.sheet())
                && Guesser.isTimetableGrid(plan));
  }

  private static Set<Sheet> sheetsOf(Role role, List<Plan> plans) {
    return plans.stream()
        .filter(plan -> plan.role() == role)
        .map(Plan::sheet)
        .collect(Collectors.toSet());
  }

  private static List<Sheet> sheetsOfFile(Source source, List<Sheet> all) {
    return all.stream()
        .filter(sheet -> sheet.file().equals(source.sheets().get(0).file()))
        .toList();
  }

  private static List<Sheet> sheetsFor(
      Role role, Source source, List<Plan> guesses, List<Plan> given) throws BadFileException {
    if (source.sheets().size() == 1 || role == Role.UNUSED) {
      return source.sheets();
    }
    // A sheet that was named for its periods or rooms may hold enrolments like its neighbours.
    List<Sheet> alsoNamed =
        given.stream()
            .filter(plan -> plan.role() == Role.PERIODS || plan.role() == Role.ROOMS)
            .map(Plan::sheet)
            .filter(source.sheets()::contains)
            .toList();
    Set<Sheet> guessedSo =
        Stream.concat(guesses.stream(), Guesser.roles(alsoNamed).stream())
            .filter(plan -> plan.role() == role)
            .map(Plan::sheet)
            .collect(Collectors.toSet());
    List<Sheet> fitting =
        role == Role.TIMETABLE
            ? Guesser.timetables(source.sheets())
            : source.sheets().stream().filter(guessedSo::contains).toList();
    if (fitting.isEmpty()) {
      throw new BadFileException(
          source.given(),
          "No sheet seems to list the "
              + role.key()
              + ". It has "
              + tabs(source.sheets())
              + "; name one with --"
              + role.key()
              + " \""
              + source.given()
              + "#SHEET\"");
    }
    return fitting;
  }

  private List<Source> open(List<String> names) throws BadFileException {
    List<Source> sources = new ArrayList<>();
    for (String name : names) {
      try {
        for (String file : expanded(name)) {
          sources.add(open(file));
        }
      } catch (InvalidPathException e) {
        throw new BadFileException(name, "This system cannot open a file of that name");
      }
    }
    return sources;
  }

  /** A folder or a wildcard stands for its files. Notes are often .txt, so a folder's are left. */
  private List<String> expanded(String name) throws BadFileException {
    String file = name.replaceFirst("#[^#/]*$", "");
    if (SourceFiles.isWildcard(file) && !new File(file).exists()) {
      return SourceFiles.matching(file).stream()
          .map(found -> found + name.substring(file.length()))
          .toList();
    }
    if (!new File(name).isDirectory()) {
      return List.of(name);
    }
    List<String> all = SourceFiles.of(Path.of(name)).stream().map(Path::toString).toList();
    List<String> tables = all.stream().filter(found -> !found.matches("(?i).*\\.txt")).toList();
    if (!tables.isEmpty() && tables.size() < all.size()) {
      console.warn(
          "A folder's text files are read only if they are named: "
              + Words.list(all.stream().filter(found -> !tables.contains(found)).toList())
              + ".");
    }
    return tables.isEmpty() ? all : tables;
  }

  private Source open(String name) throws BadFileException {
    int mark = name.lastIndexOf('#');
    if (mark <= 0 || Files.exists(path(name))) {
      return new Source(name, sheets(path(name)));
    }
    List<Sheet> sheets = sheets(path(name.substring(0, mark)));
    String tab = name.substring(mark + 1);
    return new Source(
        name,
        List.of(
            sheets.stream()
                .filter(sheet -> sheet.tab().equalsIgnoreCase(tab))
                .findFirst()
                .orElseThrow(
                    () ->
                        new BadFileException(
                            name,
                            "There is no such sheet, or it is empty. It has " + tabs(sheets)))));
  }

  /** Questions name a file without its folder, so that name will do if it is given in full too. */
  private Path path(String name) {
    Stream<String> given =
        Stream.concat(guessed.stream(), byRole.values().stream().flatMap(List::stream))
            .flatMap(other -> Stream.of(other, other.replaceFirst("#[^#]*$", "")));
    // It may also be in a folder that is given, or beside the files of a wildcard.
    List<String> full =
        given
            .map(
                other -> {
                  File folder =
                      SourceFiles.isWildcard(other)
                          ? new File(other).getParentFile()
                          : new File(other);
                  return new File(folder, name).isFile() ? new File(folder, name).getPath() : other;
                })
            .filter(other -> other.endsWith("/" + name) || other.endsWith(File.separator + name))
            .distinct()
            .toList();
    return Path.of(full.size() == 1 && !Files.exists(Path.of(name)) ? full.get(0) : name);
  }

  private static String tabs(List<Sheet> sheets) {
    return Words.list(sheets.stream().map(sheet -> BadFileException.quote(sheet.tab())).toList());
  }

  private List<Sheet> sheets(Path file) throws BadFileException {
    Path key = file.toAbsolutePath().normalize();
    List<Sheet> sheets = opened.get(key);
    if (sheets == null) {
      sheets = SheetFiles.read(file, overrides.charset(), overrides.separator());
      opened.put(key, sheets);
    }
    return sheets;
  }
}
