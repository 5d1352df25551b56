package org.examwright.score.hardship;

import java.util.List;
import org.examwright.model.Sitting;

/** How far apart two successive exams of one student are. */
public enum Gap {
  CLASH("Clash"),
  BACK_TO_BACK("Back to back"),
  SAME_DAY("Later that day"),
  NEXT_DAY("Next day"),
  TWO_DAYS("2 days"),
  THREE_DAYS("3 days"),
  FOUR_DAYS("4 days"),
  FIVE_DAYS("5 days"),
  SIX_DAYS("6 days"),
  A_WEEK_OR_MORE("7+ days");

  private static final List<Gap> BY_DAYS =
      List.of(values()).subList(SAME_DAY.ordinal(), values().length);

  private final String label;

  Gap(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  static Gap between(Diaries diaries, Sitting first, Sitting next) {
    if (diaries.clash(first, next)) {
      return CLASH;
    }
    if (diaries.backToBack(first, next)) {
      return BACK_TO_BACK;
    }
    return BY_DAYS.get((int) Math.min(diaries.daysBetween(first, next), BY_DAYS.size() - 1));
  }
}
