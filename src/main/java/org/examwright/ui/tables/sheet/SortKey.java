package org.examwright.ui.tables.sheet;

import java.text.CollationKey;
import java.text.Collator;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;

/** A column that a table is sorted by. */
public record SortKey<T>(SheetColumn<T> column, boolean descending) {
  private static final Pattern DIGITS = Pattern.compile("[0-9]+");
  private static final int PADDED_DIGITS = 18;

  /** The first key decides, and later ones break its ties. */
  public static <T> void sort(List<SheetRow<T>> rows, List<SortKey<T>> sortKeys) {
    for (int i = sortKeys.size() - 1; i >= 0; i--) {
      SortKey<T> key = sortKeys.get(i);
      rows.sort(key.descending ? key.ascending().reversed() : key.ascending());
    }
  }

  private Comparator<SheetRow<T>> ascending() {
    ToLongFunction<T> rank = column.rank();
    if (rank != null) {
      return Comparator.comparingLong(row -> rank.applyAsLong(row.item()));
    }
    Collator alphabet = Collator.getInstance(Locale.getDefault(Locale.Category.FORMAT));
    Map<SheetRow<T>, CollationKey> keys = new HashMap<>();
    Function<SheetRow<T>, CollationKey> key =
        row -> alphabet.getCollationKey(padded(column.shown().apply(row.item())));
    return Comparator.comparing(row -> keys.computeIfAbsent(row, key));
  }

  /** So that room 9 comes before room 10. */
  private static String padded(String text) {
    return DIGITS
        .matcher(text)
        .replaceAll(run -> "0".repeat(Math.max(0, PADDED_DIGITS - run.group().length())) + "$0");
  }
}
