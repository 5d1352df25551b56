package org.examwright.ui.text;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.examwright.model.Words;

/**
 * Fills in a text. {@code {0}} is the first argument, grouped if it is a whole number. {@code
 * {0|exam|exams}} is the first form when that number is 1, and otherwise the last. A form may name
 * its own numbers, for languages with more: {@code {0|den|2,3,4=dny|dní}}.
 *
 * <p>Unlike {@code MessageFormat}, it leaves apostrophes alone, and shows a translator's slip as it
 * was typed instead of failing.
 */
final class Template {
  private static final Pattern SLOT = Pattern.compile("\\{(\\d)(?:\\|([^{}]*))?}");
  private static final Pattern NUMBERED = Pattern.compile("([\\d,]+)=(.*)");

  private Template() {}

  static String fill(String pattern, Object... arguments) {
    return arguments.length == 0
        ? pattern
        : SLOT.matcher(pattern)
            .replaceAll(slot -> Matcher.quoteReplacement(value(slot, arguments)));
  }

  private static String value(MatchResult slot, Object[] arguments) {
    int index = Integer.parseInt(slot.group(1));
    if (index >= arguments.length) {
      return slot.group();
    }
    Object argument = arguments[index];
    if (argument instanceof Integer || argument instanceof Long) {
      long number = ((Number) argument).longValue();
      return slot.group(2) == null ? Words.number(number) : form(slot.group(2), number);
    }
    return slot.group(2) == null ? String.valueOf(argument) : form(slot.group(2), Long.MAX_VALUE);
  }

  private static String form(String choices, long number) {
    String[] forms = choices.split("\\|", -1);
    for (String form : forms) {
      Matcher numbered = NUMBERED.matcher(form);
      if (numbered.matches()
          && List.of(numbered.group(1).split(",", -1)).contains(Long.toString(number))) {
        return numbered.group(2);
      }
    }
    return forms[number == 1 ? 0 : forms.length - 1];
  }
}
