package org.examwright.io.sheet;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.CalendarWords;
import org.examwright.io.sheet.values.Text;

/** Finds the exam that a list of students alone is for. */
final class ClassLists {
  /** What spreadsheet programs and records systems call a sheet that nobody has named. */
  private static final Pattern UNNAMED =
      Pattern.compile(
          "(work)?(sheet|feuil(le)?|tabelle|hoja|foglio|planilha|folha|blad|sayfa|arkusz|ark|taul|list|munka|trang tinh|page|table|лист|工作表|シート|ورقة|export|report|query|results?|roster|output|download)[ _]?\\d*");

  private static final Pattern CODE = Pattern.compile("\\p{L}{2,6}[ _-]?\\d{3}.{0,4}");
  private static final Pattern CODE_IN_TEXT =
      Pattern.compile("\\b\\p{Lu}{2,6}[ _-]?\\d{3}\\w{0,4}\\b");

  /** The name of a list of those who sit an exam in one room. */
  private static final Pattern CODE_AND_ROOM =
      Pattern.compile("(\\p{Lu}{2,6}\\d{3}\\p{L}?)_\\w{3,}");

  private ClassLists() {}

  /**
   * From the sheet's name or the file's, whichever is a code, or else from a line above the list,
   * or a code within its name.
   */
  static String exam(Plan plan) {
    Sheet sheet = plan.sheet();
    String name = isUnnamed(sheet.stem()) ? sheet.fileStem() : sheet.stem();
    return Stream.of(name, Heading.of(name).isKnown() ? sheet.fileStem() : name)
        .map(text -> CODE_AND_ROOM.matcher(text).replaceFirst("$1"))
        .filter(ClassLists::isCode)
        .findFirst()
        .or(() -> above(plan))
        .or(() -> codesIn(name).findFirst())
        .orElse(name);
  }

  private static Stream<String> codesIn(String text) {
    return CODE_IN_TEXT.matcher(text).results().map(MatchResult::group).filter(ClassLists::isCode);
  }

  static boolean isUnnamed(String name) {
    return UNNAMED.matcher(Text.fold(name)).matches();
  }

  /** "June2027" and "winter 2027" have the form of a code too. */
  static boolean isCode(String name) {
    String word = Text.fold(name).replaceFirst("[ _-]?20\\d\\d.*", "");
    boolean season =
        word.matches("winter|summer|spring|autumn|fall|resits?|finals?")
            || (word.length() > 3 && CalendarWords.month(word).isPresent());
    return CODE.matcher(name).matches()
        && !season
        && !isUnnamed(name)
        && (!Heading.of(name).isKnown() || name.matches("\\P{Ll}+"));
  }

  /** The code in a line such as "Course: Calculus (MATH101)". */
  static Optional<String> above(Plan plan) {
    return IntStream.range(0, Math.max(0, plan.headerRow()))
        .mapToObj(row -> String.join(" ", plan.sheet().filled(row)).split(":", 2))
        .filter(parts -> parts.length == 2 && Heading.of(parts[0]).names(Field.EXAM))
        .flatMap(parts -> codesIn(parts[1]))
        .findFirst();
  }
}
