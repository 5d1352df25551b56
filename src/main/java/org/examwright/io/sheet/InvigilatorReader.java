package org.examwright.io.sheet;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Spellings;
import org.examwright.io.sheet.values.Text;
import org.examwright.io.sheet.values.YesNo;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Invigilator;
import org.examwright.model.Problem;
import org.examwright.model.When;

/** Reads lists of invigilators. A second row for one person adds to their absences. */
final class InvigilatorReader {
  private static final Pattern SHARE = Pattern.compile("(\\d{0,3}[.,]?\\d{1,6}) ?(%|fte)?");
  private static final Pattern EXPONENT = Pattern.compile("\\d(\\.\\d{1,6})?[eE][+-]0?[0-2]");
  private static final Map<String, Double> SHARE_WORDS =
      Map.of(
          "",
          1.0,
          "full",
          1.0,
          "full time",
          1.0,
          "half",
          0.5,
          "half time",
          0.5,
          "1⁄2",
          0.5,
          "1/2",
          0.5);

  private final Map<String, Invigilator> people = new LinkedHashMap<>();

  private InvigilatorReader() {}

  /** In place of the problem's own, if there is any table. */
  static Problem read(List<Rows> tables, Problem problem) {
    InvigilatorReader reader = new InvigilatorReader();
    tables.forEach(rows -> reader.read(rows, problem));
    return tables.isEmpty()
        ? problem
        : problem.withInvigilators(List.copyOf(reader.people.values()));
  }

  private void read(Rows rows, Problem problem) {
    Plan plan = rows.plan();
    if (!plan.has(Field.NAME) && !plan.has(Field.SURNAME) && !rows.require(Field.INVIGILATOR)) {
      return;
    }
    WhenColumn absences = new WhenColumn(rows, Field.UNAVAILABLE, problem.periods());
    Availability free = new Availability(rows, problem.periods());
    // Their duties in a project go by the ids that it has.
    Spellings known = new Spellings(problem.invigilators().stream().map(Invigilator::id).toList());
    boolean percents =
        plan.values(Field.SHARE).stream().anyMatch(cell -> Ids.wholeNumber(cell).orElse(0) > 10);
    rows.forEach(
        () -> {
          String name = rows.fullName(Field.NAME);
          String written =
              plan.has(Field.INVIGILATOR) ? Ids.read(rows.get(Field.INVIGILATOR)) : name;
          if (written.isEmpty()) {
            throw new InvalidValueException("It has no invigilator");
          }
          String id = apart(known.find(written).orElse(written), name, rows);
          Invigilator earlier = people.get(id);
          List<When.Option> away =
              Stream.of(
                      earlier == null ? When.NEVER : earlier.unavailable(),
                      absences.readOrAsk(),
                      free.absences())
                  .flatMap(when -> when.options().stream())
                  .distinct()
                  .toList();
          Invigilator person =
              earlier != null
                  ? earlier
                  : new Invigilator(
                      id,
                      name.equals(written) ? "" : name,
                      rows.get(Field.DEPARTMENT),
                      isSenior(rows.get(Field.SENIOR)),
                      share(rows.get(Field.SHARE), percents),
                      Ids.tidy(rows.get(Field.MAX_DUTIES)).isEmpty()
                          ? null
                          : rows.count(Field.MAX_DUTIES, "the most duties"),
                      When.NEVER);
          people.put(
              id,
              new Invigilator(
                  id,
                  person.name(),
                  person.department(),
                  person.senior(),
                  person.share(),
                  person.maxDuties(),
                  new When(away)));
          return earlier == null ? Rows.Fate.TAKEN : Rows.Fate.MERGED;
        });
    absences.settle();
    new UnusedColumns(rows).doubtAbsences(absences, problem.periods());
    free.settle();
  }

  /** Two people may share a name, but not an id. */
  private String apart(String id, String name, Rows rows) {
    Invigilator earlier = people.get(id);
    String department = rows.get(Field.DEPARTMENT);
    if (earlier == null) {
      return id;
    }
    if (differ(earlier.name(), name)) {
      throw new InvalidValueException(id + " is already listed, as " + earlier.name());
    }
    return Text.hasDigit(id) || !differ(earlier.department(), department)
        ? id
        : id + " (" + department + ")";
  }

  private static boolean differ(String one, String other) {
    return !one.isEmpty() && !other.isEmpty() && !Text.fold(one).equals(Text.fold(other));
  }

  private static boolean isSenior(String cell) {
    return YesNo.isSenior(cell)
        || (!Text.fold(cell)
                .matches("(assistant|junior|standard|ordinary)? ?(invigilator|proctor)?")
            && YesNo.read(cell));
  }

  private static double share(String cell, boolean percents) {
    String text =
        EXPONENT.matcher(cell).matches()
            ? new BigDecimal(cell).toPlainString()
            : Wordings.key(Ids.tidy(cell));
    Matcher number = SHARE.matcher(text);
    if (number.matches()) {
      double amount = Double.parseDouble(number.group(1).replace(',', '.'));
      return "%".equals(number.group(2)) || (percents && amount > 1) ? amount / 100 : amount;
    }
    return Optional.ofNullable(SHARE_WORDS.get(text))
        .orElseThrow(
            () ->
                new InvalidValueException(
                    Text.quote(cell) + " is not a share of a full load, such as 0.5 or 50%"));
  }
}
