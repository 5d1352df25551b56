package org.examwright.ui.tables.exams;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.model.Booking;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Period;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Project;
import org.examwright.model.Seating;
import org.examwright.model.Words;
import org.examwright.score.advice.Adviser;
import org.examwright.ui.text.Texts;
import org.examwright.ui.timetable.edit.HandEdits;

/** Puts an exam where its row says. As on the timetable, a place that breaks a rule is allowed. */
final class Placing {
  private Placing() {}

  /** The exams themselves must be in the project already. */
  static Project apply(Project project, List<ExamLine> lines) {
    Project next = project;
    for (ExamLine line :
        lines.stream().sorted(Comparator.comparingInt(Placing::freedom)).toList()) {
      next = apply(next, line);
    }
    return lines.isEmpty() ? next : next.withTimetable(next.timetable().fittedTo(next.problem()));
  }

  /** Exams with more choice of seats go later, so that they leave room for those with none. */
  private static int freedom(ExamLine line) {
    return line.period() != null && line.rooms().isEmpty()
        ? Integer.MAX_VALUE
        : line.rooms().size();
  }

  private static Project apply(Project project, ExamLine wanted) {
    ExamLine now = ExamLine.of(wanted.exam(), project);
    if (now.equals(wanted)) {
      return project;
    }
    List<String> exam = List.of(wanted.id());
    Period period = wanted.period();
    if (period == null) {
      if (!wanted.rooms().isEmpty() || wanted.pin() != null) {
        throw new InvalidValueException(
            Texts.get("exams.place.period-first", Words.exam(wanted.id())));
      }
      return project.withTimetable(project.timetable().without(exam));
    }
    Project next =
        period.equals(now.period()) && wanted.rooms().equals(now.rooms())
            ? project
            : moved(project, wanted, period);
    Pin pin = wanted.pin();
    return next.withTimetable(
        pin == null ? next.timetable().unpinning(exam) : next.timetable().pinning(exam, pin));
  }

  private static Project moved(Project project, ExamLine wanted, Period period) {
    boolean chosen = !wanted.rooms().isEmpty();
    if (chosen && !wanted.exam().needsRoom()) {
      throw new InvalidValueException(
          Texts.get("exams.place.needs-no-room", Words.exam(wanted.id())));
    }
    if (wanted.exam().needsRoom() && project.problem().rooms().isEmpty()) {
      throw new InvalidValueException(Texts.get("exams.place.no-rooms"));
    }
    Placement placement =
        chosen
            ? inRooms(project, wanted, period)
            : Objects.requireNonNull(
                new Adviser(project.problem(), project.timetable())
                    .drops(List.of(wanted.id()), null)
                    .in(project.problem().periodPosition(period.id()))
                    .moves()
                    .get(wanted.id()));
    Project next = project.withTimetable(project.timetable().with(wanted.id(), placement));
    return HandEdits.allowingSplit(next, wanted.id(), placement);
  }

  /** In a new period, those who sit apart are found rooms afresh when the timetable is fitted. */
  private static Placement inRooms(Project project, ExamLine line, Period period) {
    List<Booking> kept =
        project.timetable().placementOf(line.id()).stream()
            .flatMap(
                now ->
                    now.bookings().stream()
                        .filter(
                            own ->
                                now.period().equals(period.id()) || own.pinned() || own.isLater()))
            .toList();
    long elsewhere =
        Stream.concat(
                kept.stream().map(Booking::candidate),
                line.exam().students().stream()
                    .filter(student -> project.problem().arrangementsOf(student).seatedApart()))
            .distinct()
            .count();
    return new Placement(
        period.id(), halls(project, line, period, line.exam().size() - (int) elsewhere), kept);
  }

  /** Each room takes a share of the candidates that goes by its free seats. */
  private static List<Seating> halls(
      Project project, ExamLine line, Period period, int candidates) {
    Placement now = project.timetable().placements().get(line.id());
    if (now != null && now.rooms().equals(line.rooms()) && now.seats() == candidates) {
      return now.seatings();
    }
    if (line.rooms().size() == 1) {
      return List.of(new Seating(line.rooms().get(0), candidates));
    }
    Map<String, Integer> spare =
        new Adviser(project.problem(), project.timetable()).freeSeats(line.id(), period.id());
    // At least one, so that a full room can still be chosen.
    int[] free =
        line.rooms().stream().mapToInt(room -> Math.max(1, spare.getOrDefault(room, 0))).toArray();
    long allFree = IntStream.of(free).asLongStream().sum();
    int left = candidates;
    List<Seating> seatings = new ArrayList<>();
    for (int i = 0; i < free.length; i++) {
      int seats = (int) ((long) left * free[i] / allFree);
      seatings.add(new Seating(line.rooms().get(i), seats));
      left -= seats;
      allFree -= free[i];
    }
    List<Seating> used = seatings.stream().filter(part -> part.seats() > 0).toList();
    return used.isEmpty() ? seatings.subList(0, 1) : used;
  }
}
