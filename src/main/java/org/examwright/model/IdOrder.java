package org.examwright.model;

import java.util.Comparator;

/** The order in which people expect codes: S9 before S10, whatever the letter case. */
public final class IdOrder {
  /** Two different ids never compare as equal. */
  public static final Comparator<String> NATURAL =
      ((Comparator<String>) IdOrder::compare).thenComparing(Comparator.naturalOrder());

  private IdOrder() {}

  private static int compare(String one, String other) {
    int i = 0;
    int j = 0;
    while (i < one.length() && j < other.length()) {
      int order;
      if (isDigit(one, i) && isDigit(other, j)) {
        int oneEnd = endOfNumber(one, i);
        int otherEnd = endOfNumber(other, j);
        order = compareNumbers(one, i, oneEnd, other, j, otherEnd);
        i = oneEnd;
        j = otherEnd;
      } else {
        order = Character.toLowerCase(one.charAt(i++)) - Character.toLowerCase(other.charAt(j++));
      }
      if (order != 0) {
        return order;
      }
    }
    return (one.length() - i) - (other.length() - j);
  }

  /** Digit by digit, as if the shorter had leading zeros, since an id may outgrow a long. */
  private static int compareNumbers(
      String one, int oneStart, int oneEnd, String other, int otherStart, int otherEnd) {
    for (int place = Math.max(oneEnd - oneStart, otherEnd - otherStart); place > 0; place--) {
      char a = oneEnd - place < oneStart ? '0' : one.charAt(oneEnd - place);
      char b = otherEnd - place < otherStart ? '0' : other.charAt(otherEnd - place);
      if (a != b) {
        return a - b;
      }
    }
    return 0;
  }

  private static int endOfNumber(String text, int start) {
    int end = start;
    while (end < text.length() && isDigit(text, end)) {
      end++;
    }
    return end;
  }

  private static boolean isDigit(String text, int at) {
    return text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }
}
