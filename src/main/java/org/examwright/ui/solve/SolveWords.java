package org.examwright.ui.solve;

import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.examwright.model.Method;
import org.examwright.model.Settings;
import org.examwright.model.Stage;
import org.examwright.model.Words;
import org.examwright.score.Score;
import org.examwright.score.Term;
import org.examwright.solver.Progress;
import org.examwright.ui.text.Texts;

/** The officer's words for methods, budgets and results. */
public final class SolveWords {
  private SolveWords() {}

  /** "Automatic", "SA", "HC, SA, MEGD" or "MTH4". */
  public static String method(Method method) {
    return method.equals(Method.AUTO)
        ? Texts.get("solve.automatic")
        : method.name().toUpperCase(Locale.ROOT).replace(",", ", ");
  }

  /** With its stages spelt out, for a list of choices. */
  public static String methodInFull(Method method) {
    String stages = method.stages().stream().map(Stage::label).collect(Collectors.joining(", "));
    if (method.equals(Method.AUTO)) {
      return Texts.get("solve.automatic-recommended");
    }
    return method.isPreset()
        ? Texts.get("solve.papers-method", method(method), stages)
        : stages + " (" + method(method) + ")";
  }

  /** "0.4 s", "30 s", "2 min 5 s", "1 h 30 min". */
  public static String seconds(double seconds) {
    long whole = Math.round(seconds);
    if (whole < 60) {
      NumberFormat format = NumberFormat.getNumberInstance();
      format.setMaximumFractionDigits(seconds < 0.1 ? 2 : 1);
      return Texts.get("solve.in-seconds", format.format(seconds));
    }
    return Words.duration((int) (whole / 60))
        + (whole % 60 == 0 || whole >= 3600 ? "" : " " + Texts.get("solve.in-seconds", whole % 60));
  }

  public static String budget(Settings settings) {
    Double seconds = settings.seconds();
    return seconds != null
        ? seconds(seconds)
        : Texts.get("solve.iteration-count", Objects.requireNonNull(settings.iterations()));
  }

  /** "1 clash (4 students), 2 unplaced exams", or empty when nothing is broken. */
  public static String faults(Score score) {
    List<String> parts = new ArrayList<>();
    long clashes = score.total(Term.CONFLICTS);
    long unplaced = score.total(Term.UNPLACED);
    long others = score.hardViolations().size() - clashes - unplaced;
    if (clashes > 0) {
      parts.add(Texts.get("solve.clashes", clashes, score.studentsWithClash().size()));
    }
    if (others > 0) {
      parts.add(Texts.get("solve.broken-rules", others));
    }
    if (unplaced > 0) {
      parts.add(Texts.get("solve.unplaced-exams", unplaced));
    }
    return String.join(", ", parts);
  }

  /** "Placing exams, 120 to go". */
  static String doing(Progress progress) {
    if (progress.stage().improves()) {
      return Texts.get("solve.improving");
    }
    if (progress.stage() == Stage.REPAIR) {
      return Texts.get("solve.repairing");
    }
    if (progress.stage() == Stage.CONSTRUCTION && progress.unplaced() == 0) {
      return Texts.get("solve.reducing", progress.clashes());
    }
    return progress.stage() == Stage.PREPROCESSING
        ? Texts.get("solve.preparing")
        : Texts.get("solve.placing", progress.unplaced());
  }
}
