package org.examwright.ui.importing;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.examwright.io.file.BadFileException;
import org.examwright.io.importing.RecipeFile;
import org.examwright.io.importing.Recipes;
import org.examwright.io.importing.SourceFiles;
import org.examwright.io.lists.ListUse;
import org.examwright.io.sample.Samples;
import org.examwright.io.sheet.Account;
import org.examwright.io.sheet.Draft;
import org.examwright.io.sheet.Guesser;
import org.examwright.io.sheet.Outcome;
import org.examwright.io.sheet.Plan;
import org.examwright.io.sheet.Question;
import org.examwright.io.sheet.Role;
import org.examwright.io.sheet.Sheet;
import org.examwright.io.sheet.SheetFiles;
import org.examwright.io.sheet.Templates;
import org.examwright.model.Project;
import org.examwright.model.Recipe;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Dialogs.FileFilter;
import org.examwright.ui.workspace.Failures;
import org.examwright.ui.workspace.Services;
import org.jspecify.annotations.Nullable;

/** The wizard's state. Every change is guessed and read in the background, one after another. */
final class ImportViewModel {

  enum Step {
    FILES,
    TABLES,
    ACCOUNT
  }

  /** The tables, and what reading them gives. */
  record PageState(
      WizardTables tables, Outcome outcome, ListUse use, Map<Role, List<Sheet>> alsoListing) {
    /** With a table that could give the periods or the rooms, while none does. */
    PageState(WizardTables tables, Purpose.Reading reading) {
      this(
          tables,
          reading.outcome(),
          reading.use(),
          Stream.of(Role.PERIODS, Role.ROOMS)
              .filter(role -> tables.draft().plansFor(role).isEmpty())
              .collect(
                  Collectors.toMap(
                      role -> role,
                      role ->
                          Guesser.alsoListing(role, tables.draft().plans()).stream()
                              .limit(1)
                              .toList())));
    }
  }

  private record Loading(WizardTables tables, List<String> failures) {}

  final ObjectProperty<Step> step = new SimpleObjectProperty<>(Step.FILES);
  final ObjectProperty<PageState> state;
  final ObjectProperty<Optional<Sheet>> selected = new SimpleObjectProperty<>(Optional.empty());
  final BooleanProperty busy = new SimpleBooleanProperty();
  final BooleanProperty wholeAccount = new SimpleBooleanProperty();
  final StringProperty name = new SimpleStringProperty(Texts.get("importing.exam-season"));

  private final Services services;
  private final Purpose purpose;
  private Optional<ListUse> chosenUse = Optional.empty();
  private final Deque<Function<WizardTables, Loading>> waiting = new ArrayDeque<>();

  ImportViewModel(Services services, Purpose purpose) {
    this.services = services;
    this.purpose = purpose;
    WizardTables none = WizardTables.none(purpose.base());
    state =
        new SimpleObjectProperty<>(
            new PageState(none, new Purpose.NewProject().read(none.draft(), chosenUse)));
  }

  /** Whether the tables make a project from nothing. */
  boolean isNew() {
    return purpose instanceof Purpose.NewProject;
  }

  /** Whether they change the open project. */
  boolean isLate() {
    return purpose instanceof Purpose.LateLists;
  }

  Draft draft() {
    return state.get().tables().draft();
  }

  Outcome outcome() {
    return state.get().outcome();
  }

  Optional<Plan> plan() {
    return selected.get().flatMap(state.get().tables()::planOf);
  }

  List<Question> questionsAbout(@Nullable Sheet sheet) {
    return outcome().questions().stream()
        .filter(question -> Objects.equals(question.sheet(), sheet))
        .toList();
  }

  Optional<Account.Table> accountOf(Sheet sheet) {
    return outcome().account().tables().stream()
        .filter(table -> table.plan().sheet().equals(sheet))
        .findFirst();
  }

  /** Rooms and periods, while no table has them. */
  List<Role> missing() {
    return Stream.of(Role.PERIODS, Role.ROOMS)
        .filter(role -> isNew() && draft().missing(outcome()).contains(role))
        .toList();
  }

  boolean isReady() {
    return !busy.get() && outcome().questions().isEmpty();
  }

