package org.examwright.io.sheet.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.examwright.io.sheet.DateOrder;
import org.examwright.io.sheet.Dates;
import org.examwright.io.sheet.Field;
import org.examwright.io.sheet.Times;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.RuleWords;
import org.examwright.io.sheet.values.Spellings;
import org.examwright.io.sheet.values.Text;
import org.examwright.model.Exam;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.When;

/** Reads tables of rules about known exams and rooms. */
final class RuleReader {
  private static final Pattern DATE =
      Pattern.compile(
          "\\b\\d{1,4}([/.-])\\d{1,2}\\1\\d{2,4}\\b|\\b\\d{1,2}(?:st|nd|rd|th)?[ -]\\p{L}{3,9}[ -]\\d{2,4}\\b(?!:)|\\b\\p{L}{3,9} \\d{1,2},? \\d{4}\\b(?!-)");
  private static final Pattern TIME =
      Pattern.compile("(?i)(?<![\\d:-])\\d{1,2}(?:(?:[:.]\\d\\d)? ?[ap]m\\b|[:h]\\d\\d(?::00)?)");

  private final Set<Rule> rules = new LinkedHashSet<>();
  private final Spellings exams;
  private final Spellings rooms;
  private final List<Period> periods;

  RuleReader(Problem problem) {
    exams = new Spellings(problem.exams().stream().map(Exam::id).toList());
    rooms = new Spellings(problem.rooms().stream().map(Room::id).toList());
    periods = problem.periods();
  }

  List<Rule> rules() {
    return List.copyOf(rules);
  }

  void read(Rows rows) {
    if (rows.require(Field.RULE)) {
      List<String> dates =
          rows.plan().values(Field.WHEN).stream()
              .flatMap(cell -> DATE.matcher(cell).results().map(MatchResult::group))
              .toList();
      DateOrder order =
          rows.plan().dateOrder() == null && Dates.orderOf(dates).isEmpty()
              ? onlyOrderInSeason(dates, rows).orElseGet(() -> ColumnFormats.order(rows, dates))
              : ColumnFormats.order(rows, dates);
      rows.forEach(() -> rules.add(rule(rows, order)) ? Rows.Fate.TAKEN : Rows.Fate.MERGED);
    }
  }

  /** A rule is about days of the season, which can settle what its own column does not. */
  private Optional<DateOrder> onlyOrderInSeason(List<String> dates, Rows rows) {
    List<DateOrder> fitting = Dates.ordersWithin(dates, periods);
    if (fitting.size() != 1) {
      return Optional.empty();
    }
    rows.notes()
        .add(
            "Dates were read "
                + fitting.get(0).label().toLowerCase(Locale.ROOT)
                + ", as only then are they days with periods.");
    return Optional.of(fitting.get(0));
  }

  private Rule rule(Rows rows, DateOrder order) {
    RuleKind kind =
        RuleWords.kind(rows.get(Field.RULE))
            .orElseThrow(
                () ->
                    new InvalidValueException(
                        Text.quote(rows.get(Field.RULE))
                            + " is not a rule. The rules are "
                            + Arrays.stream(RuleKind.values())
                                .map(RuleKind::key)
                                .collect(Collectors.joining(", "))));
    // A part that the rule cannot take may narrow it, so the rule is not made without that part.
    refuseIf(kind.fewestExams() == 0, kind, rows, Field.EXAMS);
    refuseIf(!kind.takesRooms(), kind, rows, Field.ROOMS);
    refuseIf(!kind.takesWhen(), kind, rows, Field.WHEN);
    refuseIf(
        !kind.takesNumber() && !Ids.tidy(rows.get(Field.NUMBER)).equals("0"),
        kind,
        rows,
        Field.NUMBER);
    When when = when(rows.get(Field.WHEN), order);
    int number =
        kind.takesNumber() ? Ids.wholeNumber(rows.get(Field.NUMBER), "the number of days") : 0;
    int weight =
        Text.fold(rows.get(Field.WEIGHT)).matches("must|hard|required")
            ? Rule.MUST
            : rows.count(Field.WEIGHT, "a weight");
    List<String> named =
        known(
            rows,
            Field.EXAMS,
            exams,
            "exam",
            kind == RuleKind.IMMEDIATELY_BEFORE ? Integer.MAX_VALUE : kind.fewestExams());
    Rule rule =
        Rule.of(kind, named, known(rows, Field.ROOMS, rooms, "room", 1), when, number, weight);
    if (kind.takesWhen() && !periods.isEmpty() && periods.stream().noneMatch(when::contains)) {
      rows.notes().add("Rules whose \"when\" matches no period", rows.place());
    }
    return rule;
  }

  private static void refuseIf(boolean untaken, RuleKind kind, Rows rows, Field field) {
    if (untaken && !Ids.tidy(rows.get(field)).isEmpty()) {
      throw new InvalidValueException(
          "The rule "
              + kind.key()
              + " takes no "
              + field.key()
              + ", but is given "
              + Text.quote(rows.get(field)));
    }
  }

  private static List<String> known(
      Rows rows, Field field, Spellings ids, String noun, int fewest) {
    List<String> found = new ArrayList<>();
    boolean lost = false;
    for (int column : rows.plan().columnsOf(field)) {
      for (String part : rows.cell(column).split("\\|", -1)) {
        for (String item :
            ids.knows(part.strip()) ? List.of(part.strip()) : Ids.list(part.strip())) {
          String code = Ids.read(item);
          Optional<String> id = ids.find(code);
          id.ifPresent(found::add);
          if (id.isEmpty() && !code.isEmpty()) {
            rows.leaveOut("There is no " + noun + " called " + Text.quote(code));
            lost = true;
          } else if (id.isPresent() && !id.get().equals(code)) {
            rows.notes().add("Codes written in another way were matched", code + " to " + id.get());
          }
        }
      }
    }
    if (lost && found.size() < fewest) {
      throw rows.nothingTaken("");
    }
    return found;
  }

  /** Brings dates and times to the one spelling that {@link When#parse} takes. */
  private static When when(String cell, DateOrder order) {
    if (Text.isDigits(cell) && Dates.isDate(cell)) {
      return When.parse(Dates.parse(cell).toString());
    }
    String text =
        DATE.matcher(Ids.tidy(cell))
            .replaceAll(
                date -> Matcher.quoteReplacement(Dates.parse(date.group(), order).toString()));
    text = TIME.matcher(text).replaceAll(time -> Times.parse(time.group()).toString());
    return When.parse(
        text.replaceAll("(?i)(?<=\\d{4}-\\d\\d-\\d\\d) ?(?:\\.\\.|…|to|-|–) ?(?=\\d{4}-)", "..")
            .replaceAll("(?i)\\bmornings?\\b", "am")
            .replaceAll("(?i)\\bafternoons?\\b", "pm")
            .replaceAll("(?i);| or ", "|"));
  }
}
