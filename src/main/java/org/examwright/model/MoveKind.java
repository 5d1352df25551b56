package org.examwright.model;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The neighbourhoods: the seven of the paper's Fig. 4, in its order and by its names, then ours.
 */
public enum MoveKind {
  EXAM_DURATION_MOVE("Exam duration move"),
  EXAM_DURATION_SWAP("Exam duration swap"),
  NON_CONFLICTING_ASSIGNMENT("Non-conflicting assignment"),
  ROOM_MOVE("Room move"),
  ROOM_SWAP("Room swap"),
  EXAM_SWAP("Exam swap"),
  RANDOM_MOVE("Random move"),
  KEMPE_CHAIN("Kempe chain"),
  DOUBLE_KEMPE_CHAIN("Double Kempe chain"),
  KICK("Kick"),
  PERIOD_EXCHANGE("Period exchange"),
  EJECTION_CHAIN("Ejection chain");

  private final String label;

  MoveKind(String label) {
    this.label = label;
  }

  public static Set<MoveKind> paper() {
    return EnumSet.range(EXAM_DURATION_MOVE, RANDOM_MOVE);
  }

  public static Set<MoveKind> all() {
    return EnumSet.allOf(MoveKind.class);
  }

  /** Reads {@code paper}, {@code all}, or keys separated by commas. */
  public static Set<MoveKind> parse(String text) {
    Set<MoveKind> moves = EnumSet.noneOf(MoveKind.class);
    for (String word : text.toLowerCase(Locale.ROOT).split(",", -1)) {
      switch (word.strip()) {
        case "paper" -> moves.addAll(paper());
        case "all" -> moves.addAll(all());
        default -> moves.add(ofKey(word.strip()));
      }
    }
    return moves;
  }

  private static MoveKind ofKey(String key) {
    return all().stream()
        .filter(move -> move.key().equals(key))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidValueException(
                    "\""
                        + key
                        + "\" is not a move; use paper, all, or any of "
                        + all().stream().map(MoveKind::key).collect(Collectors.joining(", "))));
  }

  public String label() {
    return label;
  }

  /** The word used in files and on the command line. */
  public String key() {
    return Words.key(this);
  }
}
