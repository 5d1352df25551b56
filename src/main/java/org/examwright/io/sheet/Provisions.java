package org.examwright.io.sheet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.Text;
import org.examwright.io.sheet.values.YesNo;
import org.examwright.model.Arrangements;
import org.examwright.model.Exam;
import org.examwright.model.ExtraTime;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Words;

/** Reads arrangements as offices word them: 1.25, time and a half, 15 mins per hour, own room. */
final class Provisions {
  private static final String NUMBER = "(\\d{1,4}(?:\\.\\d{1,6})?)";
  private static final String MINUTES = " ?(?:minutes?|mins?|m)\\b";
  private static final Pattern PERCENT = Pattern.compile(NUMBER + " ?(?:%|per ?cent\\b)");
  private static final Pattern FACTOR =
      Pattern.compile(NUMBER + " ?(?:x|times)(?![a-z])|(?<![a-z])x ?" + NUMBER);
  private static final Pattern HOURLY =
      Pattern.compile(
          NUMBER
              + MINUTES
              + "([a-z ]*?) ?(?:/|\\b(?:per|an|each|every|in the|for each|for every|pro|par|por)) ?(?:hour|hr|h|stunde|heure|hora)\\b");
  private static final Pattern FIXED =
      Pattern.compile(NUMBER + "(?:(" + MINUTES + ")| ?(?:hours?|hrs?|h)\\b)");
  private static final Pattern BARE =
      Pattern.compile("(?<![\\d.])(?:[01]\\.\\d{1,6}|2(?:\\.0)?)(?![\\d.])");
  private static final Pattern REST =
      Pattern.compile("\\b(rest|breaks?|pausen?|pauses?|stop the clock)\\b");
  private static final Pattern FILLERS =
      Pattern.compile(
          "\\b(extra|additional|extended|added|time|writing|working|et|allowance|allowed|supervised|rest|breaks?|pausen?|pauses?|stop the clock|up to|of|in all exams|all exams|per exam|per paper)\\b|[\\s():+.-]");
  private static final Pattern OWN_ROOM =
      Pattern.compile(
          "((a|an|in) )*((own|individual|private|single|sole|solo) (room|venue|occupancy)|room (alone|of (their|one's) own|to (themselves|self))|alone|einzelraum|salle individuelle)");
  private static final Pattern SMALL_ROOM =
      Pattern.compile(
          "(?:small(?:er)? |shared )?(?:room|group|venue)\\W*(?:of |limit |with )?(?:max(?:imum)?\\.?|up to|at most|no more than)? ?(?:of )?([1-9]\\d{0,3})(?: (?:candidates|students|people))?\\)?");
  private static final Pattern EXAMS_A_DAY =
      Pattern.compile(
          "(?:(?:only|at most|max(?:imum|\\.)?|no more than|limit(?:ed)? to)(?: of)? )?(1|one|a single|2|two) (?:exam(?:ination)?|paper)s? ?(?:(?:a|per|each|in a|in any|in one|on any) |/ ?)day(?: only| max(?:imum)?)?");
  private static final Pattern NOTHING =
      Pattern.compile("nothing|ignore|standard( time)?|normal|no (extra time|arrangements?)");
  private static final Pattern BREAKS =
      Pattern.compile(
          "[|;&\\r\\n]|(?<=\\S) ?\\+|,(?!\\d)|(?<!\\d),|(?i: (?:and(?! (?:a|one)[ -](?:half|quarter|third))|with(?! (?:max|up|at|no))|plus) )");
  private static final Map<String, String> IN_WORDS = new LinkedHashMap<>();

  static {
    IN_WORDS.put("time[ -]and[ -](a|one)[ -]half|half as long again", "50%");
    IN_WORDS.put("time[ -]and[ -](a|one)[ -]quarter", "25%");
    IN_WORDS.put("time[ -]and[ -](a|one)[ -]third|tiers[ -]temps", "20 min/h");
    IN_WORDS.put("double[ -]time|^double$", "100%");
    IN_WORDS.put("triple[ -]time", "3x");
  }

  private Provisions() {}

  /** The wordings in a cell that may have several. */
  static List<String> split(String cell) {
    return Arrays.stream(BREAKS.split(cell, -1))
        .map(String::strip)
        .filter(part -> !part.isEmpty())
        .toList();
  }

  /** Whether it gives added time, and says so by more than a number. */
  static boolean isPlainlyAddedTime(String cell) {
    return cell.length() < 200
        && split(cell).stream()
            .anyMatch(
                part ->
                    Text.fold(part).matches(".*(%|x\\b|time|temps|/h|hour).*")
                        && !Durations.isDuration(part)
                        && addedTime(part, false).isPresent());
  }

  /**
   * What one wording grants, apart from needs. Empty unless every word of it is understood.
   *
   * @param resting whether time that does not say what it is for is for rest breaks
   */
  static Optional<Arrangements> read(String wording, boolean resting) {
    String text = Text.fold(wording);
    Matcher small = SMALL_ROOM.matcher(text);
    if (YesNo.isNo(wording) || NOTHING.matcher(text).matches()) {
      return Optional.of(Arrangements.NONE);
    }
    if (OWN_ROOM.matcher(text).matches() || small.matches()) {
      return Optional.of(
          Arrangements.NONE.withRoomLimit(small.matches() ? Integer.parseInt(small.group(1)) : 1));
    }
    return addedTime(wording, resting);
  }