  void chooseFiles() {
    add(
        services
            .dialogs()
            .openFiles(
                Texts.get("importing.choose-spreadsheets"),
                List.of(
                    new FileFilter(Texts.get("importing.spreadsheets"), SheetFiles.EXTENSIONS),
                    FileFilter.of(Texts.get("importing.all-files"), "*"))));
  }

  void chooseFolder() {
    services
        .dialogs()
        .chooseFolder(Texts.get("importing.choose-spreadsheets"))
        .map(List::of)
        .ifPresent(this::add);
  }

  /** The one that the tables were read by, with what has been settled since. */
  private Recipe recipe() {
    Recipe earlier = state.get().tables().recipe();
    return Recipes.learned(earlier, draft(), state.get().use());
  }

  void chooseRecipe() {
    services
        .dialogs()
        .openFile(Texts.get("importing.recipe.use"), recipeFiles())
        .map(List::of)
        .ifPresent(this::add);
  }

  void saveRecipe() {
    Recipe recipe = recipe();
    services
        .dialogs()
        .saveFile(Texts.get("importing.recipe.save"), "recipe.json", recipeFiles())
        .ifPresent(
            file ->
                services
                    .background()
                    .run(
                        () -> {
                          RecipeFile.write(file, recipe);
                          return file;
                        },
                        saved -> {},
                        Failures.reportedAs(
                            Texts.get("importing.recipe.not-saved"), services.dialogs())));
  }

  private static List<FileFilter> recipeFiles() {
    return List.of(FileFilter.of(Texts.get("importing.recipe.files"), "json"));
  }

  /** Overrules the likely use, for good. */
  void use(ListUse use) {
    chosenUse = Optional.of(use);
    change(tables -> tables);
  }

  /**
   * Also folders and recipes. A file that was added before is read again, as it may have changed.
   */
  void add(List<Path> files) {
    if (!files.isEmpty()) {
      submit(tables -> load(tables, files, null));
    }
  }

  /** Reads the sheet's file again, in another encoding. */
  void reread(Sheet sheet, Charset charset) {
    submit(tables -> load(tables, tables.fileOf(sheet).stream().toList(), charset));
  }

  private static Loading load(WizardTables tables, List<Path> files, @Nullable Charset charset) {
    Map<String, List<Sheet>> read = new LinkedHashMap<>();
    List<String> failures = new ArrayList<>();
    WizardTables next = tables;
    for (Path given : files) {
      try {
        if (given.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
          next = next.following(RecipeFile.read(given));
          continue;
        }
        for (Path file : SourceFiles.of(given)) {
          try {
            read.put(
                file.toAbsolutePath().normalize().toString(), SheetFiles.read(file, charset, null));
          } catch (BadFileException e) {
            failures.add(e.getMessage() + ".");
          }
        }
      } catch (BadFileException e) {
        failures.add(e.getMessage() + ".");
      }
    }
    return new Loading(next.adding(read), failures);
  }

  /** Saves the example files where the officer can open and change them, and reads them. */
  void tryExamples() {
    services
        .dialogs()
        .chooseFolder(Texts.get("importing.where-to-save-the"))
        .ifPresent(
            folder ->
                services
                    .background()
                    .run(
                        () -> Samples.writeSpreadsheets(folder),
                        this::add,
                        Failures.reportedAs(
                            Texts.get("importing.the-examples-could-not"), services.dialogs())));
  }

  void saveTemplate() {
    services
        .dialogs()
        .saveFile(
            Texts.get("importing.save-a-blank-template"),
            "season.xlsx",
            List.of(FileFilter.of(Texts.get("importing.excel-workbook"), "xlsx")))
        .ifPresent(
            file ->
                services
                    .background()
                    .run(
                        () -> {
                          Templates.writeWorkbook(file);
                          return file;
                        },
                        saved ->
                            services
                                .dialogs()
                                .inform(
                                    Texts.get("importing.the-template-is-saved"),
                                    Texts.get("importing.fill-in", saved.getFileName()),
                                    List.of()),
                        Failures.reportedAs(
                            Texts.get("importing.the-template-could-not"), services.dialogs())));
  }

