package org.examwright.io.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Text;

/** Picks the exams out of a grid's cells, from among titles, head counts, times and rooms. */
final class GridCells {
  private static final Pattern COUNTED = Pattern.compile("(.+?) ?[(\\[](\\d{1,7})[)\\]]");
  private static final Pattern TOKEN =
      Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*]|[^\\s,;|/+&()\\[\\]]+");
  private static final Pattern CODE =
      Pattern.compile("\\p{L}{2,}[-_.]?\\d{2}[\\w.-]*|\\p{Lu}{2,6} \\d{3,4}\\p{L}?|\\w*\\d{3}\\w*");
  private static final Pattern FILLER =
      Pattern.compile("(?i)and|in|[-–—:@·]|x|free|break|lunch|closed|holiday|no exams?|reserved");
  private static final int MOST_MERGED = 500;
  private static final int MOST_WORDS = 8;

  private final Names exams;
  private final Names rooms;
  private final Set<String> patterns = new HashSet<>();
  private final boolean coded;
  private final Notes notes;

  // The cell being read.
  private final List<TimetableEntry> entries = new ArrayList<>();
  private TimeLabel when = TimeLabel.NONE;
  private String room = "";
  private boolean roomIsHeading;
  private boolean timesLead;
  private int roomless;

  GridCells(List<TimetableGrid.Cell> cells, Names exams, Names rooms, Notes notes) {
    this.exams = exams;
    this.rooms = rooms;
    this.notes = notes;
    // What begins a cell shows what a code looks like, so that a room's code is not taken for one.
    int withCodes = 0;
    Map<String, Integer> seen = new HashMap<>();
    for (TimetableGrid.Cell cell : cells) {
      Optional<String> first =
          CODE.matcher(cell.text())
              .results()
              .map(MatchResult::group)
              .filter(code -> rooms.find(code).isEmpty() && !cell.text().contains("(" + code + ")"))
              .findFirst();
      first.ifPresent(code -> seen.merge(Ids.pattern(code), 1, Integer::sum));
      withCodes += first.isPresent() ? 1 : 0;
    }
    // A year in a footnote is not a code among dozens that have letters.
    seen.keySet().stream()
        .filter(
            pattern ->
                Text.hasLetter(pattern) || 20L * seen.getOrDefault(pattern, 0) >= cells.size())
        .forEach(patterns::add);
    // Each code may have its title in a cell of its own.
    coded =
        5L * withCodes
            > 2 * cells.stream().filter(cell -> !FILLER.matcher(cell.text()).matches()).count();
  }

  List<TimetableEntry> read(TimetableGrid.Cell cell) {
    entries.clear();
    when = cell.when();
    room = cell.room();
    roomIsHeading = !room.isEmpty();
    roomless = 0;
    timesLead = false;
    for (String line :
        cell.text().lines().map(String::strip).flatMap(GridCells::counted).toList()) {
      Matcher counted = COUNTED.matcher(line);
      // With no other table to go by, "13 (2)" under a room is still an exam and its count.
      if (counted.matches()
          && (exams.withCode(counted.group(1)).isPresent()
              || (exams.isEmpty() && roomIsHeading && Text.isDigits(counted.group(1))))) {
        entries.add(new TimetableEntry(counted.group(1), when, room, counted.group(2)));
      } else if (!FILLER.matcher(line).matches()) {
        readLine(line);
      }
    }
    return List.copyOf(entries);
  }

  /** Our own grid puts a crowded cell's exams on one line: "7 (12), 8 (30)". */
  private static Stream<String> counted(String line) {
    return line.matches("[\\d(), ]+") ? Stream.of(line.split("(?<=\\)), ", -1)) : Stream.of(line);
  }

  /** A cell that is merged over rooms is in them all. Merged over times, it is one long exam. */
  static void spread(Sheet.Merged area, Map<List<Integer>, TimetableGrid.Cell> cells) {
    TimetableGrid.Cell first = cells.get(List.of(area.top(), area.left()));
    if (first == null || first.text().isEmpty()) {
      return;
    }
    List<List<Integer>> places =
        IntStream.rangeClosed(area.top(), Math.min(area.bottom(), area.top() + MOST_MERGED))
            .boxed()
            .flatMap(
                row ->
                    IntStream.rangeClosed(
                            area.left(), Math.min(area.right(), area.left() + MOST_MERGED))
                        .mapToObj(column -> List.of(row, column)))
            .filter(cells::containsKey)
            .toList();
    TimeLabel end = Objects.requireNonNull(cells.get(places.get(places.size() - 1))).when();
    boolean ranged =
        Times.findSpan(end.time()).map(Times.Span::end).isPresent()
            && end.date().equals(first.when().date());
    TimeLabel when = ranged && !end.equals(first.when()) ? first.when().and(end) : first.when();
    places.forEach(
        place ->
            cells.computeIfPresent(
                place,
                (key, cell) ->
                    new TimetableGrid.Cell(cell.row(), first.text(), when, cell.room())));
  }

  private void readLine(String line) {
    List<MatchResult> tokens = TOKEN.matcher(line).results().toList();
    List<String> unread = new ArrayList<>();
    for (int at = 0; at < tokens.size(); ) {
      int words = Math.min(MOST_WORDS, tokens.size() - at);
      while (words > 0
          && !take(
              line.substring(tokens.get(at).start(), tokens.get(at + words - 1).end()), words)) {
        words--;
      }
      if (words == 0 && !coded && exams.isEmpty()) {
        // A school's grid has only the names of its subjects.
        words = 1;
        while (at + words < tokens.size()
            && line.substring(tokens.get(at + words - 1).end(), tokens.get(at + words).start() + 1)
                .matches("[ &]+[^(\\[]")) {
          words++;
        }
        addExam(line.substring(tokens.get(at).start(), tokens.get(at + words - 1).end()));
      } else if (words == 0 && !FILLER.matcher(tokens.get(at).group()).matches()) {
        unread.add(tokens.get(at).group());
      }
      at += Math.max(1, words);
    }
    if (!unread.isEmpty()) {
      notes.add(
          "Text in its cells that is no exam's code was passed over",
          Text.quote(String.join(" ", unread)));
    }
  }

  /** Takes these words if they are one thing that a cell may hold. */
  private boolean take(String words, int count) {
    boolean bracketed = count == 1 && (words.startsWith("(") || words.startsWith("["));
    String text =
        bracketed
            ? words.substring(1, words.length() - 1).strip()
            : words.replaceFirst("[:.]$", "");
    boolean follows = !entries.isEmpty();
    if (count > 1 && (text.startsWith("-") || text.endsWith("-"))) {
      return false;
    }
    if (bracketed
        && follows
        && Ids.wholeNumber(text).isPresent()
        && (roomIsHeading || roomless == entries.size() || rooms.withCode(text).isEmpty())) {
      entries.add(entries.remove(entries.size() - 1).seating(text));
    } else if (exams.withCode(text).isPresent()) {
      addExam(text);
    } else if (TimeLabel.isClock(text)) {
      setTime(text);
    } else if (!roomIsHeading && rooms.find(text).isPresent()) {
      addRoom(text);
    } else if (exams.find(text).isPresent()) {
      // A title beside its code adds nothing.
      if (!coded) {
        addExam(text);
      }
    } else if (coded
        && CODE.matcher(text).matches()
        && (patterns.contains(Ids.pattern(text)) || exams.isLike(text))) {
      addExam(text);
    } else if (!roomIsHeading
        && follows
        && (bracketed
            ? rooms.isEmpty() || rooms.isLike(text)
            : count == 1
                && CODE.matcher(text).matches()
                && (rooms.isEmpty() || rooms.isLike(text)))) {
      addRoom(text);
    } else {
      return false;
    }
    return true;
  }

  private void addExam(String code) {
    entries.add(new TimetableEntry(code, when, room, ""));
  }

  /** A time is for the exams after it, or else for those before. */
  private void setTime(String time) {
    TimeLabel heading = when;
    TimeLabel own = new TimeLabel(when.date(), time);
    if (entries.isEmpty() || timesLead) {
      timesLead = true;
      when = own;
    } else {
      entries.replaceAll(
          entry ->
              entry.when().equals(heading)
                  ? new TimetableEntry(entry.exam(), own, entry.room(), entry.seats())
                  : entry);
    }
  }

  /** A room is for the exams before it that have none, unless the cell begins with a room. */
  private void addRoom(String next) {
    if (entries.isEmpty() || !room.isEmpty()) {
      room = next;
    } else if (roomless == entries.size()) {
      entries.add(entries.get(roomless - 1).in(next).seating(""));
    } else {
      entries.subList(roomless, entries.size()).replaceAll(entry -> entry.in(next));
    }
    roomless = entries.size();
  }
}
