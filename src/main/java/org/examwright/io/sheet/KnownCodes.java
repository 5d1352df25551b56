package org.examwright.io.sheet;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Spellings;

/** Codes of one kind, and the forms that they take: AA999 for AB101. */
record KnownCodes(Set<String> codes, Spellings spellings, Set<String> forms) {
  private static final int MOST_FORMS = 5_000;

  KnownCodes(Set<String> codes) {
    this(
        codes,
        new Spellings(codes),
        codes.stream().limit(MOST_FORMS).map(KnownCodes::form).collect(Collectors.toSet()));
  }

  static String form(String code) {
    char[] form = code.toCharArray();
    for (int i = 0; i < form.length; i++) {
      form[i] = Character.isDigit(form[i]) ? '9' : Character.isLetter(form[i]) ? 'A' : form[i];
    }
    return new String(form);
  }

  /** Small numbers meet any numbered list by chance, so they need a heading too. */
  boolean isMetBy(ColumnSample column, Field field) {
    return column.share(
                cell -> Ids.list(cell).stream().anyMatch(spellings::knows) || spellings.knows(cell))
            > 0.5
        && (!column.isCounts() || column.title().isEmpty() || column.heading().fit(field) > 0);
  }

  boolean isLike(List<String> cells) {
    return cells.stream()
                .map(KnownCodes::form)
                .filter(
                    form ->
                        forms.contains(form)
                            || forms.contains(form + "9")
                            || forms.contains(form.replaceFirst("9$", "")))
                .count()
            * 2
        > cells.size();
  }

  /** The part of these codes, from 0 to 1, that are among the cells. */
  double shareIn(List<String> cells) {
    return (double)
            cells.stream()
                .flatMap(cell -> spellings.find(Ids.tidy(cell)).stream())
                .distinct()
                .count()
        / Math.max(1, codes.size());
  }
}
