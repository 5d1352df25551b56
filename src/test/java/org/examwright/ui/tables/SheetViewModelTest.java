package org.examwright.ui.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.examwright.ui.tables.Sheets.column;
import static org.examwright.ui.tables.Sheets.paste;
import static org.examwright.ui.tables.Sheets.set;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.examwright.io.sample.Samples;
import org.examwright.model.Exam;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Period;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.Timetable;
import org.examwright.model.Words;
import org.examwright.solver.preprocess.temporal.TinyProblems;
import org.examwright.ui.ScriptedDialogs;
import org.examwright.ui.tables.arrangements.ArrangementSheet;
import org.examwright.ui.tables.exams.ExamLine;
import org.examwright.ui.tables.exams.ExamSheet;
import org.examwright.ui.tables.groups.GroupSheet;
import org.examwright.ui.tables.invigilators.InvigilatorSheet;
import org.examwright.ui.tables.periods.PeriodSheet;
import org.examwright.ui.tables.rooms.RoomSheet;
import org.examwright.ui.tables.rules.RuleDraft;
import org.examwright.ui.tables.rules.RuleSheet;
import org.examwright.ui.tables.sheet.SheetColumn;
import org.examwright.ui.tables.sheet.SheetContent;
import org.examwright.ui.tables.sheet.SheetRow;
import org.examwright.ui.tables.sheet.SheetViewModel;
import org.examwright.ui.tables.sheet.SortKey;
import org.examwright.ui.tables.sheet.TabText;
import org.examwright.ui.tables.weights.LimitSheet;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SheetViewModelTest {
  private static final Rule ORDER = new Rule.Before(List.of("E0", "E1"), Rule.MUST);
  private static final Rule HALL = new Rule.OnlyRooms(List.of("E0"), List.of("Hall"), Rule.MUST);
  private static final Project START =
      Project.of("Test", TinyProblems.plain(3, 4, ORDER, HALL))
          .withTimetable(
              Timetable.EMPTY
                  .with("E0", Placement.of("p0", "Hall", 0))
                  .pinning(List.of("E0"), Pin.BOTH));

  private final ScriptedDialogs dialogs = new ScriptedDialogs();
  private final Services services = Services.of(dialogs, Background.DIRECT);
  private final Workspace workspace = services.workspace();
  private final List<String> notices = new ArrayList<>();

  @BeforeEach
  void open() {
    workspace.open(START);
    workspace.onNotice(notices::add);
  }

  private <T> SheetViewModel<T> sheet(SheetContent<T> content, Page page) {
    workspace.show(page);
    return new SheetViewModel<>(services, content, page);
  }

  private SheetViewModel<ExamLine> exams() {
    return sheet(new ExamSheet(workspace), Page.EXAMS);
  }

  private SheetViewModel<RuleDraft> rules() {
    return sheet(new RuleSheet(workspace), Page.RULES);
  }

  private static List<String> codes(SheetViewModel<ExamLine> sheet) {
    return sheet.shown().stream().map(row -> row.item().id()).toList();
  }

  @Test
  void aNewCodeCarriesRulesPlacementAndPinInOneUndoStep() {
    SheetViewModel<ExamLine> exams = exams();
    SheetRow<ExamLine> row = exams.shown().get(0);
    set(exams, 0, "Code", " MATH ");
    assertThat(exams.shown().get(0)).isSameAs(row);
    assertThat(workspace.undoNameProperty().get()).isEqualTo("Change code of E0");
    set(sheet(new RoomSheet(workspace), Page.ROOMS), 0, "Code", "Gym");
    assertThat(workspace.problem().rules())
        .map(Words::rule)
        .containsExactly("MATH must be before E1", "MATH must be in Gym");
    assertThat(workspace.timetable())
        .isEqualTo(
            new Timetable(Map.of("MATH", Placement.of("p0", "Gym", 0)), Map.of("MATH", Pin.BOTH)));
    workspace.undo();
    workspace.undo();
    assertThat(workspace.project()).isEqualTo(START);
  }

  @ParameterizedTest
  @CsvSource({
    "Code, E1, There are two exams called E1",
    "Code, ' ', needs a code",
    "Length, soon, is not a length",
    "Head count, -3, is not a whole number",
    "Head count, 1.5, is not a whole number",
    "Head count, 99999999999, is too large",
    "May split, perhaps, is neither yes nor no"
  })
  void aWrongValueChangesNothing(String title, String text, String reason) {
    assertThatThrownBy(() -> set(exams(), 0, title, text))
        .isInstanceOf(InvalidValueException.class)
        .hasMessageContaining(reason);
    assertThat(workspace.project()).isEqualTo(START);
  }

  @Test
  void deletingARoomLeavesItsExamsUnplacedAndSaysSo() {
    SheetViewModel<Room> rooms = sheet(new RoomSheet(workspace), Page.ROOMS);
    rooms.delete(rooms.shown());
    assertThat(workspace.problem().exams()).hasSize(3);
    assertThat(notices).containsExactly("Deleted Hall. 1 exam is now unplaced. 1 rule went too");
  }

  @Test
  void sortsNumbersInCodesByValueAndFindsByTextOrStudent() {
    SheetViewModel<ExamLine> exams = exams();
    paste(exams, "E10\t90\t\ts7|s8\n");
    exams.sortBy(List.of(new SortKey<>(column(exams, "Code"), true)));
    assertThat(codes(exams)).containsExactly("E10", "E2", "E1", "E0");
    workspace.findProperty().set("e1");
    assertThat(exams.summary()).isEqualTo("2 of 4 exams");
    workspace.findProperty().set("S8");
    assertThat(codes(exams)).containsExactly("E10");
    exams.add();
    assertThat(exams.summary()).isEqualTo("5 exams");
  }

  @Test
  void pastesOverTheRowsAsShownAndAddsTheRest() {
    SheetViewModel<ExamLine> exams = exams();
    exams.sortBy(List.of(new SortKey<>(column(exams, "Code"), true)));
    exams.paste(
        "E0\tFirst\r\nNEW\t\"Two\nlines\"\r\n",
        exams.shown().subList(2, 3),
        exams.content().columns());
    assertThat(workspace.problem().exams())
        .map(Exam::name)
        .containsExactly("First", "", "", "Two\nlines");
    assertThat(workspace.undoNameProperty().get()).isEqualTo("Paste 2 exams");
  }

  @Test
  void oneValueFillsTheSelectionAndSoDoesFillDown() {
    SheetViewModel<ExamLine> exams = exams();
    exams.paste("1h 30m\n", exams.shown().subList(0, 2), List.of(column(exams, "Length")));
    assertThat(workspace.problem().exams()).map(Exam::minutes).containsExactly(90, 90, 60);
    exams.fillDown(exams.shown().subList(1, 3), List.of(column(exams, "Length")));
    assertThat(workspace.problem().exams()).map(Exam::minutes).containsOnly(90);
  }

  @Test
  void rowsUnderAHeaderUpdateByCode() {
    paste(exams(), "Duration\tExam\tLecturer\n45\tE2\tx\n\n2\tE9\ty\n");
    assertThat(workspace.problem().exams())
        .map(e -> e.id() + " " + e.minutes())
        .containsExactly("E0 60", "E1 60", "E2 45", "E9 120");
    assertThat(notices).containsExactly("Pasted 2 exams, leaving out Lecturer");
  }

  @Test
  void aPasteWithFaultsListsThemAllAndChangesNothing() {
    SheetViewModel<Room> rooms = sheet(new RoomSheet(workspace), Page.ROOMS);
    paste(rooms, "A\t10\nB\tmany\n\t5\nC\t1\t0\t0\textra\n");
    paste(rooms, "room\tseats\nA\t1\nA\t2\n");
    rooms.paste("1\n2\n", rooms.shown(), List.of(column(rooms, "Seats")));
    assertThat(String.join("\n", dialogs.shown()))
        .contains(
            "Pasted row 2, Seats: \"many\"",
            "Pasted row 3, Code: A room needs a code",
            "Pasted row 4 has more cells",
            "Pasted row 3 repeats A",
            "2 rows will not fit");
    assertThat(workspace.project()).isEqualTo(START);
  }

  @Test
  void aCopiedFormulaIsTextAndEveryCellComesBack() {
    List<List<String>> cells =
        List.of(List.of("=1+1", "a\tb", "\"q\"", "", "'=x", "@a\nb"), List.of(""), List.of("007"));
    assertThat(TabText.write(cells)).startsWith("'=1+1\t");
    assertThat(TabText.read(TabText.write(cells))).isEqualTo(cells);
    assertThat(TabText.read("\"Hamlet\" revisited\t2"))
        .containsExactly(List.of("\"Hamlet\" revisited", "2"));
  }

  @Test
  void aSampleCopiedTableByTableIntoAnEmptyProjectIsTheSame() {
    Problem sample = Samples.COLLEGE.load().problem();
    List<SheetContent<?>> contents =
        List.of(
            new ExamSheet(workspace),
            new RoomSheet(workspace),
            new PeriodSheet(workspace),
            new RuleSheet(workspace));
    workspace.open(Project.of("Sample", sample));
    List<String> copies = contents.stream().map(this::copyOf).toList();
    workspace.open(Project.of("Empty", Problem.EMPTY));
    for (int table = 0; table < contents.size(); table++) {
      paste(sheet(contents.get(table), Page.EXAMS), copies.get(table));
    }
    assertThat(dialogs.shown()).isEmpty();
    assertThat(workspace.problem().exams()).isEqualTo(sample.exams());
    assertThat(workspace.problem().rooms()).isEqualTo(sample.rooms());
    assertThat(workspace.problem().rules()).isEqualTo(sample.rules());
    assertThat(copyOf(contents.get(2))).isEqualTo(copies.get(2));
  }

  private <T> String copyOf(SheetContent<T> content) {
    assertThat(content.columns()).allMatch(column -> !column.help().contains(column.key()));
    SheetViewModel<T> sheet = sheet(content, Page.EXAMS);
    return sheet.copy(sheet.shown(), content.columns(), true);
  }

  @Test
  void periodsStayInTimeOrderAndKeepTheirExams() {
    SheetViewModel<Period> periods = sheet(new PeriodSheet(workspace), Page.PERIODS);
    SheetRow<Period> moved = periods.shown().get(0);
    set(periods, 0, "Date", "15 Jan 2027");
    assertThat(periods.shown().get(3)).isSameAs(moved);
    assertThat(workspace.timetable()).isEqualTo(START.timetable());
    assertThatThrownBy(() -> set(periods, 1, "Start", "2pm"))
        .hasMessageContaining("already a period");
    periods.add();
    periods.add();
    assertThat(workspace.problem().periods().subList(4, 6))
        .map(p -> p.startsAt().toString())
        .containsExactly("2027-01-15T14:00", "2027-01-18T09:00");
  }

  @Test
  void aContradictionIsRefusedHoweverItIsEntered() {
    SheetViewModel<RuleDraft> rules = rules();
    paste(rules, "same-day\tE1|E2\nbefore\tE1|E0\n");
    assertThat(dialogs.shown())
        .singleElement()
        .asString()
        .contains("E0 must be before E1", "E1 must be before E0");
    paste(rules, "before\tE1|E0\t\t\t\t\t40\n");
    assertThatThrownBy(() -> set(rules, 2, "Weight", "must"))
        .hasMessageContaining("E0 must be before E1");
    assertThatThrownBy(() -> set(rules, 0, "When", "Mon"))
        .hasMessageContaining("has no use for this");
    assertThatThrownBy(() -> set(rules, 0, "Exams", "E0, E7"))
        .hasMessage("There is no exam called E7");
    rules.delete(rules.shown().subList(2, 3));
    set(rules, 0, "Exams", "E1, E0");
    assertThat(workspace.problem().rules())
        .map(Words::rule)
        .containsExactly("E1 must be before E0", "E0 must be in Hall");
  }

  @Test
  void aContradictionAmongManyPastedRulesIsRefused() {
    workspace.open(Project.of("Many", TinyProblems.plain(31, 4)));
    String many =
        IntStream.range(1, 31)
            .mapToObj(e -> "before\tE0|E" + e + "\n")
            .collect(Collectors.joining());
    SheetViewModel<RuleDraft> rules = rules();
    paste(rules, many + "same-time\tE7|E0\n");
    assertThat(dialogs.shown()).singleElement().asString().contains("E0 must be before E7");
    paste(rules, many);
    assertThat(workspace.problem().rules()).hasSize(30);
  }

  @Test
  void anyEditsFollowedByAsManyUndosRestoreTheProject() {
    Random random = new Random(8);
    List<SheetContent<?>> contents =
        List.of(
            new ExamSheet(workspace),
            new RoomSheet(workspace),
            new PeriodSheet(workspace),
            new RuleSheet(workspace),
            new GroupSheet(workspace),
            new ArrangementSheet(workspace),
            new InvigilatorSheet(workspace),
            new LimitSheet());
    List<SheetViewModel<?>> sheets = new ArrayList<>();
    contents.forEach(content -> sheets.add(sheet(content, Page.EXAMS)));
    for (int trial = 0; trial < 40; trial++) {
      for (int edit = 0; edit < 15; edit++) {
        editAtRandom(sheets.get(random.nextInt(sheets.size())), random);
      }
      while (!workspace.undoNameProperty().get().isEmpty()) {
        workspace.undo();
      }
      assertThat(workspace.project()).isEqualTo(START);
    }
  }

  private static <T> void editAtRandom(SheetViewModel<T> sheet, Random random) {
    List<String> texts =
        List.of("", "7", "E1", "E2|E0", "x\ty\n8\t9", "2027-02-01", "yes", "before\tE2|E1");
    List<SheetRow<T>> some = sheet.shown().stream().filter(row -> random.nextInt(3) == 0).toList();
    List<SheetColumn<T>> columns = sheet.content().columns();
    List<SheetColumn<T>> onwards = columns.subList(random.nextInt(columns.size()), columns.size());
    switch (random.nextInt(6)) {
      case 0 -> sheet.add();
      case 1 -> sheet.delete(some);
      case 2 -> sheet.fillDown(some, onwards);
      default -> sheet.paste(texts.get(random.nextInt(texts.size())), some, onwards);
    }
  }
}
