package org.examwright.ui.students;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.examwright.model.Enrolments;
import org.examwright.model.Problem;
import org.examwright.model.Timetable;
import org.examwright.ui.workspace.Latest;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;

/** Which students are listed and which one is open. It works only while its page is on show. */
final class StudentsViewModel {
  /**
   * Everything on the page, changed in one step so that its parts always agree.
   *
   * @param listed the set's students, or the matches among everyone during a search
   * @param counting whether newer figures are on their way
   */
  record PageState(
      StudentFigures figures,
      StudentSet set,
      List<String> listed,
      Optional<String> student,
      boolean counting) {

    PageState whileCounting() {
      return new PageState(figures, set, listed, student, true);
    }

    /** Why there is nothing to show, if there is not. */
    Optional<Blank> blank() {
      boolean nobody = figures.everyone().students().isEmpty();
      if (!nobody && !figures.timetable().placements().isEmpty()) {
        return Optional.empty();
      }
      return Optional.of(
          counting ? Blank.COUNTING : nobody ? Blank.NO_STUDENTS : Blank.NO_TIMETABLE);
    }
  }

  /** The reasons for an empty page. */
  enum Blank {
    COUNTING,
    NO_STUDENTS,
    NO_TIMETABLE
  }

  private final Workspace workspace;
  private final Latest<StudentFigures> counts;
  private final ReadOnlyObjectWrapper<PageState> state =
      new ReadOnlyObjectWrapper<>(
          new PageState(
              StudentFigures.EMPTY,
              StudentFigures.EMPTY.everyone(),
              List.of(),
              Optional.empty(),
              false));

  private StudentFigures figures = StudentFigures.EMPTY;
  private Problem requestedProblem = Problem.EMPTY;
  private Timetable requestedTimetable = Timetable.EMPTY;
  private boolean waiting;
  private String setLabel = "";
  private String wanted = "";

  /** An edit leaves the open student in view even when it has cured their hardship. */
  private boolean keepStudent;

  StudentsViewModel(Services services) {
    workspace = services.workspace();
    counts = new Latest<>(services.background(), this::counted);
    workspace
        .projectProperty()
        .subscribe(
            (was, now) -> {
              if (isShowing() && state().student().isPresent()) {
                wanted = state().student().get();
                keepStudent = true;
              }
              refresh();
            });
    workspace.pageProperty().addListener((property, was, now) -> refresh());
    workspace
        .findProperty()
        .addListener(
            (property, was, now) -> {
              if (isShowing()) {
                keepStudent = false;
                publish();
              }
            });
    workspace.onShowStudent(this::reveal);
    workspace.onOpen(
        project -> {
          setLabel = "";
          wanted = "";
          if (!figures.problem().equals(project.problem())) {
            // The last project's students must not stand in for this one's.
            figures = StudentFigures.EMPTY;
            publish();
          }
        });
    refresh();
  }

  ReadOnlyObjectProperty<PageState> stateProperty() {
    return state.getReadOnlyProperty();
  }

  PageState state() {
    return state.get();
  }

  void choose(StudentSet set) {
    setLabel = set.label();
    wanted = "";
    workspace.findProperty().set("");
    publish();
  }

  void open(String student) {
    wanted = student;
    keepStudent = true;
    publish();
  }

  private void reveal(String student) {
    setLabel = figures.everyone().label();
    workspace.findProperty().set("");
    open(student);
  }

  private boolean isShowing() {
    return workspace.pageProperty().get() == Page.STUDENTS;
  }

  private void refresh() {
    if (!isShowing()) {
      return;
    }
    Problem problem = workspace.problem();
    Timetable timetable = workspace.timetable();
    boolean known = problem.equals(requestedProblem) && timetable.equals(requestedTimetable);
    if (!known || !(waiting || figures.problem().equals(problem))) {
      requestedProblem = problem;
      requestedTimetable = timetable;
      waiting = true;
      counts.request(() -> StudentFigures.of(problem, timetable));
    }
    publish();
  }

  private void counted(StudentFigures next) {
    figures = next;
    waiting = false;
    publish();
  }

  private void publish() {
    String text = workspace.findProperty().get().strip();
    StudentSet set = text.isEmpty() ? chosenSet() : figures.everyone();
    List<String> listed = text.isEmpty() ? set.students() : matches(text);
    boolean stays = keepStudent ? !figures.examsOf(wanted).isEmpty() : listed.contains(wanted);
    state.set(
        new PageState(
            figures,
            set,
            listed,
            stays ? Optional.of(wanted) : listed.stream().findFirst(),
            waiting));
  }

  private StudentSet chosenSet() {
    StudentSet worstOff = figures.sets().get(0);
    return figures.sets().stream()
        .filter(set -> set.label().equals(setLabel))
        .findFirst()
        .orElse(worstOff.students().isEmpty() ? figures.everyone() : worstOff);
  }

  /** By id or name, or by the code of an exam that they sit. An exact id comes first. */
  private List<String> matches(String text) {
    String sought = plain(text);
    Problem problem = figures.problem();
    Enrolments enrolments = problem.enrolments();
    Set<String> sitters =
        IntStream.range(0, problem.exams().size())
            .filter(exam -> problem.exams().get(exam).id().equalsIgnoreCase(text))
            .flatMap(exam -> IntStream.of(enrolments.studentsOf(exam)))
            .mapToObj(enrolments.students()::get)
            .collect(Collectors.toSet());
    return figures.everyone().students().stream()
        .filter(
            id ->
                sitters.contains(id)
                    || plain(id).contains(sought)
                    || plain(figures.nameOf(id)).contains(sought))
        .sorted(Comparator.comparing(id -> !id.equalsIgnoreCase(text)))
        .toList();
  }

  /** Without capitals or accents. */
  private static String plain(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    return lower.chars().allMatch(letter -> letter < 0x80)
        ? lower
        : Normalizer.normalize(lower, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
  }
}
