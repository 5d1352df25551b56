package org.examwright.io.export;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.examwright.model.Booking;
import org.examwright.model.Exam;
import org.examwright.model.IdOrder;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Timetable;

/**
 * A timetable as CSV: one row for each placed exam and hall, in order of time. An exam with no hall
 * has a row with no room.
 */
public final class TimetableCsv {
  public static final List<String> COLUMNS =
      List.of("exam", "date", "start", "minutes", "room", "seats");

  private TimetableCsv() {}

  /** Leaves the stream open. To read the file, pass each text field through {@link Csv#unguard}. */
  public static void write(Problem problem, Timetable timetable, OutputStream out)
      throws IOException {
    Csv.write(rows(problem, timetable), out);
  }

  static List<List<?>> rows(Problem problem, Timetable timetable) {
    List<List<?>> rows = new ArrayList<>();
    rows.add(COLUMNS);
    List<Exam> exams =
        problem.exams().stream().sorted(Comparator.comparing(Exam::id, IdOrder.NATURAL)).toList();
    Map<Period, List<List<?>>> byPeriod = new TreeMap<>(Period.BY_START);
    for (Exam exam : exams) {
      Placement placement = timetable.placements().get(exam.id());
      if (placement != null) {
        Period period = problem.period(placement.period());
        List<List<?>> own = byPeriod.computeIfAbsent(period, key -> new ArrayList<>());
        BiConsumer<String, Integer> row =
            (room, seats) ->
                own.add(
                    List.of(exam.id(), period.date(), period.start(), exam.minutes(), room, seats));
        placement.seatings().forEach(hall -> row.accept(hall.room(), hall.seats()));
        if (placement.seatings().isEmpty()) {
          row.accept("", 0);
        }
        own.addAll(laterSittings(problem, exam, period, placement));
      }
    }
    byPeriod.values().forEach(rows::addAll);
    return rows;
  }

  /** Those that the exam is planned to have. A second sitting would point to its student. */
  private static List<List<?>> laterSittings(
      Problem problem, Exam exam, Period period, Placement placement) {
    Map<LocalDateTime, Map<String, Integer>> seats = new TreeMap<>();
    for (Booking booking : placement.bookings()) {
      LocalDateTime start = period.startsAt().plusMinutes(booking.delay());
      if (exam.sittings() > 1
          && booking.delay() > 0
          && start.toLocalDate().equals(period.date())
          && !problem.arrangementsOf(booking.candidate()).seatedApart()) {
        seats.computeIfAbsent(start, key -> new TreeMap<>()).merge(booking.room(), 1, Integer::sum);
      }
    }
    List<List<?>> rows = new ArrayList<>();
    seats.forEach(
        (start, rooms) ->
            rooms.forEach(
                (room, count) ->
                    rows.add(
                        List.of(
                            exam.id(),
                            period.date(),
                            start.toLocalTime(),
                            exam.minutes(),
                            room,
                            count))));
    return rows;
  }
}
