package org.examwright.ui.tables.weights;

import org.examwright.model.Weights;
import org.examwright.model.Words;
import org.examwright.score.Term;
import org.examwright.ui.tables.form.TypedText;
import org.examwright.ui.workspace.Scored;
import org.examwright.ui.workspace.Workspace;

/** The changes that the Weights page makes, each as one undo step. */
public record WeightsViewModel(Workspace workspace) {

  public Weights weights() {
    return workspace.problem().weights();
  }

  /** Throws {@link InvalidValueException}, and changes nothing, if the text will not do. */
  public void set(WeightNumber setting, String text) {
    int value = TypedText.number(text);
    Weights now = weights();
    change(
        "Change " + setting.label(),
        WeightNumber.weights(
            s -> s == setting ? value : s.of(now), now.spread().unit(), now.limits()));
  }

  public void countSpreadIn(Weights.SpreadUnit unit) {
    Weights now = weights();
    change(
        "Count closeness in " + words(unit),
        WeightNumber.weights(s -> s.of(now), unit, now.limits()));
  }

  void allowSplitting(boolean allowed) {
    workspace.editProblem(
        allowed ? "Allow splitting" : "Forbid splitting",
        problem -> problem.withSplitting(allowed));
  }

  /** The limits stay: they are promises rather than tuning. */
  void useDefaults() {
    change("Use the default weights", Weights.DEFAULT.withLimits(weights().limits()));
  }

  /** What the term costs in the timetable; empty while nothing is placed. */
  String cost(Term term) {
    Scored scored = workspace.scored();
    return scored.timetable().placements().isEmpty()
        ? ""
        : Words.number(scored.score().total(term));
  }

  public static String words(Weights.SpreadUnit unit) {
    return unit == Weights.SpreadUnit.DAYS ? "calendar days" : "periods";
  }

  private void change(String step, Weights next) {
    workspace.editProblem(step, problem -> problem.withWeights(next));
  }
}
