package org.examwright.io.sample;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Timetable;
import org.examwright.model.Weights;

/**
 * Invents a believable exam season. It is built around a hidden timetable that breaks no hard rule,
 * so it can always be solved.
 */
public final class SeasonGenerator {
  /**
   * An invented season.
   *
   * @param witness feasible, though far from the best
   */
  public record Generated(Problem problem, Timetable witness) {}

  private SeasonGenerator() {}

  /**
   * The season of {@link #generate}, with the rest of what an office keeps: arrangements for 7% of
   * the students, reserved rooms for them, seat plans, groups, staff, online and laboratory exams,
   * invigilators, shared papers, notes and requests.
   */
  public static Generated generateInFull(Season season) {
    return OfficeDetails.addedTo(generate(season), new Random(season.seed()));
  }

  /** Exams, enrolments, periods, rooms and the departments' rules. */
  public static Generated generate(Season season) {
    // Random's sequence is fixed by its specification, so a seed means the same on any Java.
    Random random = new Random(season.seed());
    List<Period> periods = periods(season);
    List<InventedCourse> courses = new Curriculum(season, periods, random).courses();
    RoomStock stock = RoomStock.fitting(courses, season.rooms());
    Weights usual = Weights.DEFAULT;
    Weights weights =
        new Weights(
            usual.twoInARow(),
            usual.twoInADay(),
            usual.spread(),
            usual.mixedDurations(),
            new Weights.FrontLoad(season.exams() / 12, season.periods() / 5, 20),
            usual.splitRooms(),
            List.of());
    Problem problem =
        Problem.of(
            courses.stream().map(InventedCourse::exam).toList(),
            stock.rooms(),
            periods,
            LocalRules.invent(courses, periods, stock, random),
            weights);
    return new Generated(problem.withSplitting(true), stock.timetable());
  }

  /** Three periods each weekday. Only mornings are long, and the last of a day is unwelcome. */
  private static List<Period> periods(Season season) {
    List<LocalTime> starts =
        List.of(LocalTime.of(9, 0), LocalTime.of(13, 30), LocalTime.of(16, 30));
    List<Period> periods = new ArrayList<>();
    for (LocalDate day = season.firstDay();
        periods.size() < season.periods();
        day = day.plusDays(1)) {
      int sittings = day.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0 ? 0 : starts.size();
      for (int at = 0; at < sittings && periods.size() < season.periods(); at++) {
        String id = "P" + (periods.size() + 1);
        periods.add(new Period(id, day, starts.get(at), at == 0 ? 180 : 120, at == 2 ? 5 : 0));
      }
    }
    return periods;
  }
}
