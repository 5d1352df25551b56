package org.examwright.io.export;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.examwright.model.Exam;
import org.examwright.model.IdOrder;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.PublishedEdition;
import org.examwright.model.Room;
import org.examwright.model.SeatList;
import org.examwright.model.Sittings;
import org.examwright.model.Timetable;

/**
 * A timetable with the problem that it was made for. Two editions may differ in their periods and
 * enrolments as well as in their placements.
 *
 * @param name such as "Draft 1"; empty unless its project has been published
 * @param draft whether its papers leave out seats, and its events are tentative
 */
public record Edition(Problem problem, Timetable timetable, String name, boolean draft) {
  static final String NO_DEPARTMENT = "No department";

  public Edition(Problem problem, Timetable timetable) {
    this(problem, timetable, "", false);
  }

  /** The project as it stands, named after its latest edition. */
  public static Edition of(Project project) {
    return project
        .latestEdition()
        .map(
            latest ->
                new Edition(
                    project.problem(),
                    project.timetable(),
                    latest.changesIn(project.sittings()).affectsNobody()
                        ? latest.name()
                        : latest.name() + ", with changes not yet published",
                    latest.isDraft()))
        .orElseGet(() -> new Edition(project.problem(), project.timetable()));
  }

  public static Edition of(PublishedEdition published) {
    return new Edition(
        published.problem(), published.timetable(), published.name(), published.isDraft());
  }

  /**
   * What a project's changes are told from: the latest edition that differs, or else the latest.
   */
  public static Optional<Edition> before(Project project) {
    return project.lastDifferentEdition().or(project::latestEdition).map(Edition::of);
  }

  /** As people are told them. A draft keeps everyone's room, and gives nobody a desk. */
  Sittings sittings() {
    if (!draft) {
      return Sittings.of(problem, timetable);
    }
    Map<String, List<SeatList>> seats = new HashMap<>(timetable.seats());
    seats.replaceAll((exam, lists) -> lists.stream().map(Edition::withoutDesks).toList());
    return Sittings.of(problem, timetable.withSeats(seats));
  }

  private static SeatList withoutDesks(SeatList list) {
    return new SeatList(
        list.start(), list.room(), list.candidates(), Collections.nCopies(list.seats().size(), ""));
  }

  /** Where the student sits the exam, as door sheets and students' lists give it. */
  public Optional<Room> roomOf(String student, Exam exam) {
    return Sittings.of(problem, timetable).ofStudent(student).stream()
        .filter(own -> own.exam().id().equals(exam.id()))
        .flatMap(own -> Stream.ofNullable(own.room()))
        .findFirst();
  }

  Edition withBlankDepartmentsNamed() {
    List<Exam> exams =
        problem.exams().stream()
            .map(exam -> exam.department().isEmpty() ? exam.withDepartment(NO_DEPARTMENT) : exam)
            .toList();
    return new Edition(problem.withExams(exams), timetable, name, draft);
  }

  /** The departments that have an exam, sorted. */
  public List<String> departments() {
    return problem.exams().stream()
        .map(Exam::department)
        .filter(department -> !department.isEmpty())
        .distinct()
        .sorted(IdOrder.NATURAL)
        .toList();
  }
}
