package org.examwright.io.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Text;
import org.examwright.io.sheet.values.YesNo;
import org.examwright.model.Words;

/** Skips the rows that a column of statuses switches off, and says which statuses were read. */
final class RowStatus {
  /** What the officer answers for a status whose rows are not wanted. */
  static final String SKIP = "skip";

  /** "Withdrawn - medical" and "Dropped by student" begin with what matters. */
  private static final Pattern REASON =
      Pattern.compile("(?is)( ?[-–:(,;/]| (by|due|for|on|after|before|with|without|out)\\b).*");

  /** A course's members, as a learning platform lists them, include those who teach it. */
  private static final Pattern STAFF =
      Pattern.compile("(editing)?teacher|instructor|lecturer|tutor|ta|observer|auditor|staff");

  /** A calendar has rows for the times between its periods too. */
  private static final Pattern BREAK =
      Pattern.compile(
          "lunch( ?(break|time))?|break|(public |bank )?holiday|no exams?|(mittags)?pause|feiertag|ferie");

  private final Rows rows;
  private final String title;
  private final Heading heading;
  private final Map<String, Optional<String>> reasons = new HashMap<>();
  private final List<Question.Blank> unclear = new ArrayList<>();

  RowStatus(Rows rows) {
    this.rows = rows;
    title = rows.plan().heading(rows.plan().column(Field.STATUS));
    heading = Heading.of(title);
  }

  private static boolean excludes(Heading words) {
    return words.says(Topic.WITHDRAWN, Topic.CANCELLED, Topic.BLOCKED, Topic.UNAVAILABLE);
  }

  /** "Active" or "Withdrawn", above yes and no. */
  private static boolean isSwitch(Heading heading) {
    return excludes(heading)
        || heading.says(Topic.ACTIVE, Topic.AVAILABLE)
        || heading.saysOnly(Topic.ENROLMENT);
  }

  /** A date on most rows is the last day for dropping, and not the day that someone did. */
  static boolean suits(Column column) {
    return !isSwitch(column.heading)
        || column.heading.says(Topic.STATUS)
        || (column.is(Kind.MARK) && column.title.length() > 1)
        || (excludes(column.heading)
            && column.is(Kind.DATE)
            && 2 * column.filled < column.cells.size());
  }

  /** Whether this cell, under this heading, takes its row out of the list. */
  static boolean isOff(Role role, Heading heading, String cell) {
    if (isSwitch(heading) && (YesNo.isMark(cell) || Kind.DATE.has(cell))) {
      return YesNo.isNo(cell) != excludes(heading);
    }
    String head = REASON.matcher(cell).replaceFirst("");
    Heading status = Heading.of(head.length() > 1 ? head : cell);
    return (excludes(status) && status.strange() == 0 && status.topics().size() == 1)
        || (role == Role.ENROLMENTS && STAFF.matcher(Text.fold(cell)).matches())
        || (role == Role.PERIODS && BREAK.matcher(Text.fold(cell)).matches());
  }

  void requireCurrent(String status) {
    if (!Ids.tidy(status).isEmpty()) {
      reasons
          .computeIfAbsent(status, this::whyOff)
          .ifPresent(
              reason -> {
                throw Skip.SWITCHED_OFF.because(reason);
              });
    }
  }

  private Optional<String> whyOff(String status) {
    Optional<String> answer = rows.plan().answers().meaningOf(status).filter(Text::hasLetter);
    if (answer
        .map(SKIP::equalsIgnoreCase)
        .orElseGet(() -> isOff(rows.plan().role(), heading, status))) {
      return Optional.of(
          Kind.DATE.has(status) && excludes(heading)
              ? "It has a date under " + Text.quote(title)
              : "Its status is "
                  + Text.quote(status)
                  + (isSwitch(heading) ? " under " + Text.quote(title) : ""));
    }
    if (answer.isEmpty()
        && Text.words(status).stream()
            .anyMatch(word -> word.length() > 2 && excludes(Heading.of(word)))) {
      unclear.add(new Question.Blank(status, SKIP));
    } else if (!isSwitch(heading)) {
      rows.notes().add("Rows were read whose status is", Text.quote(status));
    }
    return Optional.empty();
  }

  /** Asks about those that only mention leaving, as "Withdrawal requested" does. */
  void settle() {
    if (!unclear.isEmpty()) {
      rows.askMeanings(
          "Do the rows count whose status is "
              + Words.list(unclear.stream().map(blank -> Text.quote(blank.wording())).toList())
              + "? Answer keep or skip.",
          "--wording",
          unclear);
    }
  }
}
