package org.examwright.io.sheet;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.examwright.model.Problem;
import org.examwright.model.Seating;

/**
 * Shares one period's candidates among their exams' rooms, where a timetable does not say how. If
 * any sharing fits, this one does, so that no room is called overfull on our account.
 */
final class SeatShares {
  private final Map<String, Integer> free = new HashMap<>();
  private final Map<String, Map<String, Integer>> shares = new LinkedHashMap<>();
  private final Map<String, Integer> unseated = new HashMap<>();
  private final Problem problem;

  SeatShares(Problem problem) {
    this.problem = problem;
  }

  /** Seats that the timetable itself gives. */
  void take(String room, int seats) {
    free.put(room, free(room) - seats);
  }

  private int free(String room) {
    return free.getOrDefault(room, problem.room(room).capacity());
  }

  void share(String exam, int candidates, Collection<String> rooms) {
    Map<String, Integer> own = new LinkedHashMap<>();
    shares.put(exam, own);
    int left = candidates;
    // A room that is named is used.
    for (String room : rooms) {
      own.put(room, 0);
      left -= move(own, room, Math.min(1, left));
    }
    unseated.put(exam, left);
  }

  /** Seats the rest of every exam. Those who fit nowhere go in its first room, where that shows. */
  void settle() {
    shares.forEach(
        (exam, own) -> {
          int left = unseated.getOrDefault(exam, 0);
          for (int seated = 1; left > 0 && seated > 0; left -= seated) {
            seated = seat(own, left, new HashSet<>());
          }
          move(own, own.keySet().iterator().next(), left);
        });
  }

  private int move(Map<String, Integer> exam, String room, int seats) {
    exam.merge(room, seats, Integer::sum);
    take(room, seats);
    return seats;
  }

  /** Seats up to so many more along one augmenting path, moving others on to make way. */
  private int seat(Map<String, Integer> exam, int most, Set<String> tried) {
    for (String room : exam.keySet()) {
      if (!tried.contains(room) && free(room) > 0) {
        return move(exam, room, Math.min(most, free(room)));
      }
    }
    for (String room : exam.keySet()) {
      if (tried.add(room)) {
        for (Map<String, Integer> other : shares.values()) {
          int movable = Math.min(most, other.getOrDefault(room, 0) - 1);
          int moved = movable > 0 ? seat(other, movable, tried) : 0;
          if (moved > 0) {
            move(other, room, -moved);
            return move(exam, room, moved);
          }
        }
      }
    }
    return 0;
  }

  List<Seating> of(String exam) {
    return shares.getOrDefault(exam, Map.of()).entrySet().stream()
        .map(share -> new Seating(share.getKey(), share.getValue()))
        .toList();
  }
}
