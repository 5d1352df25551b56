package org.examwright.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.examwright.model.CurvePoint;
import org.examwright.model.Phase;
import org.examwright.model.Stage;
import org.examwright.solver.control.Trace;

/** The threads' traces as one run: the first thread's story, with everyone's iterations. */
record RunHistory(List<Trace> traces) {

  long iterations() {
    return traces.stream().mapToLong(trace -> trace.latest().iteration()).sum();
  }

  /** Only once every thread has ended, when all have the same phases. */
  List<Phase> phases() {
    List<Phase> own = traces.get(0).phases();
    return IntStream.range(0, own.size())
        .mapToObj(
            i ->
                new Phase(
                    own.get(i).stage(),
                    own.get(i).seconds(),
                    traces.stream().mapToLong(trace -> trace.phases().get(i).iterations()).sum(),
                    own.get(i).penalty()))
        .toList();
  }

  /** The same, where the result is not simply what the last phase ended with. */
  List<Phase> phasesEndingAt(long penalty) {
    List<Phase> phases = new ArrayList<>(phases());
    // Only a repair with nothing to mend has none.
    Phase last =
        phases.isEmpty() ? new Phase(Stage.REPAIR, 0, 0, 0) : phases.remove(phases.size() - 1);
    phases.add(new Phase(last.stage(), last.seconds(), last.iterations(), penalty));
    return phases;
  }

  List<CurvePoint> curve() {
    return traces.get(0).curve().stream()
        .filter(point -> point.stage() != Stage.PREPROCESSING)
        .map(point -> point.withIteration(point.iteration() * traces.size()))
        .toList();
  }

  Progress progress(int exams) {
    if (traces.isEmpty()) {
      return new Progress(Stage.PREPROCESSING, 0, 0, 0, exams, 0, 0, List.of());
    }
    CurvePoint now = traces.get(0).latest();

    int unplaced =
        now.stage() == Stage.PREPROCESSING
            ? exams
            : now.quantity() == CurvePoint.Quantity.UNPLACED ? (int) now.best() : 0;
    return new Progress(
        now.stage(),
        traces.get(0).share(),
        now.seconds(),
        iterations(),
        unplaced,
        traces.get(0).clashes(),
        switch (now.quantity()) {
          case UNPLACED, CLASHES -> 0;
          case PENALTY -> now.best();
          default -> now.penalty();
        },
        curve());
  }
}
