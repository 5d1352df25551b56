package org.examwright.solver;

import java.util.Objects;
import java.util.Set;
import org.examwright.model.Method;
import org.examwright.model.MoveKind;
import org.examwright.model.Settings;

/** The settings that a method decides for itself unless it is told. */
record MethodOptions(
    Set<MoveKind> moves, boolean pathConsistency, Settings.Weighting weighting, int threads) {

  static MethodOptions of(Settings settings) {
    Method method = settings.method();
    boolean preprocesses = !method.equals(Method.MTH1);
    Set<MoveKind> ownMoves = method.isPreset() ? MoveKind.paper() : MoveKind.all();
    Settings.Weighting ownWeighting =
        preprocesses && method.isPreset() ? Settings.Weighting.HC : Settings.Weighting.NONE;
    return new MethodOptions(
        settings.moves().isEmpty() ? ownMoves : settings.moves(),
        Objects.requireNonNullElse(settings.pathConsistency(), preprocesses),
        Objects.requireNonNullElse(settings.weighting(), ownWeighting),
        settings.threads() == 0 ? Runtime.getRuntime().availableProcessors() : settings.threads());
  }
}
