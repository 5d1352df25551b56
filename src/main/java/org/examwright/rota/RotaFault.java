package org.examwright.rota;

import java.time.LocalDateTime;
import java.util.List;
import org.examwright.model.Duty;

/**
 * Something wrong with a stored rota.
 *
 * @param room empty for reserves
 * @param duties those at fault; none where people are lacking
 * @param count how many people are lacking or too many; 1 for any other fault
 */
public record RotaFault(
    Kind kind, LocalDateTime start, String room, List<Duty> duties, int count, String message) {
  /** What is wrong. */
  public enum Kind {
    SHORT,
    SHORT_OF_SENIORS,
    SURPLUS,
    NO_CANDIDATES,
    UNAVAILABLE,
    OWN_EXAM,
    TOO_CLOSE,
    TOO_MANY_DUTIES
  }

  static RotaFault of(Kind kind, List<Duty> duties, String message) {
    Duty last = duties.get(duties.size() - 1);
    return new RotaFault(kind, last.start(), last.room(), duties, 1, message);
  }

  public boolean isShortfall() {
    return kind == Kind.SHORT || kind == Kind.SHORT_OF_SENIORS;
  }
}
