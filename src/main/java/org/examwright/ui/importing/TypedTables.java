package org.examwright.ui.importing;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.examwright.io.sheet.Sheet;
import org.examwright.io.sheet.Times;
import org.examwright.model.Interval;
import org.examwright.model.Period;
import org.examwright.model.PeriodPlan;
import org.examwright.ui.text.Texts;

/** Turns what the officer types into tables, which are then read like any file. */
final class TypedTables {
  private static final Pattern ROOM_AND_SEATS = Pattern.compile("(.*\\S)\\s+(\\d+)");

  private static final int USUAL_MINUTES = 180;

  private TypedTables() {}

  /** Each day's periods, such as "9:00-12:00, 14:00-16:00". One with no end lasts three hours. */
  static List<PeriodPlan.Slot> slots(String times) {
    return Stream.of(times.split("[,;]", -1))
        .filter(time -> !time.isBlank())
        .map(Times::span)
        .map(
            span ->
                new PeriodPlan.Slot(
                    span.start(),
                    span.end() == null
                        ? USUAL_MINUTES
                        : Math.floorMod(
                            ChronoUnit.MINUTES.between(span.start(), span.end()), Interval.DAY)))
        .toList();
  }

  static Sheet periods(List<Period> periods) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("date", "start", "minutes")));
    periods.forEach(
        period ->
            rows.add(
                List.of(
                    period.date().toString(),
                    period.start().toString(),
                    Integer.toString(period.minutes()))));
    return Sheet.typed(Texts.get("importing.periods-typed-in"), rows);
  }

  /** A line for each room: its name, its seats and perhaps its building. */
  static Sheet rooms(String text) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("room", "seats", "building")));
    for (String line : text.lines().toList()) {
      List<String> cells =
          List.of(line.split(line.contains("\t") ? "\t" : line.contains(";") ? ";" : ",", -1));
      Matcher spaced = ROOM_AND_SEATS.matcher(line.strip());
      rows.add(
          cells.size() == 1 && spaced.matches()
              ? List.of(spaced.group(1), spaced.group(2))
              : cells);
    }
    return Sheet.typed(Texts.get("importing.rooms-typed-in"), rows);
  }
}
