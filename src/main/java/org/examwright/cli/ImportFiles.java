package org.examwright.cli;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.examwright.io.sheet.Dates;
import org.examwright.io.sheet.Field;
import org.examwright.io.sheet.Plan;
import org.examwright.io.sheet.Role;
import org.examwright.io.sheet.Shape;
import org.examwright.io.sheet.Sheet;
import org.examwright.io.sheet.Times;
import org.examwright.model.InvalidValueException;
import org.examwright.model.PeriodPlan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files that {@code import} is given, and which table of them has which role. */
final class ImportFiles {
  @Parameters(
      paramLabel = "FILE",
      description = "Files, workbooks or folders whose tables' roles are to be guessed.")
  private List<String> guessed = new ArrayList<>();

  @Option(
      names = "--enrolments",
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "Who sits what. Like the flag of any role, it may be repeated, and takes BOOK.xlsx#SHEET for one sheet.")
  private List<String> enrolments = new ArrayList<>();

  @Option(names = "--exams", paramLabel = "FILE", description = "Exams and their lengths.")
  private List<String> exams = new ArrayList<>();

  @Option(names = "--rooms", paramLabel = "FILE", description = "Rooms and their seats.")
  private List<String> rooms = new ArrayList<>();

  @Option(names = "--periods", paramLabel = "FILE", description = "Dates, start times and lengths.")
  private List<String> periods = new ArrayList<>();

  @Option(names = "--rules", paramLabel = "FILE", description = "Rules and preferences.")
  private List<String> rules = new ArrayList<>();

  @Option(
      names = "--students",
      paramLabel = "FILE",
      description = "Students' extra time, needs and absences.")
  private List<String> students = new ArrayList<>();

  @Option(
      names = "--groups",
      paramLabel = "FILE",
      description = "Classes known only by their size, and their exams.")
  private List<String> groups = new ArrayList<>();

  @Option(
      names = "--invigilators",
      paramLabel = "FILE",
      description = "The people who can watch a room.")
  private List<String> invigilators = new ArrayList<>();

  @Option(
      names = "--timetable",
      paramLabel = "FILE",
      description = "Your own timetable, as a list or a grid.")
  private List<String> timetable = new ArrayList<>();

  @Option(
      names = "--days",
      paramLabel = "FIRST..LAST",
      description = "With no list of periods: make them on the weekdays from one date to another.")
  private @Nullable String days;

  @Option(
      names = "--starts",
      paramLabel = "TIME",
      split = ",",
      description = "With --days: each day's periods, as 09:00,14:00 or 09:00-12:00,14:00-16:00.")
  private List<String> starts = new ArrayList<>();

  boolean isEmpty() {
    return guessed.isEmpty() && days == null && byRole().values().stream().allMatch(List::isEmpty);
  }

  List<String> guessed() {
    return guessed;
  }

  Map<Role, List<String>> byRole() {
    return Map.of(
        Role.ENROLMENTS,
        enrolments,
        Role.EXAMS,
        exams,
        Role.ROOMS,
        rooms,
        Role.PERIODS,
        periods,
        Role.RULES,
        rules,
        Role.STUDENTS,
        students,
        Role.GROUPS,
        groups,
        Role.INVIGILATORS,
        invigilators,
        Role.TIMETABLE,
        timetable);
  }

  /** The table of periods that {@code --days} and {@code --starts} stand for. */
  Optional<Plan> madePeriods() {
    if (days == null && starts.isEmpty()) {
      return Optional.empty();
    }
    if (days == null || starts.isEmpty()) {
      throw new InvalidValueException(
          "--days and --starts go together, as in --days 2027-01-11..2027-01-22 --starts 09:00,14:00");
    }
    starts.forEach(Times::span);
    String[] ends = days.split("\\.\\.", 2);
    LocalDate first = Dates.parse(ends[0]);
    // One day is meant, whatever its weekday.
    Set<DayOfWeek> weekdays =
        ends.length == 1
            ? EnumSet.allOf(DayOfWeek.class)
            : EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
    List<List<String>> rows = new ArrayList<>(List.of(List.of("date", "start")));
    new PeriodPlan(
            first,
            Dates.parse(ends[ends.length - 1]),
            weekdays,
            List.of(new PeriodPlan.Slot(LocalTime.NOON, 1)))
        .periods()
        .forEach(day -> starts.forEach(start -> rows.add(List.of(day.date().toString(), start))));
    return Optional.of(
        Plan.blank(Sheet.typed("--days and --starts", rows), Role.PERIODS, 0, 1)
            .laidOut(Shape.PAIRS, List.of(Field.DATE, Field.START)));
  }
}