  void type(Role role, Sheet sheet) {
    change(tables -> tables.typing(role, sheet));
  }

  void alsoRead(Sheet sheet, Role role) {
    change(
        tables ->
            tables.alsoReading(
                sheet, role, Texts.get("importing.second-role", role.label(), sheet.label())));
  }

  /** Says what the office's words mean in the table. */
  void explain(Sheet sheet, Map<String, String> meanings) {
    change(
        tables ->
            tables.correcting(
                sheet,
                (guesser, plan) -> plan.withAnswers(answers -> answers.withMeanings(meanings))));
  }

  void remove(Sheet sheet) {
    change(tables -> tables.without(sheet));
  }

  /** Corrects the plan of the table on show. */
  void correct(BiFunction<Guesser, Plan, Plan> correction) {
    selected.get().ifPresent(sheet -> change(tables -> tables.correcting(sheet, correction)));
  }

  void answer(Question.Answer answer) {
    // An answer holds a whole draft, which a change still on its way would outdate.
    if (!busy.get()) {
      change(tables -> tables.answering(answer.draft()));
    }
  }

  void choose(UnaryOperator<Draft> choice) {
    change(tables -> tables.answering(choice.apply(tables.draft())));
  }

  private void change(UnaryOperator<WizardTables> change) {
    submit(tables -> new Loading(change.apply(tables), List.of()));
  }

  private void submit(Function<WizardTables, Loading> work) {
    waiting.add(work);
    if (!busy.get()) {
      startNext();
    }
  }

  private void startNext() {
    Function<WizardTables, Loading> work = waiting.poll();
    busy.set(work != null);
    if (work == null) {
      return;
    }
    WizardTables before = state.get().tables();
    Optional<ListUse> use = chosenUse;
    services
        .background()
        .run(
            () -> {
              Loading loading = work.apply(before);
              return Map.entry(
                  new PageState(loading.tables(), purpose.read(loading.tables().draft(), use)),
                  loading.failures());
            },
            result -> {
              show(result.getKey());
              startNext();
              if (!result.getValue().isEmpty()) {
                services
                    .dialogs()
                    .error(
                        Texts.get("importing.unreadable", result.getValue().size()),
                        String.join("\n", result.getValue()));
              }
            },
            failure -> {
              startNext();
              Background.unexpected(failure);
            });
  }

  private void show(PageState next) {
    List<Sheet> earlier = state.get().tables().sheets();
    List<Sheet> sheets = next.tables().sheets();
    List<Sheet> added = sheets.stream().filter(sheet -> !earlier.contains(sheet)).toList();
    Optional<Sheet> asked =
        next.outcome().questions().stream()
            .flatMap(question -> Stream.ofNullable(question.sheet()))
            .filter(added::contains)
            .findFirst();
    Optional<Sheet> shown =
        asked
            .or(() -> added.stream().findFirst())
            .or(() -> selected.get().filter(sheets::contains))
            .or(() -> sheets.stream().findFirst());
    state.set(next);
    selected.set(shown);
    if (sheets.isEmpty() || !added.isEmpty() || !next.outcome().questions().isEmpty()) {
      step.set(sheets.isEmpty() ? Step.FILES : Step.TABLES);
    }
  }

  Project newProject() {
    return outcome()
        .project()
        .withRecipe(recipe())
        .withName(name.get().isBlank() ? Texts.get("importing.untitled") : name.get().strip());
  }

  /** One undoable edit, of the project as it is now: the solver may have moved its exams. */
  void applyLateLists() {
    Recipe recipe = recipe();
    services
        .workspace()
        .edit(
            Texts.get("importing.import-a-fresh-list"),
            now ->
                (now.equals(purpose.base()) ? outcome() : draft().readInto(now, state.get().use()))
                    .project()
                    .withRecipe(recipe));
    services.workspace().say(afterword(outcome().changes()));
  }

  private static String afterword(List<String> changes) {
    if (changes.stream().anyMatch(change -> change.startsWith(Outcome.FAULT))) {
      return Texts.get("importing.mend");
    }
    return changes.isEmpty()
        ? Texts.get("importing.nothing-has-changed")
        : Texts.get("importing.imported-a-fresh-list");
  }
}
