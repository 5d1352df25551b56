package org.examwright.ui.students;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.model.Arrangements;
import org.examwright.model.Exam;
import org.examwright.model.ExtraTime;
import org.examwright.model.Period;
import org.examwright.model.Room;
import org.examwright.model.Sitting;
import org.examwright.model.When;
import org.examwright.model.Words;
import org.examwright.score.Violation;
import org.examwright.score.hardship.Figure;
import org.examwright.score.hardship.Measure;
import org.examwright.ui.text.Texts;

/**
 * What one student's calendar says.
 *
 * @param chosen the figure whose exams are marked; with none, those behind any hardship are
 */
record CalendarViewModel(StudentFigures figures, String student, Optional<Figure> chosen) {

  /** How a sitting stands out. */
  enum Mark {
    NONE,
    CROWDED,
    FAULTY
  }

  /** One sitting. {@code details} are its room, its seat and whatever else is the student's own. */
  record Entry(Exam exam, LocalDate date, String hours, List<String> details, Mark mark) {}

  /** A line above the calendar, which leads to these exams. */
  record ExamLink(String text, List<String> exams) {}

  List<Entry> entries() {
    Set<String> marked = new HashSet<>();
    chosen
        .map(List::of)
        .orElse(hardships())
        .forEach(figure -> marked.addAll(figure.examsOf(student)));
    Set<String> faulty = new HashSet<>(figures.hardship().figure(Measure.CLASH).examsOf(student));
    broken().forEach(fault -> faulty.addAll(fault.exams()));
    List<Entry> entries = new ArrayList<>();
    for (Sitting sitting : figures.sittings().ofStudent(student)) {
      String exam = sitting.exam().id();
      entries.add(
          new Entry(
              sitting.exam(),
              sitting.start().toLocalDate(),
              Words.time(sitting.start().toLocalTime()) + "–" + Words.end(sitting.time()),
              details(sitting),
              faulty.contains(exam)
                  ? Mark.FAULTY
                  : marked.contains(exam) ? Mark.CROWDED : Mark.NONE));
    }
    return entries;
  }

  private List<String> details(Sitting sitting) {
    List<String> details = new ArrayList<>();
    int added = sitting.minutes() - sitting.exam().minutes();
    if (added > 0) {
      details.add(Texts.get("students.sitting.added", Words.duration(added)));
    }
    if (sitting.number() > 1) {
      details.add(Texts.get("students.sitting.number", sitting.number()));
    }
    Room room = sitting.room();
    if (room != null) {
      details.add(figures.problem().roomNames().brief(room));
    } else {
      details.add(
          sitting.exam().needsRoom()
              ? Texts.get("students.sitting.no-seat")
              : Texts.get("students.sitting.no-room"));
    }
    if (!sitting.seat().isEmpty()) {
      details.add(Texts.get("students.sitting.seat", sitting.seat()));
    }
    return details;
  }

  /** The days with a period or with one of the student's sittings. */
  Set<LocalDate> dates() {
    return Stream.concat(
            figures.problem().periods().stream().map(Period::date),
            figures.sittings().ofStudent(student).stream()
                .map(sitting -> sitting.start().toLocalDate()))
        .collect(Collectors.toSet());
  }

  List<Figure> hardships() {
    return figures.hardship().figuresOf(student);
  }

  private List<Violation> broken() {
    return figures.broken().getOrDefault(student, List.of());
  }

  /** The rules about the student that the timetable breaks. */
  List<ExamLink> faults() {
    return broken().stream()
        .map(
            fault ->
                new ExamLink(fault.message(figures.problem(), figures.timetable()), fault.exams()))
        .toList();
  }

  List<ExamLink> links() {
    List<ExamLink> links = new ArrayList<>();
    hardships()
        .forEach(
            figure ->
                links.add(
                    new ExamLink(
                        Texts.get("students.hardship", figure.label(), occasions(figure)),
                        figure.examsOf(student))));
    List<String> unplaced =
        figures.examsOf(student).stream()
            .map(Exam::id)
            .filter(exam -> figures.timetable().placementOf(exam).isEmpty())
            .toList();
    if (!unplaced.isEmpty()) {
      links.add(new ExamLink(Texts.get("students.unplaced", Words.exams(unplaced)), unplaced));
    }
    return links;
  }

  /** Occasions that share an exam are told as one. */
  private String occasions(Figure figure) {
    List<List<String>> runs = new ArrayList<>();
    for (List<String> exams : figure.occasionsOf(student)) {
      if (runs.isEmpty() || !runs.get(runs.size() - 1).contains(exams.get(0))) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).addAll(exams);
    }
    return runs.stream()
        .map(run -> Words.exams(run.stream().distinct().toList()))
        .collect(Collectors.joining("; "));
  }

  /** "25% extra time · Needs computer"; empty for a student who has none. */
  String arrangements() {
    Arrangements own = figures.problem().arrangementsOf(student);
    List<String> parts = new ArrayList<>();
    if (!own.extraTime().equals(ExtraTime.NONE)) {
      parts.add(Texts.get("students.own.extra-time", own.extraTime().text()));
    }
    if (!own.restBreaks().equals(ExtraTime.NONE)) {
      parts.add(Texts.get("students.own.rest-breaks", own.restBreaks().text()));
    }
    if (!own.needs().isEmpty()) {
      parts.add(Texts.get("students.own.needs", String.join(", ", own.needs())));
    }
    if (own.roomLimit() > 0) {
      parts.add(
          own.roomLimit() == 1
              ? Texts.get("students.own.alone")
              : Texts.get("students.own.room-limit", own.roomLimit()));
    }
    if (!own.unavailable().equals(When.NEVER)) {
      parts.add(Texts.get("students.own.unavailable", own.unavailable().text().replace("|", ", ")));
    }
    return String.join(" · ", parts);
  }
}
