package org.examwright.model;

import java.lang.ref.WeakReference;

/**
 * The timetable that was last given desks. Doing that twice changes nothing, so after an edit only
 * the exams that differ from it, and their rooms, need looking at again.
 */
record LastSeating(WeakReference<Problem> problem, WeakReference<Timetable> timetable) {
  private static volatile LastSeating last = of(Problem.EMPTY, Timetable.EMPTY);

  private static LastSeating of(Problem problem, Timetable timetable) {
    return new LastSeating(new WeakReference<>(problem), new WeakReference<>(timetable));
  }

  @SuppressWarnings("ReferenceEquality")
  static Timetable seated(Problem problem, Timetable timetable) {
    LastSeating known = last;
    Timetable before = known.timetable.get();
    if (before == null || known.problem.get() != problem) {
      before = Timetable.EMPTY;
    }
    Timetable seated =
        SeatAllocation.seated(problem, new Fitting(problem, timetable).fitted(before), before);
    last = of(problem, seated);
    return seated;
  }
}
