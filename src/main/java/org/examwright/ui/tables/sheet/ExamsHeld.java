package org.examwright.ui.tables.sheet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.beans.Observable;
import org.examwright.model.Placement;
import org.examwright.ui.workspace.Workspace;

/** What the timetable puts in each room, or in each period. Counted again only when it changes. */
public final class ExamsHeld {
  private record Load(int exams, long candidates) {}

  private static final Load NONE = new Load(0, 0);

  private final Workspace workspace;
  private final Function<Placement, List<String>> places;
  private final Map<String, Load> loads = new HashMap<>();
  private boolean stale = true;

  /** A placement counts towards the ids that {@code places} gives for it. */
  public ExamsHeld(Workspace workspace, Function<Placement, List<String>> places) {
    this.workspace = workspace;
    this.places = places;
    workspace.projectProperty().addListener((Observable project) -> stale = true);
  }

  public int exams(String place) {
    return load(place).exams();
  }

  public long candidates(String place) {
    return load(place).candidates();
  }

  private Load load(String place) {
    if (stale) {
      stale = false;
      loads.clear();
      workspace.timetable().placements().forEach(this::count);
    }
    return loads.getOrDefault(place, NONE);
  }

  private void count(String exam, Placement placement) {
    for (String place : places.apply(placement)) {
      Load load = loads.getOrDefault(place, NONE);
      loads.put(
          place,
          new Load(load.exams() + 1, load.candidates() + workspace.problem().exam(exam).size()));
    }
  }
}
