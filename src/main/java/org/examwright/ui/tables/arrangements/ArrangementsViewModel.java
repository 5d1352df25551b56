package org.examwright.ui.tables.arrangements;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.examwright.model.Arrangements;
import org.examwright.model.Enrolments;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Period;
import org.examwright.model.When;
import org.examwright.model.Words;
import org.examwright.ui.tables.form.TypedText;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Workspace;

/** Reads, checks and saves one student's arrangements. */
record ArrangementsViewModel(Workspace workspace) {
  private static final int USUAL_MINUTES = 120;

  /** The id, if the project knows it: a slip must not leave the real student without. */
  String student(String id) {
    if (id.isEmpty()) {
      throw new InvalidValueException(Texts.get("arrangements.no-student"));
    }
    if (!isEnrolled(id) && !workspace.problem().arrangements().containsKey(id)) {
      throw new InvalidValueException(Texts.get("arrangements.unknown", id));
    }
    return id;
  }

  private boolean isEnrolled(String id) {
    Enrolments enrolments = workspace.problem().enrolments();
    int position = enrolments.studentPosition(id);
    return position >= 0 && enrolments.isNamed(position);
  }

  String nameOf(String student) {
    return workspace.problem().studentNames().getOrDefault(student, "");
  }

  /** Why the arrangements will come to nothing, if they will. */
  Optional<String> fault(StudentLine line) {
    return isEnrolled(line.student())
        ? unmet(line.arrangements().needs())
        : Optional.of(Texts.get("arrangements.sits-nothing"));
  }

  /** For marking a slip of the pen. Such needs may still be saved, and the room added later. */
  void requireRoomFor(String needs) {
    Optional<String> why = unmet(TypedText.features(needs, workspace.problem()));
    if (why.isPresent()) {
      throw new InvalidValueException(why.get());
    }
  }

  private Optional<String> unmet(List<String> needs) {
    return needs.isEmpty()
            || workspace.problem().rooms().stream()
                .anyMatch(room -> needs.stream().allMatch(room::offers))
        ? Optional.empty()
        : Optional.of(Texts.get("arrangements.no-room", Words.list(needs)));
  }

  /** What they mean for the student, in sentences without the last full stop. */
  String outcome(StudentLine line) {
    Arrangements own = line.arrangements();
    List<String> sentences = new ArrayList<>();
    String name = nameOf(line.student()).isEmpty() ? line.student() : nameOf(line.student());
    if (own.equals(Arrangements.NONE)) {
      return Texts.get("arrangements.outcome.none", name);
    }
    sentences.add(
        Texts.get(
            "arrangements.outcome.time",
            name,
            Words.duration(own.minutesFor(USUAL_MINUTES)),
            Words.duration(USUAL_MINUTES)));
    if (own.seatedApart()) {
      sentences.add(
          own.roomLimit() == 1
              ? Texts.get("arrangements.outcome.alone")
              : Texts.get("arrangements.outcome.apart"));
    }
    List<Period> periods = workspace.problem().periods();
    if (!own.unavailable().equals(When.NEVER)) {
      sentences.add(
          Texts.get(
              "arrangements.outcome.away",
              periods.stream().filter(own.unavailable()::contains).count(),
              periods.size()));
    }
    fault(line).ifPresent(sentences::add);
    return String.join(". ", sentences);
  }

  /** A student who is being added must have none yet, or they would be lost unseen. */
  String newStudent(String id) {
    if (workspace.problem().arrangements().containsKey(id)) {
      throw new InvalidValueException(Texts.get("arrangements.twice", id));
    }
    return student(id);
  }

  void save(StudentLine line) {
    workspace.editProblem(
        Texts.get("arrangements.step", line.student()),
        problem -> {
          Map<String, Arrangements> all = new HashMap<>(problem.arrangements());
          all.put(line.student(), line.arrangements());
          return problem.withArrangements(all);
        });
  }
}
