package org.examwright.io.sheet;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.examwright.model.Period;
import org.examwright.model.Words;

/** The periods, as the tables add to them. */
final class PeriodList {
  static final int UNKNOWN = -1;

  record Entry(int minutes, int penalty) {}

  private final Map<LocalDateTime, Entry> entries = new TreeMap<>();

  /** Says whether the period is new. */
  boolean add(LocalDateTime start, Entry entry, Notes notes) {
    Entry earlier = entries.get(start);
    if (earlier != null && earlier.minutes() != entry.minutes()) {
      notes.add(
          "Periods given different lengths take the longest",
          start.toLocalDate() + " " + start.toLocalTime());
    }
    entries.merge(start, entry, (one, other) -> one.minutes() >= other.minutes() ? one : other);
    return earlier == null;
  }

  Set<LocalDateTime> starts() {
    return entries.keySet();
  }

  /** The shortest length that a table gives. */
  OptionalInt shortest() {
    return entries.values().stream().mapToInt(Entry::minutes).filter(minutes -> minutes > 0).min();
  }

  /** In time order. One with no length is made long enough for any exam. */
  List<Period> periods(int longestExam, Notes notes) {
    List<Period> periods = new ArrayList<>();
    entries.forEach(
        (start, entry) -> {
          int minutes = entry.minutes() == UNKNOWN ? longestExam : entry.minutes();
          Period period =
              new Period(
                  "p" + (periods.size() + 1),
                  start.toLocalDate(),
                  start.toLocalTime(),
                  minutes,
                  entry.penalty());
          if (entry.minutes() == UNKNOWN) {
            notes.add(
                "Periods with no length or end were given that of the longest exam, "
                    + Words.duration(minutes),
                Words.period(period));
          }
          if (!periods.isEmpty() && periods.get(periods.size() - 1).endsAt().isAfter(start)) {
            notes.add(
                "Periods that begin before the one before has ended; clashes and seats go by the clock",
                Words.period(period));
          }
          periods.add(period);
        });
    return periods;
  }
}
