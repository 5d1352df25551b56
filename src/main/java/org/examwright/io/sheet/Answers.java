package org.examwright.io.sheet;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.examwright.io.sheet.values.Text;
import org.jspecify.annotations.Nullable;

/**
 * What the officer has said about a table, where its cells could not say.
 *
 * @param confirmed whether it is to be read as planned, however odd the result looks
 * @param oneWeek whether days given only as weekdays are all in one week; null to tell from the
 *     rows
 * @param keepUnknown whether students who sit no exam keep their arrangements; null to ask
 * @param addPeriods whether a timetable adds the periods that their list lacks; null to add a few
 * @param meanings what the office's own words stand for: "Morning" may be "09:00-12:00"
 */
public record Answers(
    boolean confirmed,
    @Nullable Boolean oneWeek,
    @Nullable Boolean keepUnknown,
    @Nullable Boolean addPeriods,
    Map<String, String> meanings) {
  public static final Answers NONE = new Answers(false, null, null, null, Map.of());

  public Answers {
    meanings = Map.copyOf(meanings);
  }

  public Answers confirming() {
    return new Answers(true, oneWeek, keepUnknown, addPeriods, meanings);
  }

  public Answers withOneWeek(@Nullable Boolean one) {
    return new Answers(confirmed, one, keepUnknown, addPeriods, meanings);
  }

  public Answers withKeepUnknown(@Nullable Boolean keep) {
    return new Answers(confirmed, oneWeek, keep, addPeriods, meanings);
  }

  public Answers withAddPeriods(boolean add) {
    return new Answers(confirmed, oneWeek, keepUnknown, add, meanings);
  }

  public Answers withMeanings(Map<String, String> more) {
    Map<String, String> next = new HashMap<>(meanings);
    more.forEach((wording, meaning) -> next.put(key(wording), meaning.strip()));
    return new Answers(confirmed, oneWeek, keepUnknown, addPeriods, next);
  }

  /** However the wording is capitalised. */
  public Optional<String> meaningOf(String wording) {
    return Optional.ofNullable(meanings.get(key(wording)));
  }

  /** A question shows a cell of several lines on one, and is answered so. */
  private static String key(String wording) {
    return Text.fold(wording.replace('\n', ' '));
  }
}
