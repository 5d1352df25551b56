package org.examwright.ui.seats;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.model.Exam;
import org.examwright.model.Opening;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.SeatList;
import org.examwright.model.SeatPlan;
import org.examwright.model.Sitting;
import org.examwright.model.Sittings;
import org.examwright.model.Timetable;
import org.examwright.model.Words;
import org.examwright.ui.text.Texts;

/** Who is at each desk of one room from one start. A desk is its index in the room's plan. */
final class RoomSeats {
  /**
   * @param number what the drawing shows for it, from 1
   */
  record Paper(int number, Exam exam, int candidates) {}

  private final Problem problem;
  private final Room room;
  private final LocalDateTime start;
  private final List<Sitting> own = new ArrayList<>();
  private final Map<Integer, Sitting> byDesk = new HashMap<>();
  private final Map<Integer, List<Sitting>> fromOtherStarts = new HashMap<>();
  private final Map<String, Paper> papers = new LinkedHashMap<>();

  RoomSeats(Sittings sittings, Opening opening) {
    problem = sittings.problem();
    room = opening.room();
    start = opening.start();
    for (Opening other : sittings.openingsIn(room.id())) {
      if (other.start().equals(start)) {
        own.addAll(other.sittings());
      } else if (problem.clock().overlap(other.time(), opening.time())) {
        other.sittings().stream()
            .filter(sitting -> problem.clock().overlap(sitting.time(), opening.time()))
            .forEach(
                sitting ->
                    fromOtherStarts
                        .computeIfAbsent(deskOf(sitting), desk -> new ArrayList<>())
                        .add(sitting));
      }
    }
    for (Sitting sitting : own) {
      if (deskOf(sitting) >= 0) {
        byDesk.put(deskOf(sitting), sitting);
      }
      papers.merge(
          sitting.exam().id(),
          new Paper(papers.size() + 1, sitting.exam(), 1),
          (paper, more) -> new Paper(paper.number(), paper.exam(), paper.candidates() + 1));
    }
  }

  Room room() {
    return room;
  }

  LocalDateTime start() {
    return start;
  }

  List<Paper> papers() {
    return List.copyOf(papers.values());
  }

  int numberOf(Sitting sitting) {
    return Optional.ofNullable(papers.get(sitting.exam().id())).orElseThrow().number();
  }

  /** -1 for someone who has none. */
  int deskOf(Sitting sitting) {
    return room.plan().index(sitting.seat());
  }

  String label(int desk) {
    return room.plan().label(desk);
  }

  Optional<Sitting> at(int desk) {
    return Optional.ofNullable(byDesk.get(desk));
  }

  boolean isBlocked(int desk) {
    return room.plan().blocked().contains(label(desk));
  }

  /** Someone from an earlier start who has not left, or from a later one who will come. */
  Optional<Sitting> otherAt(int desk) {
    return fromOtherStarts.getOrDefault(desk, List.of()).stream().findFirst();
  }

  int withoutDesk() {
    return own.size() - byDesk.size();
  }

  /** Pairs in a row who sit the same exam. */
  long sideBySide() {
    SeatPlan plan = room.plan();
    return IntStream.range(0, plan.rows() * plan.columns())
        .filter(desk -> desk % plan.columns() > 0 && at(desk).isPresent())
        .filter(desk -> at(desk).map(this::numberOf).equals(at(desk - 1).map(this::numberOf)))
        .count();
  }

  /** Why the candidate at one desk cannot change places with whoever is at the other. */
  Optional<String> refusal(int from, int to) {
    if (isBlocked(to)) {
      return Optional.of(Texts.get("seats.refused.blocked", label(to)));
    }
    return Stream.concat(inTheWay(from, to), inTheWay(to, from))
        .findFirst()
        .map(other -> Texts.get("seats.refused.taken", other.seat(), who(other), times(other)));
  }

  private Stream<Sitting> inTheWay(int from, int to) {
    return at(from).stream()
        .flatMap(
            mover ->
                fromOtherStarts.getOrDefault(to, List.of()).stream()
                    .filter(other -> problem.clock().overlap(other.time(), mover.time())));
  }

  /** The timetable with each stored seat of this room and start put through the function. */
  Timetable relabelled(Timetable timetable, UnaryOperator<String> change) {
    Map<String, List<SeatList>> seats = new HashMap<>(timetable.seats());
    for (String exam : papers.keySet()) {
      seats.computeIfPresent(
          exam, (id, lists) -> lists.stream().map(list -> relabelled(list, change)).toList());
    }
    return timetable.withSeats(seats);
  }

  private SeatList relabelled(SeatList list, UnaryOperator<String> change) {
    return list.start().equals(start) && list.room().equals(room.id())
        ? new SeatList(
            start, room.id(), list.candidates(), list.seats().stream().map(change).toList())
        : list;
  }

  String moveName(int from, int to) {
    String mover = who(at(from).orElseThrow());
    return at(to)
        .map(other -> Texts.get("seats.step.swap", mover, who(other)))
        .orElse(Texts.get("seats.step.move", mover, label(to)));
  }

  static String who(Sitting sitting) {
    return sitting.named() ? sitting.candidate() : Texts.get("seats.unnamed");
  }

  private static String times(Sitting sitting) {
    return Texts.get(
        "seats.times", Words.time(sitting.start().toLocalTime()), Words.end(sitting.time()));
  }

  String describe(int desk) {
    return at(desk)
        .or(() -> otherAt(desk))
        .map(
            sitting ->
                Texts.get(
                    "seats.desk.taken",
                    label(desk),
                    (who(sitting) + " " + nameOf(problem, sitting)).strip(),
                    (Words.exam(sitting.exam().id()) + " " + sitting.exam().name()).strip(),
                    times(sitting)))
        .orElse(
            isBlocked(desk)
                ? Texts.get("seats.desk.blocked", label(desk))
                : Texts.get("seats.desk.free", label(desk)));
  }

  static String nameOf(Problem problem, Sitting sitting) {
    return problem.studentNames().getOrDefault(sitting.student(), "");
  }

  String summary() {
    String counts = Texts.get("seats.summary.counts", own.size(), papers.size(), room.capacity());
    if (withoutDesk() > 0) {
      return counts + " " + Texts.get("seats.summary.without", withoutDesk());
    }
    if (!room.plan().hasRows()) {
      return counts + " " + Texts.get("seats.summary.no-plan");
    }
    long pairs = sideBySide();
    return counts
        + " "
        + (pairs == 0
            ? Texts.get("seats.summary.spaced")
            : Texts.get("seats.summary.pairs", pairs));
  }
}
