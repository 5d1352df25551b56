package org.examwright.io.sheet;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.examwright.io.lists.ListUse;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Spellings;
import org.examwright.io.sheet.values.Text;
import org.examwright.io.sheet.values.YesNo;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Invigilator;
import org.examwright.model.Problem;

/** Reads lists of invigilators. A second row for one person adds to their absences. */
final class InvigilatorReader {
  private static final Pattern SHARE = Pattern.compile("(\\d{0,3}[.,]?\\d{1,6}) ?(%|fte)?");
  private static final Pattern EXPONENT = Pattern.compile("\\d(\\.\\d{1,6})?[eE][+-]0?[0-2]");
  private static final Map<String, Double> SHARE_WORDS =
      Map.of("full", 1.0, "full time", 1.0, "half", 0.5, "half time", 0.5, "1⁄2", 0.5, "1/2", 0.5);

  private final Map<String, Invigilator> people = new LinkedHashMap<>();

  private InvigilatorReader() {}

  static Problem read(List<Rows> tables, Problem problem, ListUse use) {
    InvigilatorReader reader = new InvigilatorReader();
    tables.forEach(rows -> reader.read(rows, problem, use));
    return tables.isEmpty()
        ? problem
        : problem.withInvigilators(
            use.apply(problem.invigilators(), reader.people.values(), Invigilator::id));
  }

  private void read(Rows rows, Problem problem, ListUse use) {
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
          Invigilator own =
              problem.hasInvigilator(id) ? problem.invigilator(id) : Invigilator.of(id);
          Invigilator person =
              earlier != null
                  ? earlier
                  : described(
                      use == ListUse.ADD ? own : Invigilator.of(id).withEmail(own.email()),
                      name.equals(written) ? "" : name,
                      rows,
                      percents);
          people.put(
              id,
              person.withUnavailable(
                  person.unavailable().or(absences.readOrAsk()).or(free.absences())));
          return earlier == null ? Rows.Fate.TAKEN : Rows.Fate.MERGED;
        });
    absences.settle();
    new UnusedColumns(rows).doubtAbsences(absences, problem.periods());
    free.settle();
  }

  /** A blank cell leaves what is known of them. */
  private static Invigilator described(
      Invigilator known, String name, Rows rows, boolean percents) {
    Predicate<Field> blank = field -> Ids.tidy(rows.get(field)).isEmpty();
    return known
        .withName(name.isEmpty() ? known.name() : name)
        .withDepartment(
            blank.test(Field.DEPARTMENT) ? known.department() : rows.get(Field.DEPARTMENT))
        .withSenior(blank.test(Field.SENIOR) ? known.senior() : isSenior(rows.get(Field.SENIOR)))
        .withShare(blank.test(Field.SHARE) ? known.share() : share(rows.get(Field.SHARE), percents))
        .withMaxDuties(
            blank.test(Field.MAX_DUTIES)
                ? known.maxDuties()
                : Integer.valueOf(rows.count(Field.MAX_DUTIES, "the most duties")))
        .withEmail(Emails.read(rows).orElse(known.email()));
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
