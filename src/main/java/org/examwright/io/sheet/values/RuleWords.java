package org.examwright.io.sheet.values;

import java.util.Map;
import java.util.Optional;
import org.examwright.model.RuleKind;

/** The names of rules, however they are spaced, and the other names that offices give them. */
public final class RuleWords {
  private static final Map<String, RuleKind> OTHER_NAMES =
      Map.of(
          "same-period",
          RuleKind.SAME_TIME,
          "same-slot",
          RuleKind.SAME_TIME,
          "coincidence",
          RuleKind.SAME_TIME,
          "different-period",
          RuleKind.DIFFERENT_TIME,
          "different-times",
          RuleKind.DIFFERENT_TIME,
          "different-days",
          RuleKind.DIFFERENT_DAY,
          "different-rooms",
          RuleKind.DIFFERENT_ROOM,
          "same-rooms",
          RuleKind.SAME_ROOM,
          "only-room",
          RuleKind.ONLY_ROOMS,
          "rooms-closed",
          RuleKind.ROOM_CLOSED);

  private RuleWords() {}

  public static Optional<RuleKind> kind(String cell) {
    if (cell.length() > 30) {
      return Optional.empty();
    }
    String key = Text.fold(cell.replaceAll("(?<=[a-z])(?=[A-Z])", "-")).replaceAll("[ _]+", "-");
    return RuleKind.ofKey(key).or(() -> Optional.ofNullable(OTHER_NAMES.get(key)));
  }
}
