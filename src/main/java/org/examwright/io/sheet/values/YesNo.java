package org.examwright.io.sheet.values;

import java.util.Set;
import org.examwright.model.InvalidValueException;

/** Yes and no, as they are written in a matrix or a column of flags. */
public final class YesNo {
  private static final Set<String> YES =
      Set.copyOf(Text.words("1 x y yes t true ✓ ✔ √ * ja j oui si sim evet wahr vrai"));
  private static final Set<String> NO =
      Set.copyOf(Text.words("0 n no f false nein nee non nao hayir falsch faux . na"));

  private YesNo() {}

  public static boolean isYes(String cell) {
    return YES.contains(cell) || (!NO.contains(cell) && YES.contains(Text.fold(Ids.tidy(cell))));
  }

  public static boolean isNo(String cell) {
    String mark = NO.contains(cell) ? cell : Text.fold(Ids.tidy(cell));
    return mark.isEmpty() || NO.contains(mark);
  }

  /** Whether a post such as "Chief invigilator" may lead a room. */
  public static boolean isSenior(String cell) {
    return Text.fold(cell).matches("(senior|chief|lead|head)( (invigilator|proctor))?");
  }

  public static boolean isMark(String cell) {
    return isNo(cell) || isYes(cell);
  }

  public static boolean read(String cell) {
    if (!isMark(cell)) {
      throw new InvalidValueException(
          Text.quote(cell) + " is neither yes (1, x, yes) nor no (blank, 0, no)");
    }
    return isYes(cell);
  }
}
