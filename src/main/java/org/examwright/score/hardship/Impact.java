package org.examwright.score.hardship;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.model.Changes;
import org.examwright.model.RoomNames;
import org.examwright.model.Sitting;
import org.examwright.model.SittingChange;
import org.examwright.model.SittingChange.Kind;
import org.examwright.model.Sittings;
import org.examwright.model.Words;
import org.jspecify.annotations.Nullable;

/**
 * What a change of timetable does to people, as the command line and the window both put it.
 *
 * @param totals one for each kind of change that anyone has
 * @param byExam one for each exam, kind of change and pair of times, with new times first
 * @param hardship the figures that count anyone, before or after
 */
public record Impact(
    Changes changes, List<Total> totals, List<ExamChange> byExam, List<Comparison> hardship) {
  /** How many have one kind of change. A student is a candidate once for each exam. */
  public record Total(Kind kind, int exams, int candidates, int students) {}

  /** The candidates of one exam who changed alike. A side that is absent is empty. */
  public record ExamChange(String exam, Kind kind, String was, String now, int candidates) {}

  /** The students with one hardship. */
  public record Comparison(String label, int was, int now) {}

  private record Alike(String exam, Kind kind, long was, long now) {
    static Alike of(SittingChange change) {
      return new Alike(
          change.sitting().exam().id(), change.kind(), start(change.was()), start(change.now()));
    }

    private static long start(@Nullable Sitting sitting) {
      return sitting == null ? 0 : sitting.time().start();
    }
  }

  public static Impact of(Changes changes) {
    return new Impact(changes, totals(changes), byExam(changes), hardship(changes));
  }

  private static List<Total> totals(Changes changes) {
    List<Total> totals = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      Changes own = changes.only(kind);
      if (!own.isEmpty()) {
        totals.add(new Total(kind, own.exams().size(), own.all().size(), own.students()));
      }
    }
    return List.copyOf(totals);
  }

  private static List<ExamChange> byExam(Changes changes) {
    Map<Alike, List<SittingChange>> groups =
        changes.all().stream()
            .collect(Collectors.groupingBy(Alike::of, LinkedHashMap::new, Collectors.toList()));
    List<ExamChange> rows = new ArrayList<>();
    groups.forEach(
        (alike, own) ->
            rows.add(
                new ExamChange(
                    alike.exam(),
                    alike.kind(),
                    place(
                        own.stream().flatMap(one -> Stream.ofNullable(one.was())),
                        changes.before(),
                        alike.kind()),
                    place(
                        own.stream().flatMap(one -> Stream.ofNullable(one.now())),
                        changes.after(),
                        alike.kind()),
                    own.size())));
    rows.sort(Comparator.comparing(row -> row.kind() != Kind.NEW_TIME));
    return List.copyOf(rows);
  }

  /**
   * "Mon 23 Jan at 13:30 in Hall A and Hall B", of sittings that start together. A new room needs
   * no time.
   */
  private static String place(Stream<Sitting> sittings, Sittings side, Kind kind) {
    List<Sitting> own = sittings.toList();
    List<String> rooms =
        own.stream().map(Sitting::roomId).filter(room -> !room.isEmpty()).distinct().toList();
    if (kind == Kind.NEW_ROOM) {
      return rooms.isEmpty() ? RoomNames.NONE : Words.rooms(rooms, side.problem());
    }
    return own.isEmpty()
        ? ""
        : Words.moment(own.get(0).start())
            + (rooms.isEmpty() ? "" : " in " + Words.rooms(rooms, side.problem()));
  }

  /** The earlier timetable is held to today's limits, so that the two lists match. */
  private static List<Comparison> hardship(Changes changes) {
    Sittings before = changes.before();
    Sittings after = changes.after();
    if (changes.isEmpty()) {
      return List.of();
    }
    List<Figure> now = Hardship.of(after.problem(), after.timetable()).figures();
    List<Figure> was =
        Hardship.of(before.problem().withWeights(after.problem().weights()), before.timetable())
            .figures();
    Map<String, Comparison> byMeaning = new LinkedHashMap<>();
    for (int at = 0; at < now.size(); at++) {
      Figure figure = now.get(at);
      if (figure.count() + was.get(at).count() > 0) {
        byMeaning.putIfAbsent(
            figure.meaning(), new Comparison(figure.label(), was.get(at).count(), figure.count()));
      }
    }
    return List.copyOf(byMeaning.values());
  }

  /** "412 students in 24 exams, and 3 invigilators", or "nobody". */
  public static String who(Changes changes) {
    int invigilators = changes.invigilators().size();
    List<String> parts = new ArrayList<>();
    if (!changes.isEmpty()) {
      parts.add(
          Words.count(changes.students(), "student")
              + " in "
              + Words.count(changes.exams().size(), "exam"));
    }
    if (invigilators > 0) {
      parts.add(Words.count(invigilators, "invigilator"));
    }
    return parts.isEmpty() ? "nobody" : String.join(", and ", parts);
  }
}
