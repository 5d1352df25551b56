package org.examwright.io.sheet;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.CalendarWords;
import org.examwright.io.sheet.values.Spellings;
import org.examwright.io.sheet.values.Text;

/** Finds the exam that a list of students alone is for. */
final class ClassLists {
  /** What spreadsheet programs call a sheet that nobody has named. */
  static final Pattern UNNAMED =
      Pattern.compile(
          "(work)?(sheet|feuil(le)?|tabelle|hoja|foglio|planilha|folha|blad|sayfa|arkusz|ark|taul|list|munka|trang tinh|page|table|лист|工作表|シート|ورقة) ?\\d*");

  private static final Pattern EXPORTED =
      Pattern.compile("(export|report|query|results?|roster|output|download)[ _]?\\d*");
  private static final Pattern CODE = Pattern.compile("\\p{L}{2,6}[ _-]?\\d{3}.{0,4}");
  private static final Pattern CODE_IN_TEXT =
      Pattern.compile("\\b\\p{Lu}{2,6}[ _-]?\\d{3}\\w{0,4}\\b");

  private ClassLists() {}

  /**
   * From the sheet's name or the file's, whichever is a code, or else from a line above the list.
   */
  static String exam(Plan plan) {
    Sheet sheet = plan.sheet();
    String name =
        UNNAMED.matcher(Text.fold(sheet.stem())).matches() ? sheet.fileStem() : sheet.stem();
    return Stream.of(name, sheet.fileStem())
        .filter(ClassLists::isCode)
        .findFirst()
        .filter(
            code ->
                code.equals(name)
                    || Heading.of(name).isKnown()
                    || EXPORTED.matcher(Text.fold(name)).matches())
        .or(() -> above(plan))
        .orElse(name);
  }

  /** Whether a line above the table names the exam too. */
  static boolean isNamedAbove(Plan plan, Spellings known) {
    return above(plan).filter(code -> isCode(code, known) && code.equals(exam(plan))).isPresent();
  }

  static boolean isCode(String name, Spellings known) {
    return known.knows(name) || isCode(name);
  }

  private static boolean isCode(String name) {
    return CODE.matcher(name).matches()
        && !Heading.of(name).isKnown()
        && !isSeason(name)
        && !UNNAMED.matcher(Text.fold(name)).matches();
  }

  /** The code in a line such as "Course: Calculus (MATH101)". */
  private static Optional<String> above(Plan plan) {
    return IntStream.range(0, Math.max(0, plan.headerRow()))
        .mapToObj(row -> String.join(" ", plan.sheet().filled(row)).split(":", 2))
        .filter(
            parts ->
                parts.length == 2
                    && (Heading.of(parts[0]).fit(Field.EXAM) > 4
                        || Heading.of(parts[0]).fit(Field.TITLE) > 12))
        .flatMap(parts -> CODE_IN_TEXT.matcher(parts[1]).results().map(MatchResult::group))
        .findFirst();
  }

  /** "June2027" and "winter 2027" have the form of a code. */
  private static boolean isSeason(String name) {
    String word = Text.fold(name).replaceFirst("[ _-]?20\\d\\d.*", "");
    return word.matches("winter|summer|spring|autumn|fall|resits?|finals?")
        || (word.length() > 3 && CalendarWords.month(word).isPresent());
  }
}
