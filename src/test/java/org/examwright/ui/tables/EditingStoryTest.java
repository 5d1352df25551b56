package org.examwright.ui.tables;

import static org.assertj.core.api.Assertions.assertThat;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import org.examwright.io.sample.Samples;
import org.examwright.model.Exam;
import org.examwright.model.HardshipLimit;
import org.examwright.model.Period;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Timetable;
import org.examwright.model.Weights;
import org.examwright.model.When;
import org.examwright.model.Words;
import org.examwright.solver.preprocess.temporal.TinyProblems;
import org.examwright.ui.WindowTest;
import org.examwright.ui.common.Theme;
import org.examwright.ui.tables.arrangements.ArrangementsDialog;
import org.examwright.ui.tables.exams.ExamsView;
import org.examwright.ui.tables.periods.PeriodsView;
import org.examwright.ui.tables.rooms.RoomsView;
import org.examwright.ui.tables.rules.RuleDraft;
import org.examwright.ui.tables.rules.RuleEditor;
import org.examwright.ui.tables.rules.RulesView;
import org.examwright.ui.tables.sheet.SheetRow;
import org.examwright.ui.tables.sheet.SheetTable;
import org.examwright.ui.tables.weights.WeightsView;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.junit.jupiter.api.Test;

class EditingStoryTest extends WindowTest {
  private final StackPane root = new StackPane();

  @Override
  protected Parent view(Services services) {
    return root;
  }

  private void show(Page page, Function<Services, Node> view, Project project) {
    interact(
        () -> {
          workspace.show(page);
          root.getChildren().setAll(view.apply(services));
        });
    open(project);
  }

  private void enter(String text) {
    // Without a window manager, the keys must be told which window they are for.
    targetWindow(onWindow(() -> Theme.frontWindow().orElseThrow()));
    write(text, 0).type(KeyCode.ENTER);
  }

  private SheetTable<?> table() {
    return lookup(".table-view").query();
  }

  private Node control(String accessibleText) {
    return lookup((Node node) -> accessibleText.equals(node.getAccessibleText())).query();
  }

  /** A lookup pays no heed to a pseudo-class. */
  private List<Node> inState(String selector, String state) {
    return lookup(selector).queryAll().stream()
        .filter(node -> node.getPseudoClassStates().contains(PseudoClass.getPseudoClass(state)))
        .toList();
  }

  private List<String> cells() {
    return onWindow(
        () ->
            table().lookupAll(".table-cell").stream()
                .map(cell -> (TableCell<?, ?>) cell)
                .filter(
                    cell ->
                        cell.getParent().isVisible()
                            && cell.getTableColumn() == table().getColumns().get(0))
                .sorted(Comparator.comparingInt(TableCell::getIndex))
                .map(cell -> cell.getText() + "@" + Math.round(cell.localToScene(0, 0).getY()))
                .toList());
  }

  private static Project solvedSample() {
    Project sample = Samples.COLLEGE.load();
    Map<String, Placement> placements = new HashMap<>();
    Problem problem = sample.problem();
    for (Exam exam : problem.exams()) {
      int at = placements.size();
      placements.put(
          exam.id(),
          Placement.of(
              problem.periods().get(at % problem.periods().size()).id(),
              problem.rooms().get(at % 3).id(),
              exam.size()));
    }
    return sample.withTimetable(Timetable.of(placements));
  }

  @Test
  void aWrongValueIsFlaggedAndARightOneKeepsSelectionAndScroll() {
    Project sample = solvedSample();
    show(Page.EXAMS, ExamsView::new, sample);
    Exam exam = sample.problem().exams().get(45);
    clickOn("Columns").clickOn("Pinned");
    interact(() -> table().scrollToColumnIndex(0));
    interact(() -> table().scrollTo(40));
    clickOn(exam.id()).type(KeyCode.RIGHT, 3);
    List<String> inView = cells();
    enter("soon");
    assertThat(inState(".committing-cell", "refused")).hasSize(1);
    assertThat(workspace.project()).isEqualTo(sample);
    screenshot("exams");

    type(KeyCode.ESCAPE);
    enter("1h 45m");
    assertThat(workspace.problem().exam(exam.id()).minutes()).isEqualTo(105);
    type(
        KeyCode.RIGHT,
        table().getVisibleLeafColumns().stream()
                .map(TableColumn::getText)
                .toList()
                .indexOf("Pinned")
            - 3);
    enter("both");
    assertThat(workspace.timetable().pinOf(exam.id())).contains(Pin.BOTH);
    assertThat(cells()).isEqualTo(inView);

    push(KeyCode.SHIFT, KeyCode.DOWN).type(KeyCode.DELETE);
    assertThat(workspace.undoNameProperty().get()).isEqualTo("Delete 2 exams");
    assertThat(cells().subList(0, 5)).isEqualTo(inView.subList(0, 5));
    assertThat(table().selectedRows()).map(SheetRow::position).containsExactly(45);
    interact(() -> IntStream.range(0, 3).forEach(step -> workspace.undo()));
    assertThat(workspace.project()).isEqualTo(sample);
  }

