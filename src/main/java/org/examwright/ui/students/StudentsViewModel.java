package org.examwright.ui.students;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.examwright.io.export.Edition;
import org.examwright.ui.workspace.Latest;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;

/** Which students are listed and which one is open. It works only while its page is on show. */
final class StudentsViewModel {
  /**
   * Everything on the page, changed in one step so that its parts always agree.
   *
   * @param listed the group's students, or the matches among everyone during a search
   */
  record State(Survey survey, Survey.Group group, List<String> listed, Optional<String> student) {}

  private final Workspace workspace;
  private final Latest<Survey> surveying;
  private final ReadOnlyObjectWrapper<State> state =
      new ReadOnlyObjectWrapper<>(
          new State(Survey.EMPTY, Survey.EMPTY.everyone(), List.of(), Optional.empty()));

  private Survey survey = Survey.EMPTY;
  private Edition requested = Survey.EMPTY.edition();
  private String groupLabel = "";
  private String wanted = "";

  /** An edit leaves the open student in view even when it has cured their hardship. */
  private boolean keepStudent;

  StudentsViewModel(Services services) {
    workspace = services.workspace();
    surveying = new Latest<>(services.background(), this::surveyed);
    workspace.projectProperty().addListener((property, was, now) -> refresh());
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
          groupLabel = "";
          wanted = "";
        });
    refresh();
  }

  ReadOnlyObjectProperty<State> stateProperty() {
    return state.getReadOnlyProperty();
  }

  State state() {
    return state.get();
  }

  void choose(Survey.Group group) {
    groupLabel = group.label();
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
    groupLabel = survey.everyone().label();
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
    Edition edition = Edition.of(workspace.project());
    if (edition.equals(requested)) {
      publish();
    } else {
      requested = edition;
      surveying.request(() -> Survey.of(edition));
    }
  }

  private void surveyed(Survey next) {
    survey = next;
    publish();
  }

  private void publish() {
    String text = workspace.findProperty().get().strip();
    Survey.Group group = text.isEmpty() ? chosenGroup() : survey.everyone();
    List<String> listed = text.isEmpty() ? group.students() : matches(text);
    boolean stays = keepStudent ? !survey.examsOf(wanted).isEmpty() : listed.contains(wanted);
    state.set(
        new State(
            survey, group, listed, stays ? Optional.of(wanted) : listed.stream().findFirst()));
  }

  private Survey.Group chosenGroup() {
    Survey.Group worstOff = survey.groups().get(0);
    return survey.groups().stream()
        .filter(group -> group.label().equals(groupLabel))
        .findFirst()
        .orElse(worstOff.students().isEmpty() ? survey.everyone() : worstOff);
  }

  /** By id or name, or by the code of an exam that they sit. An exact id comes first. */
  private List<String> matches(String text) {
    String sought = plain(text);
    Set<String> sitters =
        survey.problem().exams().stream()
            .filter(exam -> exam.id().equalsIgnoreCase(text))
            .flatMap(exam -> exam.students().stream())
            .collect(Collectors.toSet());
    return survey.everyone().students().stream()
        .filter(
            id ->
                sitters.contains(id)
                    || plain(id).contains(sought)
                    || plain(survey.nameOf(id)).contains(sought))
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
