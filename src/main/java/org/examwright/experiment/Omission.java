package org.examwright.experiment;

import java.time.LocalDate;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.Words;

/** Something that a what-if does without. */
public sealed interface Omission {
  /** It completes "Without ...". */
  String words(Problem problem);

  /** A date, with all its periods. */
  record OfDay(LocalDate date) implements Omission {
    @Override
    public String words(Problem problem) {
      return Words.day(date);
    }
  }

  /** One period. */
  record OfPeriod(Period period) implements Omission {
    @Override
    public String words(Problem problem) {
      return Words.period(period);
    }
  }

  /** A room, for the whole season. */
  record OfRoom(Room room) implements Omission {
    @Override
    public String words(Problem problem) {
      return room.name().isEmpty() ? Words.room(room.id()) : room.name() + " (" + room.id() + ")";
    }
  }

  /** A rule, however often it is listed. */
  record OfRule(Rule rule) implements Omission {
    @Override
    public String words(Problem problem) {
      return "the rule “" + Words.rule(rule, problem) + "”";
    }
  }
}
