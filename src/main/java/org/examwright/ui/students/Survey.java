package org.examwright.ui.students;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.examwright.io.export.Edition;
import org.examwright.model.Exam;
import org.examwright.model.IdOrder;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Timetable;
import org.examwright.model.Words;
import org.examwright.score.hardship.Figure;
import org.examwright.score.hardship.Hardship;

/**
 * All that the page shows of one timetable, worked out off the window's thread.
 *
 * @param groups the worst off, then each figure, then everyone
 */
record Survey(Edition edition, Hardship hardship, List<Group> groups, List<Plot> plots) {
  private static final int WORST_OFF = 50;

  static final Survey EMPTY = of(new Edition(Problem.EMPTY, Timetable.EMPTY));

  /** Some students; with a figure, those whom it counts. */
  record Group(String label, String meaning, List<String> students, Optional<Figure> figure) {}

  static Survey of(Edition edition) {
    Hardship hardship = Hardship.of(edition.problem(), edition.timetable());
    List<Group> groups = new ArrayList<>();
    groups.add(
        new Group(
            "Worst off",
            "The gravest hardship first",
            hardship.worstOff(WORST_OFF),
            Optional.empty()));
    for (Figure figure : hardship.figures()) {
      groups.add(
          new Group(figure.label(), figure.meaning(), figure.students(), Optional.of(figure)));
    }
    List<String> everyone =
        edition.problem().enrolments().students().stream().sorted(IdOrder.NATURAL).toList();
    groups.add(new Group("All students", "Everyone who sits an exam", everyone, Optional.empty()));
    return new Survey(
        edition,
        hardship,
        groups,
        List.of(Plot.gaps(hardship), Plot.periods(edition), Plot.rooms(edition)));
  }

  Problem problem() {
    return edition.problem();
  }

  Group everyone() {
    return groups.get(groups.size() - 1);
  }

  String nameOf(String student) {
    return problem().studentNames().getOrDefault(student, "");
  }

  /** "Ann Lee (S12)", or "Student S12". */
  String titleOf(String student) {
    return nameOf(student).isEmpty()
        ? "Student " + student
        : nameOf(student) + " (" + student + ")";
  }

  /** Placed or not. */
  List<Exam> examsOf(String student) {
    int position = problem().enrolments().studentPosition(student);
    return position < 0
        ? List.of()
        : Arrays.stream(problem().enrolments().examsOf(position))
            .mapToObj(problem().exams()::get)
            .toList();
  }

  Optional<Period> periodOf(String exam) {
    return edition
        .timetable()
        .placementOf(exam)
        .map(placement -> problem().period(placement.period()));
  }

  /** "6 exams · Back to back", naming the gravest hardship. */
  String summaryOf(String student) {
    return Words.count(examsOf(student).size(), "exam")
        + hardship.figuresOf(student).stream()
            .findFirst()
            .map(figure -> " · " + figure.label())
            .orElse("");
  }
}
