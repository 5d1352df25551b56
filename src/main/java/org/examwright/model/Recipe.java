package org.examwright.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How an office's spreadsheets are read, so that later ones with the same headings need no guess.
 * Its words are those of the import's flags, and only the import knows what they mean.
 *
 * @param defaultMinutes the length of an exam that is given none, if the officer has said
 * @param addUnlisted whether enrolments add an exam that is not listed, if the officer has said
 */
public record Recipe(
    List<Table> tables, @Nullable Integer defaultMinutes, @Nullable Boolean addUnlisted) {
  public static final Recipe NONE = new Recipe(List.of(), null, null);

  /** What the column under a heading holds. */
  public record Column(String heading, String field) {}

  /**
   * How a table with these columns, in any order, is read in one role.
   *
   * @param name of the only file or sheet that is meant, or empty for any
   * @param gap the rows between the headings and the data
   * @param dates the order of day and month, or empty to tell from the column
   * @param durations the unit of bare lengths, or empty to tell from the column
   * @param confirmed whether it is read so however odd the result looks
   * @param meanings what the office's own words stand for
   */
  public record Table(
      String name,
      String role,
      String shape,
      List<Column> columns,
      int gap,
      String dates,
      String durations,
      boolean confirmed,
      @Nullable Boolean oneWeek,
      @Nullable Boolean keepUnknown,
      @Nullable Boolean addPeriods,
      Map<String, String> meanings) {
    public Table {
      columns = List.copyOf(columns);
      meanings = Collections.unmodifiableMap(new TreeMap<>(meanings));
      Limits.requireBetween(gap, 0, 1_000_000, "The gap below the headings");
    }
  }

  public Recipe {
    tables = List.copyOf(tables);
    if (defaultMinutes != null) {
      Limits.requireBetween(defaultMinutes, 0, Limits.MINUTES, "The default duration");
    }
  }
}
