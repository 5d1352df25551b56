package org.examwright.score.advice;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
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
    return Prices.of(problem, timetable).change(moves);
  }

  /**
   * The best other places for an exam, best first and at most one to a period. They keep to every
   * pin, and break no rule unless every place does.
   *
   * @param abandoned turns true when the answer is no longer wanted
   */
  public List<Change> otherPlaces(String exam, int most, BooleanSupplier abandoned) {
    return new PlaceSearch(problem, timetable, exam).best(most, abandoned);
  }

  /** Whether the officer allows the exam several rooms, or no room that it may use will hold it. */
  public boolean maySplit(String exam) {
    return Usher.maySplit(new Board(problem, Timetable.EMPTY), problem.examPosition(exam));
  }

  /** Two placed exams take each other's periods and rooms. */
  public Change swap(String exam, String other) {
    Prices prices = Prices.of(problem, timetable);
    Board board = prices.board();
    Map<String, Placement> moves = new LinkedHashMap<>();
    board.put(problem.examPosition(exam), null);
    board.put(problem.examPosition(other), null);
    moves.put(exam, takePlace(board, exam, other));
    moves.put(other, takePlace(board, other, exam));
    moves.keySet().forEach(id -> board.restore(problem.examPosition(id)));
    return prices.change(moves);
  }

  private Placement takePlace(Board board, String id, String of) {
    int exam = problem.examPosition(id);
    Placement there = timetable.placementOf(of).orElseThrow();
    Room room =
        there.rooms().stream()
            .map(problem::room)
            .max(Comparator.comparingInt(Room::seats))
            .orElseThrow();
    boolean isSplit = timetable.placementOf(id).orElseThrow().seatings().size() > 1;
    Placement placement =
        isSplit || Usher.maySplit(board, exam)
            ? new Usher(board, exam, problem.periodPosition(there.period())).startingIn(room)
            : Placement.of(there.period(), room.id(), board.exam(exam).size());
    board.put(exam, placement);
    return placement;
  }

  /**
   * Seats an exam in as few of a period's free rooms as will do, in one building where that takes
   * no more. Empty when the period has too few free seats.
   */
  public Optional<Placement> seat(String exam, String period) {
    Board board = new Board(problem, timetable);
    int position = problem.examPosition(exam);
    board.put(position, null);
    return new Usher(board, position, problem.periodPosition(period)).anywhere();
  }
}
