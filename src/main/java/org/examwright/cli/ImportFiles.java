package org.examwright.cli;

import java.io.File;
import java.nio.charset.Charset;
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
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.io.file.BadFileException;
import org.examwright.io.sheet.Guesser;
import org.examwright.io.sheet.Plan;
import org.examwright.io.sheet.Role;
import org.examwright.io.sheet.Shape;
import org.examwright.io.sheet.Sheet;
import org.examwright.io.sheet.SheetFiles;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Problem;
import org.examwright.model.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files that {@code import} is given, and which table of them has which role. */
final class ImportFiles {
  @Parameters(
      paramLabel = "FILE",
      description = "Files or workbooks whose tables' roles are to be guessed.")
  private List<String> guessed = new ArrayList<>();

  @Option(
      names = "--enrolments",
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "Who sits what. Like the flag of any role, it may be repeated, and takes BOOK.xlsx#SHEET for one sheet.")
  private List<String> enrolments = new ArrayList<>();

  @Option(names = "--exams", paramLabel = "FILE", description = "Exams and their lengths.")
  private List<String> exams = new ArrayList<>();

  @Option(names = "--rooms", paramLabel = "FILE", description = "Rooms and their seats.")
  private List<String> rooms = new ArrayList<>();

  @Option(names = "--periods", paramLabel = "FILE", description = "Dates, start times and lengths.")
  private List<String> periods = new ArrayList<>();

  @Option(names = "--rules", paramLabel = "FILE", description = "Rules and preferences.")
  private List<String> rules = new ArrayList<>();

  @Option(
      names = "--students",
      paramLabel = "FILE",
      description = "Students' extra time, needs and absences.")
  private List<String> students = new ArrayList<>();

  @Option(
      names = "--groups",
      paramLabel = "FILE",
      description = "Classes known only by their size, and their exams.")
  private List<String> groups = new ArrayList<>();

  @Option(
      names = "--invigilators",
      paramLabel = "FILE",
      description = "The people who can watch a room.")
  private List<String> invigilators = new ArrayList<>();

  @Option(
      names = "--timetable",
      paramLabel = "FILE",
      description = "Your own timetable, as a list or a grid.")
  private List<String> timetable = new ArrayList<>();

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

  private final Map<Path, List<Sheet>> opened = new LinkedHashMap<>();

  /** A file, or one sheet of it. */
  private record Source(String given, List<Sheet> sheets) {}

  boolean isEmpty() {
    return guessed.isEmpty() && byRole().values().stream().allMatch(List::isEmpty);
  }

  private Map<Role, List<String>> byRole() {
    return new EnumMap<>(
        Map.of(
            Role.ENROLMENTS,
            enrolments,
            Role.EXAMS,
            exams,
            Role.ROOMS,
            rooms,
            Role.PERIODS,
            periods,
            Role.RULES,
            rules,
            Role.STUDENTS,
            students,
            Role.GROUPS,
            groups,
            Role.INVIGILATORS,
            invigilators,
            Role.TIMETABLE,
            timetable,
            Role.UNUSED,
            ignored));
  }

  /** A plan, with only its role, for every table of every file. */
  List<Plan> plans(Problem existing) throws BadFileException {
    Map<Role, List<Source>> sources = new EnumMap<>(Role.class);
    for (Map.Entry<Role, List<String>> flag : byRole().entrySet()) {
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
        Guesser.roles(all.stream().filter(unnamed::contains).toList(), given, existing);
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
              || (guess.role() != Role.UNUSED
                  && guess.role() != Role.TIMETABLE
                  && !besideTimetable.contains(guess.sheet())
                  && sources.getOrDefault(guess.role(), List.of()).isEmpty());
      if (!used.contains(guess.sheet())) {
        plans.add(wanted ? guess : guess.leftOut(guess.remark()));
      }
    }
    for (Role role : List.of(Role.ROOMS, Role.PERIODS)) {
      if (existing.exams().isEmpty() && plans.stream().noneMatch(plan -> plan.role() == role)) {
        Guesser.alsoListing(role, plans).forEach(sheet -> plans.add(Guesser.role(sheet, role)));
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
        sources.add(open(name));
      } catch (InvalidPathException e) {
        throw new BadFileException(name, "This system cannot open a file of that name");
      }
    }
    return sources;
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
    List<String> full =
        Stream.concat(guessed.stream(), byRole().values().stream().flatMap(List::stream))
            .flatMap(other -> Stream.of(other, other.replaceFirst("#[^#]*$", "")))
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
      sheets = SheetFiles.read(file, charset(), separator());
      opened.put(key, sheets);
    }
    return sheets;
  }

  private @Nullable Charset charset() {
    try {
      return encoding == null ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new InvalidValueException(
          "--encoding takes a name such as utf-8 or windows-1250, not " + encoding);
    }
  }

  private @Nullable Character separator() {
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
}
