package org.examwright.model;

import java.text.Bidi;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The officer's words for things in the model, shared by the window, the commands and the reports.
 */
public final class Words {
  private static final int LONGEST_LIST = 6;
  private static final String LEFT_MARK = "\u200E";

  private Words() {}

  /** How files and flags spell a constant: {@code SAME_TIME} is {@code same-time}. */
  public static String key(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * A name for use in a sentence. One in Hebrew or Arabic is put between invisible marks, or it
   * would turn the sentence round.
   */
  public static String embedded(String name) {
    return Bidi.requiresBidi(name.toCharArray(), 0, name.length())
        ? LEFT_MARK + name + LEFT_MARK
        : name;
  }

  /** "1 student", "4,120 students". */
  public static String count(long number, String noun) {
    return count(number, noun, noun + "s");
  }

  public static String count(long number, String one, String many) {
    return number(number) + " " + (number == 1 ? one : many);
  }

  /** Grouped as the user's locale does it: for the screen, not for files. */
  public static String number(long number) {
    return String.format(Locale.getDefault(Locale.Category.FORMAT), "%,d", number);
  }

  /** "A", "A and B", "A, B and C", or the first few "and 9 more". */
  public static String list(List<String> items) {
    return list(items, "and");
  }

  private static String list(List<String> items, String joiner) {
    if (items.size() < 2) {
      return String.join("", items);
    }
    int shown = items.size() > LONGEST_LIST ? LONGEST_LIST - 1 : items.size() - 1;
    String end = items.size() > LONGEST_LIST ? (items.size() - shown) + " more" : items.get(shown);
    return String.join(", ", items.subList(0, shown)) + " " + joiner + " " + end;
  }

  /** "Mon 23 Jan", or "Mon Jan 23" where the month comes first. */
  public static String day(LocalDate date) {
    String local = localPattern(FormatStyle.MEDIUM, null).orElse("d MMM");
    boolean monthFirst = local.indexOf('M') < local.indexOf('d');
    return DateTimeFormatter.ofPattern(monthFirst ? "EEE MMM d" : "EEE d MMM").format(date);
  }

  /** As the other {@code day}, and with its year if the season has no period in that year. */
  public static String day(LocalDate date, Problem season) {
    boolean plain =
        season.periods().isEmpty()
            || season.periods().stream()
                .anyMatch(period -> period.date().getYear() == date.getYear());
    return plain ? day(date) : dayAndYear(date);
  }

  /** "Mon 23 Jan 1995". */
  public static String dayAndYear(LocalDate date) {
    return day(date) + " " + date.getYear();
  }

  /** "13:30", or "1:30 PM" where that is the custom. */
  public static String time(LocalTime time) {
    return DateTimeFormatter.ofPattern(localPattern(null, FormatStyle.SHORT).orElse("HH:mm"))
        .format(time);
  }

  /** Empty for a locale with no country, as on many servers, which Java takes for American. */
  private static Optional<String> localPattern(
      @Nullable FormatStyle date, @Nullable FormatStyle time) {
    return Optional.of(Locale.getDefault(Locale.Category.FORMAT))
        .filter(locale -> !locale.getCountry().isEmpty())
        .map(
            locale ->
                DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                    date, time, IsoChronology.INSTANCE, locale));
  }

  /** "Mon 23 Jan at 13:30". */
  public static String period(Period period) {
    return moment(period.startsAt());
  }

  /** "Mon 23 Jan at 13:30". */
  public static String moment(LocalDateTime time) {
    return day(time.toLocalDate()) + " at " + time(time.toLocalTime());
  }

  /** "Mon 23 Jan at 13:30 in Hall A and Hall B", or "unplaced". */
  public static String place(String exam, Problem problem, Timetable timetable) {
    return timetable
        .placementOf(exam)
        .map(at -> period(problem.period(at.period())) + where(at, problem))
        .orElse("unplaced");
  }

  private static String where(Placement placement, Problem problem) {
    return placement.seatings().isEmpty() ? "" : " in " + rooms(placement.rooms(), problem);
  }

  /** By their names. */
  public static String rooms(List<String> ids, Problem problem) {
    return list(ids.stream().map(problem.roomNames()::brief).toList());
  }

  /** By their codes, as a file has them. */
  public static String rooms(List<String> ids) {
    return list(ids.stream().map(Words::room).toList());
  }

  /** "15:30", or "Tue 24 Jan at 11:00" for what ends on another day than it starts. */
  public static String end(Interval time) {
    LocalDateTime end = time.endsAt();
    return end.toLocalDate().equals(time.startsAt().toLocalDate())
        ? time(end.toLocalTime())
        : moment(end);
  }

  /** "1 h 30 min". */
  public static String duration(int minutes) {
    if (minutes < 60) {
      return minutes + " min";
    }
    return minutes / 60 + " h" + (minutes % 60 == 0 ? "" : " " + minutes % 60 + " min");
  }

  /** The exam's code; a bare number, as in ITC files, reads better as "Exam 12". */
  public static String exam(String id) {
    return isNumber(id) ? "Exam " + id : id;
  }

  public static String exams(List<String> ids) {
    return list(ids.stream().map(Words::exam).toList());
  }

  /** The room's code; a bare number reads better as "Room 3". */
  public static String room(String id) {
    return isNumber(id) ? "Room " + id : id;
  }

