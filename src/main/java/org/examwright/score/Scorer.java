package org.examwright.score;

import java.util.List;
import org.examwright.model.Exam;
import org.examwright.model.Problem;
import org.examwright.model.Sitting;
import org.examwright.model.Sittings;
import org.examwright.model.Timetable;

/**
 * Scores a whole timetable from nothing, plainly. The solver's incremental score is tested against
 * it.
 */
public final class Scorer {
  private Scorer() {}

  /**
   * The timetable may name only the problem's periods and rooms: see {@link Timetable#fittedTo}.
   * Hard faults that lie wholly before {@link Problem#now} are left out; the penalty is the whole
   * season's.
   */
  public static Score score(Problem problem, Timetable timetable) {
    Sittings sittings = Sittings.of(problem, timetable);
    Layout layout = new Layout(sittings);
    new PlacementChecks(layout).run();
    new RoomChecks(layout).run();
    new StudentChecks(layout).run();
    new LimitChecks(layout).run();
    new RuleChecks(layout).run();
    if (problem.now().isPresent()) {
      layout
          .found()
          .removeIf(found -> found.term().isHard() && new Culprits(layout, found).arePast());
    }
    List<Sitting> second =
        problem.exams().stream()
            .map(Exam::id)
            .filter(layout::isPlaced)
            .flatMap(exam -> layout.later(exam).stream())
            .filter(Sitting::isSecond)
            .toList();
    return new Score(layout.found(), second);
  }
}