  /** The number in "one exam a day" or "no more than 2 exams per day". */
  public static OptionalInt examsADay(String wording) {
    Matcher limit = EXAMS_A_DAY.matcher(Text.fold(wording).replaceAll("[-_]", " "));
    return limit.matches()
        ? OptionalInt.of(limit.group(1).matches("2|two") ? 2 : 1)
        : OptionalInt.empty();
  }

  private static Optional<Arrangements> addedTime(String wording, boolean resting) {
    String text = Text.fold(wording).replace('×', 'x').replaceAll("(?<=\\d),(?=\\d)", ".");
    for (Map.Entry<String, String> words : IN_WORDS.entrySet()) {
      text = text.replaceAll(words.getKey(), words.getValue());
    }
    boolean rest = REST.matcher(text).find() || (resting && !text.contains("extra"));
    try {
      return amount(text)
          .map(
              time ->
                  rest
                      ? Arrangements.NONE.withRestBreaks(time)
                      : Arrangements.NONE.withExtraTime(time));
    } catch (InvalidValueException outOfRange) {
      return Optional.empty();
    }
  }

  private static Optional<ExtraTime> amount(String text) {
    Matcher found = HOURLY.matcher(text);
    if (found.find()) {
      ExtraTime hourly =
          new ExtraTime(new BigDecimal(found.group(1)), ExtraTime.Unit.MINUTES_AN_HOUR);
      return alone(found.replaceFirst(" $2 "), hourly);
    }
    if (found.usePattern(PERCENT).find(0)) {
      BigDecimal percent = new BigDecimal(found.group(1));
      // Some offices write 150% for time and a half.
      return percent.doubleValue() > 100
          ? Optional.empty()
          : alone(found.replaceFirst(" "), new ExtraTime(percent, ExtraTime.Unit.PERCENT));
    }
    if (found.usePattern(FACTOR).find(0)) {
      BigDecimal factor =
          new BigDecimal(
              Objects.requireNonNullElse(found.group(1), Objects.toString(found.group(2))));
      return alone(found.replaceFirst(" "), times(factor));
    }
    if (found.usePattern(FIXED).find(0)) {
      BigDecimal minutes =
          new BigDecimal(found.group(1))
              .multiply(BigDecimal.valueOf(found.group(2) == null ? 60 : 1));
      return alone(found.replaceFirst(" "), new ExtraTime(minutes, ExtraTime.Unit.MINUTES));
    }
    // 1.25 is a factor, and 0.25 a cell of 25% without its format; but 25 could be minutes.
    Matcher bare = BARE.matcher(text);
    if (!bare.find()) {
      return Optional.empty();
    }
    BigDecimal number = new BigDecimal(bare.group());
    return alone(
        bare.replaceFirst(" "),
        times(number.doubleValue() < 1 ? number.add(BigDecimal.ONE) : number));
  }

  private static ExtraTime times(BigDecimal factor) {
    return new ExtraTime(factor.subtract(BigDecimal.ONE).movePointRight(2), ExtraTime.Unit.PERCENT);
  }

  /** "25% for essays only" is not 25%. */
  private static Optional<ExtraTime> alone(String otherWords, ExtraTime time) {
    return Optional.of(time).filter(found -> FILLERS.matcher(otherWords).replaceAll("").isEmpty());
  }

  /** "25% extra time and a room of their own". */
  static String describe(Arrangements granted) {
    List<String> parts = new ArrayList<>();
    if (!granted.extraTime().equals(ExtraTime.NONE)) {
      parts.add(granted.extraTime().text() + " extra time");
    }
    if (!granted.restBreaks().equals(ExtraTime.NONE)) {
      parts.add(granted.restBreaks().text() + " of rest breaks");
    }
    granted
        .needs()
        .forEach(
            need ->
                parts.add(need.equals(Exam.NO_ROOM) ? "no room" : "a room that offers " + need));
    if (granted.roomLimit() > 0) {
      parts.add(
          granted.roomLimit() == 1
              ? "a room of their own"
              : "a room of at most " + granted.roomLimit());
    }
    return parts.isEmpty() ? "nothing" : Words.list(parts);
  }

  /** Both together. Of two amounts the more generous holds. */
  static Arrangements both(Arrangements one, Arrangements other) {
    BinaryOperator<ExtraTime> longer =
        BinaryOperator.maxBy(Comparator.comparingInt(time -> time.minutesFor(120)));
    return new Arrangements(
        longer.apply(one.extraTime(), other.extraTime()),
        longer.apply(one.restBreaks(), other.restBreaks()),
        Stream.concat(one.needs().stream(), other.needs().stream()).toList(),
        IntStream.of(one.roomLimit(), other.roomLimit()).filter(limit -> limit > 0).min().orElse(0),
        one.unavailable().or(other.unavailable()));
  }
}
