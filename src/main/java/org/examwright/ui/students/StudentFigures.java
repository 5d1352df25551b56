package org.examwright.ui.students;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.model.Exam;
import org.examwright.model.IdOrder;
import org.examwright.model.Problem;
import org.examwright.model.Sitting;
import org.examwright.model.Sittings;
import org.examwright.model.Timetable;
import org.examwright.score.Scorer;
import org.examwright.score.Term;
import org.examwright.score.Violation;
import org.examwright.score.hardship.Figure;
import org.examwright.score.hardship.Hardship;
import org.examwright.ui.text.Texts;

/**
 * All that the page shows of one timetable, worked out off the window's thread.
 *
 * @param broken for each student, the rules about them that are broken, apart from clashes
 * @param sets the worst off, then each figure, then everyone
 */
record StudentFigures(
    Sittings sittings,
    Hardship hardship,
    Map<String, List<Violation>> broken,
    List<StudentSet> sets,
    List<Plot> plots) {
  private static final int WORST_OFF = 50;

  static final StudentFigures EMPTY = of(Problem.EMPTY, Timetable.EMPTY);

  static StudentFigures of(Problem problem, Timetable timetable) {
    Sittings sittings = Sittings.of(problem, timetable);
    Hardship hardship = Hardship.of(problem, timetable);
    List<String> everyone =
        problem.enrolments().students().stream().sorted(IdOrder.NATURAL).toList();
    List<StudentSet> sets = new ArrayList<>();
    sets.add(StudentSet.of("students.set.worst-off", hardship.worstOff(WORST_OFF)));
    for (Figure figure : hardship.figures()) {
      sets.add(
          new StudentSet(figure.label(), figure.meaning(), figure.students(), Optional.of(figure)));
    }
    Set<String> later =
        sittings
            .all()
            .filter(sitting -> sitting.number() > 1)
            .map(Sitting::candidate)
            .collect(Collectors.toSet());
    Map<String, List<Violation>> broken = new HashMap<>();
    for (Violation fault : Scorer.score(problem, timetable).hardViolations()) {
      if (fault.term() != Term.CONFLICTS) {
        fault
            .students()
            .forEach(id -> broken.computeIfAbsent(id, first -> new ArrayList<>()).add(fault));
      }
    }
    Stream.of(
            StudentSet.of(
                "students.set.broken", everyone.stream().filter(broken::containsKey).toList()),
            StudentSet.of("students.set.later", everyone.stream().filter(later::contains).toList()),
            StudentSet.of(
                "students.set.arranged",
                everyone.stream().filter(problem.arrangements()::containsKey).toList()))
        .filter(set -> !set.students().isEmpty())
        .forEach(sets::add);
    sets.add(StudentSet.of("students.set.all", everyone));
    return new StudentFigures(
        sittings,
        hardship,
        broken,
        sets,
        List.of(Plot.gaps(hardship), Plot.periods(sittings), Plot.rooms(sittings)));
  }

  Problem problem() {
    return sittings.problem();
  }

  Timetable timetable() {
    return sittings.timetable();
  }

  StudentSet everyone() {
    return sets.get(sets.size() - 1);
  }

  String nameOf(String student) {
    return problem().studentNames().getOrDefault(student, "");
  }

  /** False for a member of a group, whose id is made up. */
  boolean isNamed(String student) {
    return problem().enrolments().isNamed(problem().enrolments().studentPosition(student));
  }

  /** "Ann Lee (S12)", or "Student S12". */
  String titleOf(String student) {
    if (!isNamed(student)) {
      return student;
    }
    return nameOf(student).isEmpty()
        ? Texts.get("students.by-id", student)
        : Texts.get("students.by-name", nameOf(student), student);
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

  /** "6 exams · Back to back", naming the gravest hardship. */
  String summaryOf(String student) {
    return Texts.get("students.exams", examsOf(student).size())
        + hardship.figuresOf(student).stream()
            .findFirst()
            .map(figure -> " · " + figure.label())
            .orElse("");
  }
}
