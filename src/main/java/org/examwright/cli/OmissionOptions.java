package org.examwright.cli;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.examwright.experiment.Omission;
import org.examwright.io.sheet.WhenText;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.When;
import org.examwright.model.Words;
import picocli.CommandLine.Option;

/** The flags that say what a what-if does without. Each may be repeated. */
final class OmissionOptions {
  private static final int MOST_RULES_LISTED = 60;

  @Option(names = "--without-day", paramLabel = "DATE", description = "A date, such as 2027-01-22.")
  private List<String> days = new ArrayList<>();

  @Option(
      names = "--without-period",
      paramLabel = "WHEN",
      description =
          "A date and start, such as 2027-01-22T14:00, or a rule's 'when', such as 'Sat am'.")
  private List<String> periods = new ArrayList<>();

  @Option(names = "--without-room", paramLabel = "ID", description = "A room's code, or its name.")
  private List<String> rooms = new ArrayList<>();

  @Option(
      names = "--without-rule",
      paramLabel = "N",
      description =
          "A rule's place in the project's list, from 1, or a kind such as same-time for all of that kind.")
  private List<String> rules = new ArrayList<>();

  List<Omission> in(Problem problem) {
    List<Omission> all = new ArrayList<>();
    days.forEach(text -> all.add(day(text.strip(), problem)));
    periods.forEach(
        text ->
            periods(text.strip(), problem)
                .forEach(period -> all.add(new Omission.OfPeriod(period))));
    rooms.forEach(text -> all.add(new Omission.OfRoom(room(text, problem))));
    rules.forEach(
        text -> rules(text.strip(), problem).forEach(rule -> all.add(new Omission.OfRule(rule))));
    if (all.isEmpty()) {
      throw new InvalidValueException(
          "Say what to do without: --without-day, --without-period, --without-room or --without-rule");
    }
    return all;
  }

  private static Omission day(String text, Problem problem) {
    List<LocalDate> dates =
        problem.periods().stream().map(Period::date).distinct().sorted().toList();
    return dates.stream()
        .filter(date -> date.toString().equals(text))
        .findFirst()
        .map(Omission.OfDay::new)
        .orElseThrow(
            () ->
                unknown(
                    "--without-day",
                    text,
                    "a day of the season",
                    dates.stream().map(LocalDate::toString).toList()));
  }

  private static List<Period> periods(String text, Problem problem) {
    When when;
    try {
      when = WhenText.parse(text.replaceAll("(?<=\\d)T(?=\\d)", " "), problem.periods());
    } catch (InvalidValueException e) {
      throw new InvalidValueException("--without-period: " + e.getMessage());
    }
    List<Period> found = problem.periods().stream().filter(when::contains).toList();
    if (found.isEmpty()) {
      throw unknown(
          "--without-period",
          text,
          "a period of the season",
          problem.periods().stream().map(period -> period.startsAt().toString()).toList());
    }
    return found;
  }

  private static Room room(String text, Problem problem) {
    if (problem.hasRoom(text)) {
      return problem.room(text);
    }
    List<Room> named =
        problem.rooms().stream()
            .filter(room -> room.label().equalsIgnoreCase(text) || room.id().equalsIgnoreCase(text))
            .toList();
    if (named.size() != 1) {
      throw unknown(
          "--without-room",
          text,
          "the code of one room",
          (named.isEmpty() ? problem.rooms() : named).stream().map(Room::id).toList());
    }
    return named.get(0);
  }

  private static List<Rule> rules(String text, Problem problem) {
    List<Rule> all = problem.rules();
    List<Rule> found =
        IntStream.range(0, all.size())
            .filter(
                at ->
                    text.equals(Integer.toString(at + 1))
                        || text.equalsIgnoreCase(all.get(at).kind().key()))
            .mapToObj(all::get)
            .toList();
    if (found.isEmpty()) {
      List<String> listed =
          IntStream.range(0, all.size())
              .mapToObj(at -> (at + 1) + "  " + Words.rule(all.get(at), problem))
              .toList();
      throw new InvalidValueException(
          "--without-rule: \""
              + text
              + "\" is not the number or kind of a rule. "
              + (all.isEmpty()
                  ? "The project has none"
                  : "The rules are:\n  "
                      + String.join("\n  ", Console.shortened(listed, MOST_RULES_LISTED))));
    }
    return found;
  }

  private static InvalidValueException unknown(
      String flag, String text, String wanted, List<String> known) {
    return new InvalidValueException(
        flag
            + ": \""
            + text
            + "\" is not "
            + wanted
            + ". "
            + (known.isEmpty() ? "The project has none" : "There are " + Words.list(known)));
  }
}
