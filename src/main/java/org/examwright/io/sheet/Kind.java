package org.examwright.io.sheet;

import java.util.regex.Pattern;
import org.examwright.io.sheet.values.CalendarWords;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Text;
import org.examwright.io.sheet.values.YesNo;

/** What a cell may be, going by its text alone. It may be several of these. */
enum Kind {
  /** A word or two with a digit. */
  CODE,
  /** MATH101. */
  EXAM_CODE,
  /** 2004517, S017 or 1MS18CS001. */
  STUDENT_ID,
  WORDS,
  COUNT,
  MARK,
  DATE,
  /** A weekday, "Day 1" or "11 Jan". */
  DAY,
  TIME,
  /** A day with its time. */
  MOMENT,
  SESSION,
  /** As long as an exam may be. */
  LENGTH,
  /** "Main Hall" or "Lab 3". */
  ROOM_NAME;

  private static final Pattern EXAM =
      Pattern.compile(
          "\\p{L}{2,8}[ _-]?\\d{2,5}(?!\\d)[\\w.-]{0,4}|\\p{L}\\d{3,5}\\p{L}\\w?|\\d{3}\\p{Lu}{2,4}");
  private static final Pattern STUDENT =
      Pattern.compile(
          "\\D{0,4}\\d{6,}\\w{0,4}|(?i:s|st[ud]\\w{0,5})[ _-]*[\\d_]+|\\d{1,4}[/-]?\\p{L}[\\w/-]{2,9}\\d{2,}|\\S+@\\S+");
  private static final int LONGEST_CODE = 24;
  private static final int MOST_COUNTED = 9_999;

  boolean has(String cell) {
    return switch (this) {
      case CODE ->
          Text.hasDigit(cell) && cell.length() <= LONGEST_CODE && Text.words(cell).size() <= 2;
      case EXAM_CODE ->
          EXAM.matcher(cell).matches()
              && !STUDENT_ID.has(cell)
              && !(cell.contains(" ") && ROOM_NAME.has(cell));
      case STUDENT_ID -> STUDENT.matcher(cell).matches();
      case WORDS -> Text.hasLetter(cell) && !CODE.has(cell);
      case COUNT ->
          Character.isDigit(cell.charAt(0))
              && Ids.wholeNumber(cell).orElse(Integer.MAX_VALUE) <= MOST_COUNTED
              && (cell.charAt(0) != '0' || cell.length() < 3);
      case MARK -> YesNo.isMark(cell);
      case DATE -> isBroken(cell) && Dates.isDate(DateAndTime.of(cell).date());
      case DAY ->
          ((isBroken(cell) || !Text.hasDigit(cell)) && !TimeLabel.of(cell).date().isEmpty())
              || CalendarWords.weekday(cell).isPresent();
      // 101A and 1.10 are rooms.
      case TIME ->
          Text.hasDigit(cell)
              && !Text.isDigits(cell)
              && TimeLabel.isClock(PeriodReader.startsIn(cell).get(0));
      case MOMENT ->
          (isBroken(cell) || cell.contains(" "))
              && !TimeLabel.of(cell).date().isEmpty()
              && !TimeLabel.of(cell).time().isEmpty();
      case SESSION ->
          !TIME.has(cell) && TimeLabel.of(cell).date().isEmpty() && !TimeLabel.of(cell).isEmpty();
      case LENGTH ->
          Character.isDigit(cell.charAt(0))
              && Durations.isDuration(cell)
              && isLength(Durations.parse(cell));
      case ROOM_NAME -> cell.length() > 3 && Heading.of(cell).says(Topic.ROOM);
    };
  }

  /** Has digits, in parts, as a date has and most codes have not. */
  private static boolean isBroken(String cell) {
    return Text.hasDigit(cell)
        && !cell.chars().allMatch(c -> c < 128 && Character.isLetterOrDigit(c));
  }

  private static boolean isLength(int minutes) {
    return minutes >= 15 && minutes <= 6 * 60 && minutes % 5 == 0;
  }
}