  @Test
  void anExamIsPlacedFromItsRow() {
    Project sample = Samples.COLLEGE.load();
    show(Page.EXAMS, ExamsView::new, sample);
    Exam exam = sample.problem().exams().get(2);
    clickOn(exam.id()).clickOn("Place…");
    targetWindow(control("Pinned"));
    type(KeyCode.DOWN, 2);
    screenshot("place");
    clickOn("Save");
    Period period = sample.problem().periods().get(1);
    assertThat(workspace.timetable().placements().get(exam.id()).period()).isEqualTo(period.id());
    assertThat(workspace.timetable().pinOf(exam.id())).contains(Pin.PERIOD);
    targetWindow(stage);
    doubleClickOn(Words.period(period));
    assertThat(lookup(".outcome").<Label>query().getText()).contains(Words.period(period));
    assertThat(table().getEditingCell()).isNull();
    clickOn("Cancel");

    clickOn(exam.department()).clickOn("More").clickOn("Filter by this column…");
    targetWindow(control("Department"));
    clickOn(".check-box");
    screenshot("filter");
    interact(lookup("Filter").queryButton()::fire);
    screenshot("filtered");
    assertThat(table().getItems()).isNotEmpty().hasSizeLessThan(sample.problem().exams().size());
  }

  @Test
  void examsAreTypedIntoAnEmptyProjectSortedAndCopied() {
    show(Page.EXAMS, ExamsView::new, Project.of("New", Problem.EMPTY));
    screenshot("exams-empty");
    clickOn("Add the first exam");
    write("PHY1", 0).type(KeyCode.TAB);
    enter("=Waves");
    type(KeyCode.INSERT);
    enter("ART2");
    clickOn("Students…");
    enter("s1");
    enter("s2");
    screenshot("students");
    clickOn("Save");
    assertThat(workspace.problem().exams())
        .containsExactly(
            Exam.of("PHY1", 120, List.of()).withName("=Waves"),
            Exam.of("ART2", 120, List.of("s1", "s2")));

    clickOn("Code");
    assertThat(table().selectedRows()).map(SheetRow::position).containsExactly(1);
    clickOn("ART2")
        .push(KeyCode.SHIFT, KeyCode.DOWN)
        .push(KeyCode.SHIFT, KeyCode.RIGHT)
        .push(KeyCode.SHORTCUT, KeyCode.C);
    assertThat(onWindow(() -> Clipboard.getSystemClipboard().getString()))
        .isEqualTo("ART2\t\nPHY1\t'=Waves\n");
  }

  @Test
  void keysTypedFasterThanFramesAreDrawnAreAllKept() {
    show(Page.EXAMS, ExamsView::new, Project.of("Quick", TinyProblems.plain(1, 1)));
    clickOn("E0");
    interact(
        () -> {
          for (String letter : "LAW".split("")) {
            stage
                .getScene()
                .getFocusOwner()
                .fireEvent(
                    new KeyEvent(
                        KeyEvent.KEY_TYPED,
                        letter,
                        "",
                        KeyCode.UNDEFINED,
                        false,
                        false,
                        false,
                        false));
          }
        });
    type(KeyCode.ENTER);
    assertThat(workspace.problem().exams()).map(Exam::id).containsExactly("LAW");
  }

