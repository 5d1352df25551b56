package org.examwright.score.advice;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Timetable;
import org.jspecify.annotations.Nullable;

/**
 * Answers "what if?" about one timetable, without scoring it afresh. Every figure is exactly what
 * the scorer would find. It holds no state, so any thread may ask.
 */
public record Adviser(Problem problem, Timetable timetable) {

  /**
   * Prices every cell for these exams.
   *
   * @param heldRoom the room from which the first exam was picked up, if it was in one
   */
  public Drops drops(List<String> exams, @Nullable String heldRoom) {
    return new Drops(problem, timetable, exams, heldRoom);
  }

  public Change price(Map<String, Placement> moves) {
    return Prices.change(new ScratchTimetable(problem, timetable), moves);
  }

  /**
   * The best other places for an exam, best first and at most one to a period. They keep to every
   * pin, leave the past alone, and break no rule unless every place does.
   *
   * @param abandoned turns true when the answer is no longer wanted
   */
  public List<Change> otherPlaces(String exam, int most, BooleanSupplier abandoned) {
    return new PlaceSearch(problem, timetable, exam).best(most, abandoned);
  }

  /** Whether the officer allows the exam several rooms, or no room that it may use will hold it. */
  public boolean maySplit(String exam) {
    return new ExamIndex(problem, timetable).maySplit(problem.examPosition(exam));
  }

  /** Two placed exams take each other's periods and rooms. */
  public Change swap(String exam, String other) {
    ScratchTimetable table = new ScratchTimetable(problem, timetable);
    Map<String, Placement> moves = new LinkedHashMap<>();
    table.lift(problem.examPosition(exam));
    table.lift(problem.examPosition(other));
    moves.put(exam, takePlace(table, exam, other));
    moves.put(other, takePlace(table, other, exam));
    moves.keySet().forEach(id -> table.restore(problem.examPosition(id)));
    return Prices.change(table, moves);
  }

  private Placement takePlace(ScratchTimetable table, String exam, String of) {
    Placement there = timetable.placementOf(of).orElseThrow();
    Placer placer =
        new Placer(table, problem.examPosition(exam), problem.periodPosition(there.period()));
    Placer.Offer offer =
        there.rooms().stream()
            .map(problem::room)
            .max(Comparator.comparingInt(Room::capacity))
            .map(room -> placer.splits() ? placer.startingIn(room) : placer.in(room))
            .orElseGet(placer::best);
    table.put(offer.placed());
    return offer.placement();
  }

  /**
   * Seats an exam in as few of a period's free rooms as will do, in one building where that takes
   * no more. Empty when the period has too few free seats.
   */
  public Optional<Placement> seat(String exam, String period) {
    ScratchTimetable table = new ScratchTimetable(problem, timetable);
    int position = problem.examPosition(exam);
    table.lift(position);
    return new Placer(table, position, problem.periodPosition(period))
        .anywhere()
        .map(Placer.Offer::placement);
  }

  /** The seats that others leave in each room for as long as the exam would last, by room id. */
  public Map<String, Integer> freeSeats(String exam, String period) {
    ScratchTimetable table = new ScratchTimetable(problem, timetable);
    int position = problem.examPosition(exam);
    table.lift(position);
    Placer placer = new Placer(table, position, problem.periodPosition(period));
    return problem.rooms().stream()
        .map(Room::id)
        .collect(Collectors.toMap(id -> id, placer::freeSeats));
  }
}
