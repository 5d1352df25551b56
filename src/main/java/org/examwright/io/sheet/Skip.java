package org.examwright.io.sheet;

import org.examwright.model.InvalidValueException;

/** Why a row is left out. Only an unreadable one suggests that its table was misunderstood. */
public enum Skip {
  /** A title, a repeated header, a subheading, a ruled line or a total. */
  NOT_DATA,
  /** Its own cells say that it does not count, as "Withdrawn" does. */
  SWITCHED_OFF,
  /** It names an exam or a student that the other tables lack. */
  UNLISTED,
  UNREADABLE;

  /** What a reader throws to skip the present row. */
  InvalidValueException because(String reason) {
    return new Refusal(this, reason);
  }

  static Skip of(InvalidValueException thrown) {
    return thrown instanceof Refusal refusal ? refusal.skip : UNREADABLE;
  }

  private static final class Refusal extends InvalidValueException {
    private final Skip skip;

    Refusal(Skip skip, String reason) {
      super(reason);
      this.skip = skip;
    }
  }
}