  @Test
  void roomsArePastedFromASpreadsheet() {
    show(Page.ROOMS, RoomsView::new, solvedSample());
    interact(
        () ->
            Clipboard.getSystemClipboard()
                .setContent(
                    Map.of(DataFormat.PLAIN_TEXT, "GYM\tGym\tSports\t300\r\nLIB\t\t\t40\r\n")));
    clickOn(workspace.problem().rooms().get(0).id())
        .push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.V);
    screenshot("rooms");
    assertThat(workspace.problem().rooms())
        .endsWith(new Room("GYM", "Gym", "Sports", 300, 0), Room.of("LIB", 40));
    assertThat(table().selectedRows()).hasSize(2);
  }

  @Test
  void periodsAreMadeFromDates() {
    show(Page.PERIODS, PeriodsView::new, Project.of("New", Problem.EMPTY));
    clickOn("Make from dates…");
    targetWindow(control("First day"));
    clickOn(control("First day")).push(KeyCode.SHORTCUT, KeyCode.A).write("11 Jan 2027", 0);
    clickOn(control("Last day")).push(KeyCode.SHORTCUT, KeyCode.A).write("2027-01-19", 0);
    clickOn("Add a daily period").write("6pm", 0);
    screenshot("planner");
    type(KeyCode.ENTER);
    screenshot("periods");
    assertThat(workspace.problem().periods()).hasSize(21).isSortedAccordingTo(Period.BY_START);
  }

  @Test
  void aContradictoryRuleIsRefusedAndThenKeptAsAPreference() {
    Rule order = new Rule.Before(List.of("E10", "E2000"), Rule.MUST);
    show(Page.RULES, RulesView::new, Project.of("Many", TinyProblems.plain(3_000, 6, order)));
    clickOn("Add rule");
    enter("E2000");
    enter("E10");
    type(KeyCode.ENTER);
    screenshot("rule-refused");
    assertThat(lookup(".outcome").<Label>query().getText())
        .contains("contradict", "E10 must be before E2000");
    assertThat(workspace.problem().rules()).containsExactly(order);

    interact(control("Must or should")::requestFocus);
    type(KeyCode.DOWN);
    clickOn("Save rule");
    assertThat(workspace.problem().rules())
        .containsExactly(order, new Rule.SameTime(List.of("E2000", "E10"), 100));
  }

  @Test
  void everyKindOfRuleComesBackUnchangedFromTheEditor() {
    Problem problem = solvedSample().problem();
    List<String> exams = problem.exams().stream().limit(3).map(Exam::id).toList();
    When when = When.parse("Thu pm|2027-01-11..2027-01-13 09:00|2027-01-15 Fri 15:00-24:00");
    for (RuleKind kind : RuleKind.values()) {
      Rule rule =
          Rule.of(
              kind,
              exams,
              List.of(problem.rooms().get(1).id()),
              when,
              3,
              2,
              kind.takesWeight() ? 25 * (kind.ordinal() % 2) : 0);
      List<Rule> saved = new ArrayList<>();
      interact(
          () ->
              RuleEditor.open(
                  "Edit rule", problem, RuleDraft.of(rule), draft -> saved.add(draft.rule())));
      if (Set.of(RuleKind.NOT_WHEN, RuleKind.AT_MOST, RuleKind.SENIORS_PER_ROOM).contains(kind)) {
        screenshot("rule-" + kind.key());
      }
      interact(lookup("Save rule").queryButton()::fire);
      assertThat(saved).containsExactly(rule);
    }
  }

  @Test
  void aRuleForStudentsIsChosenByItsTopic() {
    show(Page.RULES, RulesView::new, Project.of("Plain", TinyProblems.plain(3, 6)));
    clickOn("Add rule");
    targetWindow(control("Kind of rule"));
    interact(control("Whom the rule is about")::requestFocus);
    type(KeyCode.DOWN);
    interact(control("Kind of rule")::requestFocus);
    type(KeyCode.DOWN, 2);
    screenshot("rule-students");
    interact(lookup("Save rule").queryButton()::fire);
    assertThat(workspace.problem().rules())
        .map(Words::rule)
        .containsExactly("Students must have at most 2 exams a day");
  }

  @Test
  void aRuleIsOpenedFromItsSentenceOrEditedAsColumns() {
    show(Page.RULES, RulesView::new, solvedSample());
    Rule first = workspace.problem().rules().get(0);
    doubleClickOn(Words.rule(first));
    interact(control("Must or should")::requestFocus);
    type(KeyCode.DOWN);
    clickOn("Save rule");
    screenshot("rules");
    assertThat(workspace.problem().rules().get(0).weight()).isEqualTo(100);
    clickOn("As columns").clickOn("100");
    enter("35");
    screenshot("rules-columns");
    assertThat(workspace.problem().rules().get(0).weight()).isEqualTo(35);
  }

  @Test
  void weightsAndLimitsAreTypedIn() {
    Project sample = solvedSample();
    show(
        Page.WEIGHTS,
        WeightsView::new,
        sample.withProblem(sample.problem().withWeights(Weights.DEFAULT)));
    screenshot("weights-empty");
    Node field = control("The weight of two in a row");
    clickOn(field).push(KeyCode.SHORTCUT, KeyCode.A);
    enter("lots");
    assertThat(field.getPseudoClassStates()).contains(Styles.STATE_DANGER);
    assertThat(workspace.problem().weights()).isEqualTo(Weights.DEFAULT);
    push(KeyCode.SHORTCUT, KeyCode.A).write("80", 0);
    clickOn("Add limit");
    type(KeyCode.TAB);
    enter("24");
    settle();
    screenshot("weights");
    assertThat(workspace.problem().weights().twoInARow()).isEqualTo(80);
    assertThat(workspace.problem().weights().limits())
        .containsExactly(new HardshipLimit(3, 24, HardshipLimit.HIGH_WEIGHT));
  }

  @Test
  void aFormMarksTheFieldThatIsWrong() {
    show(Page.EXAMS, ExamsView::new, Samples.COLLEGE.load());
    String student = workspace.problem().enrolments().students().get(0);
    interact(() -> ArrangementsDialog.edit(workspace, student));
    enter("lots");
    assertThat(inState(".text-field", "danger")).containsExactly(control("Extra time"));
    eraseText(4);
    enter("1.25");
    assertThat(workspace.problem().arrangementsOf(student).minutesFor(60)).isEqualTo(75);
  }
}
