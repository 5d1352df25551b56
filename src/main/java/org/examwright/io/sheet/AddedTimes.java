package org.examwright.io.sheet;

import org.examwright.model.Arrangements;
import org.examwright.model.ExtraTime;
import org.examwright.model.InvalidValueException;

/** Reads extra time as the import does: 25%, 1.25, time and a half, 15 mins per hour. */
public final class AddedTimes {
  private AddedTimes() {}

  /**
   * @param resting whether it is for rest breaks rather than extra time
   * @throws InvalidValueException unless the text is blank or gives just that kind of time
   */
  public static ExtraTime parse(String text, boolean resting) {
    Arrangements none = Arrangements.NONE;
    return Provisions.read(text, resting)
        .filter(
            own ->
                none.equals(
                    resting
                        ? own.withRestBreaks(ExtraTime.NONE)
                        : own.withExtraTime(ExtraTime.NONE)))
        .map(own -> resting ? own.restBreaks() : own.extraTime())
        .orElseGet(() -> ExtraTime.parse(text));
  }
}
