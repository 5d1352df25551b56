package org.examwright.ui.tables.weights;

import org.examwright.model.InvalidValueException;
import org.examwright.model.Weights;
import org.examwright.model.Words;
import org.examwright.score.Term;
import org.examwright.ui.tables.form.TypedText;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Scored;
import org.examwright.ui.workspace.Workspace;

/** The changes that the Weights page makes, each as one undo step. */
record WeightsViewModel(Workspace workspace) {

  Weights weights() {
    return workspace.problem().weights();
  }

  /** Throws {@link InvalidValueException}, and changes nothing, if the value will not do. */
  void set(WeightNumber number, int value) {
    change(Texts.get("weights.step.change", number.label()), number.set(weights(), value));
  }

  void countSpreadIn(Weights.SpreadUnit unit) {
    Weights.Spread now = weights().spread();
    change(
        Texts.get("weights.step.unit", Texts.of("weights.unit", unit)),
        weights().withSpread(new Weights.Spread(now.length(), unit, now.weight(), now.fades())));
  }

  /** A spread that is too long to double over stays as it is, with a notice. */
  void fadeSpread(boolean fades) {
    Weights.Spread now = weights().spread();
    try {
      change(
          Texts.get("weights.step.fade"),
          weights().withSpread(new Weights.Spread(now.length(), now.unit(), now.weight(), fades)));
    } catch (InvalidValueException e) {
      workspace.say(TypedText.reason(e));
    }
  }

  void allowSplitting(boolean allowed) {
    workspace.editProblem(
        allowed
            ? Texts.get("weights.step.allow-splitting")
            : Texts.get("weights.step.forbid-splitting"),
        problem -> problem.withSplitting(allowed));
  }

  void goByClock(boolean byClock) {
    workspace.editProblem(
        byClock ? Texts.get("weights.step.by-clock") : Texts.get("weights.step.by-position"),
        problem -> problem.withByClock(byClock));
  }

  /** The limits stay: they are promises rather than tuning. */
  void useDefaults() {
    change(Texts.get("weights.step.defaults"), Weights.NEW_PROJECT.withLimits(weights().limits()));
  }

  /** What the term costs in the timetable; empty while nothing is placed. */
  String cost(Term term) {
    Scored scored = workspace.scored();
    return scored.timetable().placements().isEmpty()
        ? ""
        : Words.number(scored.score().total(term));
  }

  private void change(String step, Weights next) {
    workspace.editProblem(step, problem -> problem.withWeights(next));
  }
}
