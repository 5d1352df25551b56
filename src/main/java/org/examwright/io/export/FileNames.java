package org.examwright.io.export;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Turns ids into file names that every system accepts, that stay in their folder, and that differ
 * even where letter case does not count.
 */
public final class FileNames {
  private static final int LONGEST = 100;
  private static final Pattern DEVICE =
      Pattern.compile("(?i)(con|prn|aux|nul|com[0-9]|lpt[0-9])(\\..*)?");
  private static final Pattern FORBIDDEN = Pattern.compile("[\\p{Cntrl}\\s<>:\"/\\\\|?*]+");

  private FileNames() {}

  /** A name to offer in a file chooser, without an extension. */
  public static String suggestion(String title, Report report, String department) {
    String words =
        FORBIDDEN.matcher(title + " " + department).replaceAll(" ").replaceFirst("^[. ]+", "");
    String kept =
        words
            .codePoints()
            .limit(LONGEST / 2)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    return (kept.strip() + " " + report.label().toLowerCase(Locale.ROOT)).strip();
  }

  /** Names without an extension, by id. A plain id is its own name. */
  static Map<String, String> of(Collection<String> ids) {
    return distinct(ids, FileNames::escaped);
  }

  /** As {@link #of}, for names that people read: spaces and accents are kept. */
  static Map<String, String> readable(Collection<String> texts) {
    return distinct(
        texts,
        text -> {
          String name = FORBIDDEN.matcher(text).replaceAll(" ").replaceAll("^[. ]+|[. ]+$", "");
          return DEVICE.matcher(name).matches() ? "_" + name : name;
        });
  }

  private static Map<String, String> distinct(
      Collection<String> ids, UnaryOperator<String> naming) {
    Map<String, String> names = new LinkedHashMap<>();
    Map<String, Integer> uses = new HashMap<>();
    for (String id : ids) {
      String name = naming.apply(id);
      names.put(id, name);
      uses.merge(name.toLowerCase(Locale.ROOT), 1, Integer::sum);
    }
    names.replaceAll(
        (id, name) ->
            name.isEmpty()
                    || name.length() > LONGEST
                    || uses.getOrDefault(name.toLowerCase(Locale.ROOT), 0) > 1
                ? name.substring(0, Math.min(name.length(), LONGEST))
                    + "~"
                    + UUID.nameUUIDFromBytes(id.getBytes(StandardCharsets.UTF_16))
                : name);
    return names;
  }

  /** As in a web address, {@code A/1} is {@code A%2F1}, so that a script can undo it. */
  private static String escaped(String id) {
    StringBuilder name = new StringBuilder();
    boolean device = DEVICE.matcher(id).matches();
    for (byte next : id.getBytes(StandardCharsets.UTF_8)) {
      boolean first = name.isEmpty();
      boolean plain =
          next > 0
              && (Character.isLetterOrDigit(next)
                  || next == '_'
                  || (!first && "-.@".indexOf(next) >= 0));
      if (plain && !(first && device)) {
        name.append((char) next);
      } else {
        name.append('%').append(HexFormat.of().withUpperCase().toHexDigits(next));
      }
    }
    return name.toString();
  }
}
