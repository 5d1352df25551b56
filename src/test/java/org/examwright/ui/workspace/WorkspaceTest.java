package org.examwright.ui.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.examwright.SmallSeason;
import org.examwright.io.sample.Samples;
import org.examwright.model.Exam;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Sitting;
import org.examwright.model.Sittings;
import org.examwright.model.Timetable;
import org.junit.jupiter.api.Test;

class WorkspaceTest {
  private static final Project COLLEGE = Samples.COLLEGE.load();

  private final Workspace workspace = opened(Background.DIRECT);

  private static Workspace opened(Background background) {
    Workspace workspace = new Workspace(background);
    workspace.open(COLLEGE);
    return workspace;
  }

  @Property(tries = 40, seed = "1")
  void anyEditsThenAsManyUndosRestoreTheProject(
      @ForAll long seed, @ForAll @IntRange(max = 25) int edits) {
    Workspace edited = opened(Background.DIRECT);
    Random random = new Random(seed);
    List<Project> states = new ArrayList<>(List.of(COLLEGE));
    for (int step = 0; step < edits; step++) {
      edited.edit("Step " + step, project -> changed(project, random));
      if (!edited.project().equals(states.get(states.size() - 1))) {
        states.add(edited.project());
      }
    }
    for (int step = states.size() - 2; step >= 0; step--) {
      edited.undo();
      assertThat(edited.project()).isEqualTo(states.get(step));
      assertThat(edited.scored().timetable()).isEqualTo(states.get(step).timetable());
      assertThat(edited.scored().problem()).isEqualTo(states.get(step).problem());
    }
    assertThat(edited.undoNameProperty().get()).isEmpty();
    for (Project state : states.subList(1, states.size())) {
      edited.redo();
      assertThat(edited.project()).isEqualTo(state);
    }
  }

  private static Project changed(Project project, Random random) {
    Problem problem = project.problem();
    Timetable timetable = project.timetable();
    Exam exam = any(problem.exams(), random);
    Placement place =
        Placement.of(
            any(problem.periods(), random).id(), any(problem.rooms(), random).id(), exam.size());
    return switch (random.nextInt(10)) {
      case 0 -> project.withProblem(problem.withExams(lessOne(problem.exams(), random)));
      case 1 -> project.withProblem(problem.withRooms(lessOne(problem.rooms(), random)));
      case 2 -> project.withProblem(problem.withPeriods(lessOne(problem.periods(), random)));
      case 3 ->
          project.withTimetable(timetable.pinning(timetable.placements().keySet(), Pin.PERIOD));
      case 4 -> project.withTimetable(timetable.without(List.of(exam.id())));
      case 5 ->
          project.withSettings(project.settings().toBuilder().seed(random.nextLong()).build());
      default -> project.withTimetable(timetable.with(exam.id(), place));
    };
  }

  private static <T> T any(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }

  private static <T> List<T> lessOne(List<T> items, Random random) {
    T gone = any(items, random);
    return items.size() == 1 ? items : items.stream().filter(item -> !item.equals(gone)).toList();
  }

  @Test
  void stepsAreNamedAndANewEditEndsRedo() {
    workspace.edit("Rename", project -> project.withName("A"));
    assertThat(workspace.undoNameProperty().get()).isEqualTo("Rename");
    workspace.undo();
    assertThat(workspace.redoNameProperty().get()).isEqualTo("Rename");
    workspace.edit("Other", project -> project.withName("B"));
    assertThat(workspace.redoNameProperty().get()).isEmpty();
  }

  @Test
  void aRefusedOrEmptyEditLeavesNoStep() {
    assertThatThrownBy(
            () ->
                workspace.editProblem(
                    "Bad", problem -> problem.withRooms(List.of(Room.of("A", -1)))))
        .isInstanceOf(InvalidValueException.class);
    workspace.edit("Nothing", project -> project.withName(project.name()));
    assertThat(workspace.project()).isSameAs(COLLEGE);
    assertThat(workspace.undoNameProperty().get()).isEmpty();
  }

  @Test
  void aDeletedExamLeavesTheSelection() {
    List<Exam> exams = COLLEGE.problem().exams();
    workspace.select(List.of(exams.get(0).id(), exams.get(1).id()));
    workspace.editProblem("Delete", problem -> problem.withExams(exams.subList(1, exams.size())));
    assertThat(workspace.selection()).containsExactly(exams.get(1).id());
  }

  @Test
  void aBurstOfEditsIsScoredOnceMoreAndOnlyTheLastIsShown() {
    Deque<Runnable> queue = new ArrayDeque<>();
    Workspace slow = opened(new Background(queue::add, Runnable::run));
    List<Integer> shown = new ArrayList<>();
    slow.scoredProperty()
        .addListener((property, was, now) -> shown.add(now.problem().exams().size()));
    for (int i = 0; i < 5; i++) {
      slow.editProblem(
          "Delete",
          problem -> problem.withExams(problem.exams().subList(1, problem.exams().size())));
    }
    queue.remove().run();
    queue.remove().run();
    assertThat(queue).isEmpty();
    assertThat(shown).containsExactly(COLLEGE.problem().exams().size() - 5);
  }

  @Test
  void aMovedExamGetsDesksWithinItsOwnStep() {
    Workspace seated = new Workspace(Background.DIRECT);
    Problem problem = SmallSeason.of("A s1 s2", "B s3");
    Project start =
        Project.of("Test", problem)
            .withTimetable(SmallSeason.placing(problem, "0H 1H").seated(problem));
    seated.open(start);

    seated.editTimetable("Move", now -> now.with("B", Placement.of("0", "H", 1)));

    assertThat(Sittings.of(problem, seated.timetable()).all())
        .extracting(Sitting::seat)
        .containsExactly("1", "2", "3");
    seated.undo();
    assertThat(seated.project()).isEqualTo(start);
  }
}
