package org.examwright.io.export.content;

import java.time.LocalDateTime;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;

/**
 * A column of a {@link ReportTable}.
 *
 * @param key the heading in CSV
 * @param value gives a String, an Integer, a BigDecimal, a LocalDate, a LocalTime, a {@link
 *     PartlyBold} or a {@link Shaded}; an empty String is a blank
 * @param media those that show it
 * @param optional whether it is left out when every cell is blank
 * @param strong whether it is printed in bold
 * @param writingRoom the points to leave for a pen, or 0
 */
public record ReportColumn<T>(
    String key,
    String heading,
    Function<T, ?> value,
    Set<Medium> media,
    boolean optional,
    boolean strong,
    int writingRoom) {

  /** A value that is printed large enough to be ticked. */
  public static final String TICK_BOX = "☐";

  public static <T> ReportColumn<T> of(String heading, Function<T, ?> value) {
    return keyed(heading.toLowerCase(Locale.ROOT).replace(' ', '_'), heading, value);
  }

  public static <T> ReportColumn<T> keyed(String key, String heading, Function<T, ?> value) {
    return new ReportColumn<>(key, heading, value, EnumSet.allOf(Medium.class), false, false, 0);
  }

  /** To stand beside a workbook's end times, if any of them is not on the day of its start. */
  public static <T> ReportColumn<T> endDate(
      Function<T, LocalDateTime> start, Function<T, LocalDateTime> end) {
    return ReportColumn.<T>of(
            "End date", row -> Wording.closingDay(start.apply(row), end.apply(row)))
        .only(Medium.XLSX)
        .unlessBlank();
  }

  /** A blank column to be filled in by hand. */
  public static <T> ReportColumn<T> toWriteIn(String heading, int points) {
    return new ReportColumn<>(
        heading, heading, row -> "", EnumSet.of(Medium.PDF), false, false, points);
  }

  public ReportColumn<T> only(Medium first, Medium... others) {
    return new ReportColumn<>(
        key, heading, value, EnumSet.of(first, others), optional, strong, writingRoom);
  }

  /** For a column that a PDF words differently, or has in a caption. */
  public ReportColumn<T> notPrinted() {
    return only(Medium.CSV, Medium.XLSX);
  }

  /** A CSV file keeps the column even so, since scripts rely on its layout. */
  public ReportColumn<T> unlessBlank() {
    return new ReportColumn<>(key, heading, value, media, true, strong, writingRoom);
  }

  public ReportColumn<T> withRoomToWrite(int points) {
    return new ReportColumn<>(key, heading, value, media, optional, strong, points);
  }

  public ReportColumn<T> bold() {
    return new ReportColumn<>(key, heading, value, media, optional, true, writingRoom);
  }

  public Object valueIn(T row) {
    return value.apply(row);
  }
}
