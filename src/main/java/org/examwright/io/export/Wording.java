package org.examwright.io.export;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.examwright.model.Exam;
import org.examwright.model.Room;
import org.examwright.model.Words;

/** Words for published files, which read the same whatever the locale of the machine. */
final class Wording {
  static final String NOT_ARRANGED = "To be arranged";

  private static final DateTimeFormatter LONG_DAY =
      DateTimeFormatter.ofPattern("EEEE d MMMM uuuu", Locale.ENGLISH);
  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("EEE d MMM uuuu", Locale.ENGLISH);
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("HH:mm", Locale.ENGLISH);

  private Wording() {}

  /** "Monday 23 January 1995". */
  static String longDay(LocalDate date) {
    return LONG_DAY.format(date);
  }

  /** "Mon 23 Jan 1995". */
  static String day(LocalDate date) {
    return DAY.format(date);
  }

  static String time(LocalTime time) {
    return TIME.format(time);
  }

  /** "09:00–10:30". */
  static String hours(Sitting sitting) {
    return time(sitting.period().start()) + "–" + time(sitting.end().toLocalTime());
  }

  /** "Mon 23 Jan 1995 09:00–10:30". */
  static String when(Sitting sitting) {
    return day(sitting.period().date()) + " " + hours(sitting);
  }

  static String number(long number) {
    return String.format(Locale.ENGLISH, "%,d", number);
  }

  static String count(long number, String noun) {
    return number(number) + " " + noun + (number == 1 ? "" : "s");
  }

  /** The code, then the title if there is one. */
  static String exam(Exam exam) {
    return exam.name().isEmpty() ? Words.exam(exam.id()) : exam.id() + " " + exam.name();
  }

  /** The name, or else the code. */
  static String room(Room room) {
    return room.name().isEmpty() ? Words.room(room.id()) : room.name();
  }

  /** The room, and its building unless the name tells it. */
  static String place(Room room) {
    return room(room) + (room(room).contains(room.building()) ? "" : ", " + room.building());
  }

  /** Those of the parts that are not empty, with dots between. */
  static String joined(String... parts) {
    return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" · "));
  }
}
