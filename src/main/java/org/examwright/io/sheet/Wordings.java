package org.examwright.io.sheet;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Text;
import org.examwright.io.sheet.values.YesNo;
import org.examwright.model.Arrangements;
import org.examwright.model.Exam;
import org.examwright.model.Room;
import org.examwright.model.Words;

/**
 * The office's wordings of provisions and needs in one table. Each distinct one is read once and
 * shown with its reading; those that are not understood become a question.
 */
final class Wordings {
  private static final Pattern KEPT_NEED = Pattern.compile("(?i)needs? (.+)");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,3}");
  private static final Pattern NO_ROOM = Pattern.compile("no ?room|online|take ?home|remote");
  private static final Pattern FILLERS =
      Pattern.compile("^(needs?|requires?|use of|access to|an?) | (room|required|needed|access)$");
  private static final Map<String, String> OTHER_NAMES =
      Map.of(
          "pc",
          "computer",
          "laptop",
          "computer",
          "word processor",
          "computer",
          "computers",
          "computer",
          "wheelchair",
          "step free");

  /**
   * @param examsADay the most, or 0 for any number
   */
  record Grant(Arrangements arrangements, int examsADay) {
    static final Grant NONE = new Grant(Arrangements.NONE, 0);

    Grant and(Grant other) {
      return new Grant(
          Provisions.both(arrangements, other.arrangements),
          IntStream.of(examsADay, other.examsADay).filter(most -> most > 0).min().orElse(0));
    }
  }

  private final Rows rows;
  private final Map<String, String> offered = new HashMap<>();
  private final Map<List<Object>, Grant> readings = new HashMap<>();
  private final Map<String, Question.Blank> unknown = new LinkedHashMap<>();

  Wordings(Rows rows, List<Room> rooms) {
    this.rows = rows;
    rooms.stream()
        .flatMap(
            room ->
                Stream.concat(room.features().stream(), Stream.of(room.building(), room.campus())))
        .filter(word -> !word.isEmpty())
        .forEach(word -> offered.putIfAbsent(key(word), word));
  }

  static String key(String need) {
    return Text.fold(need).replaceAll("[ _-]+", " ");
  }

  /** What the present row's cell in this column grants. */
  Grant read(int column) {
    String cell = Ids.tidy(rows.cell(column));
    return cell.isEmpty()
        ? Grant.NONE
        : readings.computeIfAbsent(List.of(column, cell), key -> read(column, cell));
  }

  private Grant read(int column, String cell) {
    Field field = rows.plan().columns().get(column);
    String heading = rows.plan().heading(column);
    if (field == Field.ROOM_LIMIT && Ids.wholeNumber(cell).isPresent()) {
      return new Grant(Arrangements.NONE.withRoomLimit(Ids.wholeNumber(cell, "a room limit")), 0);
    }
    if (YesNo.isNo(cell)) {
      return Grant.NONE;
    }
    String text =
        isInHours(cell, heading)
            ? cell + " hours"
            : YesNo.isYes(cell)
                    && !heading.isEmpty()
                    && !(cell.equals("1") && field == Field.EXTRA_TIME && hasFactors(column))
                ? heading
                : withUnit(cell, heading);
    List<String> parts =
        offered.containsKey(key(text)) || rows.plan().answers().meaningOf(text).isPresent()
            ? List.of(text)
            : Provisions.split(text);
    return parts.stream().map(part -> wording(part, field)).reduce(Grant.NONE, Grant::and);
  }

  /** Under "Extra time (hours)", 0.5 is half an hour and not 50%. */
  private static boolean isInHours(String cell, String heading) {
    return cell.matches("\\d([.,]\\d+)?") && Text.fold(heading).matches(".*\\b(hours|hrs)\\W*");
  }

  /** Among 1.25 and 1.5, a 1 is no extra time rather than a tick. */
  private boolean hasFactors(int column) {
    return rows.plan().values(rows.plan().columns().get(column)).stream()
        .anyMatch(cell -> cell.matches("1[.,]\\d+"));
  }

  /** A bare number takes the unit that its heading names. */
  private static String withUnit(String cell, String heading) {
    String said = Text.fold(heading);
    if (cell.equals("1")) {
      return "1x";
    }
    if (!cell.matches("\\d{1,3}")) {
      return cell;
    }
    boolean minutes = Heading.of(heading).says(Topic.MINUTES, Topic.MIN);
    return said.matches(".*(%|per ?cent|pct).*")
        ? cell + "%"
        : minutes && Heading.of(heading).says(Topic.HOURS)
            ? cell + " min/h"
            : minutes ? cell + " min" : cell;
  }

  private Grant wording(String wording, Field field) {
    OptionalInt most =
        Provisions.examsADay(rows.plan().answers().meaningOf(wording).orElse(wording));
    if (most.isPresent() && rows.plan().role() == Role.STUDENTS) {
      rows.notes()
          .add(
              Text.quote(wording)
                  + " was read as at most "
                  + Words.count(most.getAsInt(), "exam")
                  + " a day.");
      return new Grant(Arrangements.NONE, most.getAsInt());
    }
    Optional<Arrangements> reading =
        rows.plan()
            .answers()
            .meaningOf(wording)
            .map(meaning -> meant(meaning, field))
            .orElseGet(() -> understood(wording, field));
    if (reading.isEmpty()) {
      unknown.putIfAbsent(
          Text.fold(wording), new Question.Blank(wording, suggestion(wording, field)));
    } else {
      rows.notes()
          .add(Text.quote(wording) + " was read as " + Provisions.describe(reading.get()) + ".");
    }
    return new Grant(reading.orElse(Arrangements.NONE), 0);
  }

  /** The officer may insist on a need that no room offers yet. */
  private Optional<Arrangements> meant(String meaning, Field field) {
    Matcher kept = KEPT_NEED.matcher(meaning);
    if (kept.matches()) {
      return Optional.of(need(offered.getOrDefault(key(kept.group(1)), kept.group(1))));
    }
    List<Optional<Arrangements>> parts =
        Provisions.split(meaning).stream().map(part -> understood(part, field)).toList();
    return parts.stream().allMatch(Optional::isPresent)
        ? parts.stream().flatMap(Optional::stream).reduce(Provisions::both)
        : Optional.empty();
  }

  private Optional<Arrangements> understood(String wording, Field field) {
    boolean exam = rows.plan().role() == Role.EXAMS;
    String bare = FILLERS.matcher(FILLERS.matcher(key(wording)).replaceAll("")).replaceAll("");
    return Optional.ofNullable(offered.get(key(wording)))
        .map(Wordings::need)
        .or(
            () ->
                exam && NO_ROOM.matcher(key(wording)).matches()
                    ? Optional.of(need(Exam.NO_ROOM))
                    : Optional.empty())
        .or(
            () ->
                Provisions.read(wording, field == Field.REST_BREAKS)
                    .filter(granted -> !exam || granted.equals(Arrangements.NONE)))
        .or(
            () ->
                Stream.of(bare, OTHER_NAMES.getOrDefault(bare, bare))
                    .filter(offered::containsKey)
                    .findFirst()
                    .map(offered::get)
                    .map(Wordings::need));
  }

  private static Arrangements need(String need) {
    return Arrangements.NONE.withNeeds(List.of(need));
  }

  private static String suggestion(String wording, Field field) {
    String text = Text.fold(wording);
    Matcher number = NUMBER.matcher(text);
    if (field == Field.REST_BREAKS || text.matches(".*\\b(rest|breaks?)\\b.*")) {
      return "10 min/h rest";
    }
    if (field == Field.EXTRA_TIME || text.matches(".*(%|\\btime\\b).*|\\d+")) {
      int amount = number.find() ? Integer.parseInt(number.group()) : 25;
      return (amount > 100 ? Math.min(100, amount - 100) : amount) + "%";
    }
    return field == Field.ROOM_LIMIT
            || (field != Field.NEEDS && text.matches(".*(separate|scribe|reader).*"))
        ? "own room"
        : "needs " + wording;
  }

  /** Asks about the wordings that were not understood, if there were any. */
  void settle() {
    if (!unknown.isEmpty()) {
      String words =
          Words.list(unknown.values().stream().map(blank -> Text.quote(blank.wording())).toList());
      String rooms =
          offered.isEmpty()
              ? "No room has any features."
              : "The rooms offer " + Words.list(offered.values().stream().sorted().toList()) + ".";
      rows.askMeanings(
          "What "
              + (unknown.size() == 1 ? "does " : "do ")
              + words
              + " mean for the timetable? "
              + rooms
              + (rows.plan().role() == Role.EXAMS
                  ? " Answer no-room, nothing,"
                  : " Answer like 25%, 30 min, 10 min/h rest, own room, room of 6, one exam a day, nothing,")
              + " or \"needs\" and what the room must offer.",
          "--wording",
          List.copyOf(unknown.values()));
    }
  }
}
