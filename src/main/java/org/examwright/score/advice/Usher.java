package org.examwright.score.advice;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.examwright.model.Exam;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.Seating;
import org.jspecify.annotations.Nullable;

/**
 * Shares a lifted exam out over the free rooms of one period: as few as will do, close together.
 */
final class Usher {
  private record Space(Room room, int free) {}

  private final Exam exam;
  private final String period;
  private final List<Space> largestFirst = new ArrayList<>();
  private final Map<String, List<Space>> byBuilding = new LinkedHashMap<>();
  private final Map<String, Space> byRoom = new HashMap<>();

  Usher(Board board, int exam, int period) {
    Problem problem = board.problem();
    this.exam = board.exam(exam);
    this.period = problem.periods().get(period).id();
    for (int position = 0; position < problem.rooms().size(); position++) {
      Space space = new Space(problem.rooms().get(position), board.freeSeats(period, position));
      byRoom.put(space.room().id(), space);
      if (space.free() > 0
          && mayUse(board, exam, space.room())
          && !board.closures().forbids(period, position)
          && mayShare(board, exam, board.sitters(period, position))) {
        largestFirst.add(space);
      }
    }
    largestFirst.sort(
        Comparator.comparingInt(Space::free)
            .reversed()
            .thenComparingInt(space -> space.room().penalty()));
    for (Space space : largestFirst) {
      byBuilding.computeIfAbsent(space.room().building(), name -> new ArrayList<>()).add(space);
    }
  }

  /** Whether the officer allows a split, or no room that the exam may use is large enough. */
  static boolean maySplit(Board board, int exam) {
    int size = board.exam(exam).size();
    return board.exam(exam).maySplit()
        || (board.problem().splitting()
            && board.problem().rooms().stream()
                .noneMatch(room -> room.seats() >= size && mayUse(board, exam, room)));
  }

  private static boolean mayUse(Board board, int exam, Room room) {
    for (Rule rule : board.rulesOf(exam)) {
      if (rule instanceof Rule.OnlyRooms && rule.isMust() && !rule.rooms().contains(room.id())) {
        return false;
      }
    }
    return true;
  }

  private static boolean mayShare(Board board, int exam, List<Board.Sitter> sitters) {
    for (Board.Sitter sitter : sitters) {
      if (shutsOut(board, exam, sitter.exam()) || shutsOut(board, sitter.exam(), exam)) {
        return false;
      }
    }
    return true;
  }

  private static boolean shutsOut(Board board, int host, int guest) {
    for (Rule rule : board.rulesOf(host)) {
      if (rule instanceof Rule.Alone && rule.isMust() && !rule.exams().contains(board.id(guest))) {
        return true;
      }
    }
    return false;
  }

  /** Empty when the period has too few free seats. */
  Optional<Placement> anywhere() {
    return seat(exam.size(), null, byBuilding.values()).map(parts -> new Placement(period, parts));
  }

  /** Fills this room first. When that cannot work, everyone is put in it, and it overflows. */
  Placement startingIn(Room room) {
    Placement whole = Placement.of(period, room.id(), exam.size());
    int free = Objects.requireNonNull(byRoom.get(room.id())).free();
    if (free >= exam.size() || free <= 0) {
      return whole;
    }
    List<Space> nearby = byBuilding.getOrDefault(room.building(), List.of());
    return seat(exam.size() - free, room, List.of(nearby))
        .map(
            rest -> {
              List<Seating> parts = new ArrayList<>(List.of(new Seating(room.id(), free)));
              parts.addAll(rest);
              return new Placement(period, parts);
            })
        .orElse(whole);
  }

  private Optional<List<Seating>> seat(
      int candidates, @Nullable Room taken, Collection<List<Space>> buildings) {
    List<Seating> fewest = fill(largestFirst, candidates, taken);
    if (fewest.size() > (taken == null ? 1 : 0)) {
      for (List<Space> building : buildings) {
        List<Seating> together = fill(building, candidates, taken);
        if (together.size() == fewest.size()) {
          return Optional.of(together);
        }
      }
    }
    return fewest.isEmpty() ? Optional.empty() : Optional.of(fewest);
  }

  /** The largest rooms, ending with the smallest that holds the rest; empty if they run out. */
  private static List<Seating> fill(List<Space> spaces, int candidates, @Nullable Room taken) {
    List<Seating> parts = new ArrayList<>();
    int left = candidates;
    Space last = null;
    for (Space space : spaces) {
      if (taken != null && space.room().id().equals(taken.id())) {
        continue;
      }
      if (space.free() >= left) {
        last = last == null || space.free() < last.free() ? space : last;
      } else if (last == null) {
        parts.add(new Seating(space.room().id(), space.free()));
        left -= space.free();
      } else {
        break;
      }
    }
    if (last == null) {
      return List.of();
    }
    parts.add(new Seating(last.room().id(), left));
    return parts;
  }
}