  private static boolean isNumber(String id) {
    return id.chars().allMatch(Character::isDigit);
  }

  /** "3 exams in 27 hours". */
  public static String limit(HardshipLimit limit) {
    return limit.exams() + " exams in " + count(limit.hours(), "hour");
  }

  /** "Thursday afternoon", "Mon 11 Jan to Fri 15 Jan", "the period at 09:00". */
  private static String option(When.Option option, Problem season) {
    List<String> words = new ArrayList<>();
    LocalDate first = option.first();
    LocalDate last = option.last();
    if (first != null && last != null) {
      String dates = day(first, season) + (first.equals(last) ? "" : " to " + day(last, season));
      words.add(option.weekday() == null ? dates : dates + " on a");
    }
    if (option.weekday() != null) {
      words.add(
          option
              .weekday()
              .getDisplayName(TextStyle.FULL, Locale.getDefault(Locale.Category.FORMAT)));
    }
    if (option.half() != null) {
      words.add(
          (words.isEmpty() ? "the " : "")
              + (option.half() == When.HalfDay.AM ? "morning" : "afternoon"));
    }
    if (option.start() != null) {
      words.add((words.isEmpty() ? "the period at " : "at ") + time(option.start()));
    }
    When.Hours hours = option.hours();
    if (hours != null) {
      words.add(
          (words.isEmpty() ? "the hours " : "")
              + "from "
              + time(LocalTime.MIN.plusMinutes(hours.from()))
              + " to "
              + (hours.to() == Interval.DAY
                  ? "midnight"
                  : time(LocalTime.MIN.plusMinutes(hours.to()))));
    }
    return String.join(" ", words);
  }

  /** The same as the other {@code rule}, with rooms by their codes. */
  public static String rule(Rule rule) {
    return rule(rule, Problem.EMPTY);
  }

  /**
   * The rule as a sentence without its full stop: "PHY1 must be in Great Hall". It names no
   * student.
   */
  public static String rule(Rule rule, Problem problem) {
    List<String> exams = rule.exams().stream().map(Words::exam).toList();
    List<String> rooms = rule.rooms().stream().map(problem.roomNames()::brief).toList();
    String must = rule.isMust() ? " must " : " should ";
    String all = list(exams) + must;
    String where = rooms.isEmpty() ? "Each room" : list(rooms);
    String who = rule.students().isEmpty() ? "Students" : count(rule.students().size(), "student");
    int number = rule.number();
    String when =
        rule.when().options().stream()
            .map(option -> option(option, problem))
            .collect(Collectors.joining(" or "));
    return switch (rule.kind()) {
      case SAME_TIME ->
          isOnePaper(rule, problem)
              ? list(exams) + " are one paper, and must start together"
              : all + "be at the same time";
      case DIFFERENT_TIME -> all + "be at different times";
      case BEFORE ->
          exams.size() == 2
              ? exams.get(0) + must + "be before " + exams.get(1)
              : all + "be in that order";
      case IMMEDIATELY_BEFORE ->
          exams.size() == 2
              ? exams.get(0) + must + "be immediately before " + exams.get(1)
              : all + "follow each other immediately";
      case SAME_DAY -> all + "be on the same day";
      case DIFFERENT_DAY -> all + "be on different days";
      case DAYS_APART -> all + "be at least " + count(rule.number(), "day") + " apart";
      case SAME_ROOM -> all + "be in the same room";
      case DIFFERENT_ROOM -> all + "be in different rooms";
      case ALONE -> all + "not share a room with other exams";
      case ONLY_WHEN -> all + "be held during " + when;
      case NOT_WHEN -> all + "not be held during " + when;
      case ONLY_ROOMS -> all + "be in " + list(rooms, "or");
      case ROOM_CLOSED -> list(rooms) + must + "not be used during " + when;
      case STUDENT_BREAK -> who + must + "have " + duration(number) + " between exams";
      case TRAVEL ->
          "Students and invigilators" + must + "have " + duration(number) + " to change campus";
      case TURNAROUND ->
          where + must + "stand empty for " + duration(number) + " before each start";
      case ONE_EXAM_A_ROOM -> where + must + "hold one exam at a time";
      case AT_MOST ->
          who
              + must
              + "have at most "
              + count(number, "exam")
              + (rule.days() == 1 ? " a day" : " in any " + count(rule.days(), "day"));
      case MAY_RUN_ON ->
          (exams.isEmpty() ? "Any exam" : list(exams)) + " may run on after the period ends";
      case SECOND_SITTINGS -> "A student who would clash may sit one of the exams at another time";
      case CANDIDATES_PER_INVIGILATOR ->
          where + must + "have an invigilator for every " + count(number, "candidate");
      case INVIGILATORS_PER_ROOM -> where + must + "have at least " + count(number, "invigilator");
      case SENIORS_PER_ROOM -> where + must + "have " + count(number, "senior invigilator");
      case INVIGILATOR_BREAK ->
          "Invigilators" + must + "have " + duration(number) + " between duties";
    };
  }

  private static boolean isOnePaper(Rule rule, Problem problem) {
    return rule.isMust()
        && rule.exams().stream().allMatch(problem::hasExam)
        && rule.exams().stream().map(exam -> problem.exam(exam).paperKey()).distinct().count() == 1;
  }
}
