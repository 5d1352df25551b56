package org.examwright.io.sheet.values;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** What offices call the parts of a day. */
public final class SessionWords {
  public static final int MOST_A_DAY = 12;

  private static final Map<String, String> USUAL_STARTS = new HashMap<>();

  static {
    Map.of(
            "09:00",
                "am a.m. fn morning forenoon matin vormittag vormittags morgen manana manha mattina mattino ochtend sabah rano pagi sang утро 上午",
            "14:00",
                "pm p.m. an afternoon apres-midi nachmittag nachmittags tarde pomeriggio middag ogle ogleden siang chieu день 下午",
            "18:00",
                "eve evening night soir abend abends noche noite sera avond aksam malam вечер 晚上")
        .forEach(
            (start, words) ->
                Text.words(words).forEach(word -> USUAL_STARTS.put(Text.fold(word), start)));
  }

  private SessionWords() {}

  public static boolean isKnown(String cell) {
    return usualStart(cell).isPresent();
  }

  /** Only ever a suggestion: no two offices agree. */
  public static Optional<String> usualStart(String cell) {
    return Optional.ofNullable(
        USUAL_STARTS.get(Text.fold(cell).replaceFirst(" (session|shift|slot)$", "")));
  }
}
