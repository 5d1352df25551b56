package org.examwright.experiment;

import java.util.List;
import org.examwright.model.Project;
import org.examwright.model.Settings;

/** One run on the project as it is. */
public final class SingleRun extends Experiment<Attempt> {
  private final Entry entry;

  public SingleRun(Project project, Settings settings) {
    entry = new Entry(project.problem(), project.timetable(), settings);
  }

  @Override
  public Attempt run() {
    return inTurn(List.of(List.of(entry))).get(0).get(0);
  }
}
