package org.examwright.ui.solve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Method;
import org.examwright.model.MoveKind;
import org.examwright.model.Parameter;
import org.examwright.model.Settings;
import org.examwright.model.Stage;
import org.examwright.ui.text.Texts;

/** The solver's settings while they are being edited. An empty choice means the method's own. */
final class SettingsViewModel {
  static final List<Method> METHODS =
      Stream.concat(
              Stream.of(Method.AUTO, Method.HC, Method.SA, Method.EGD, Method.MEGD),
              Method.PRESETS.stream())
          .toList();

  final SettingField seconds =
      new SettingField(
          Texts.get("solve.seconds"),
          Texts.get("solve.seconds-help"),
          (builder, value) -> builder.seconds(value.map(BigDecimal::doubleValue).orElse(null)));
  final SettingField iterations =
      new SettingField(
          Texts.get("solve.iterations"),
          Texts.get("solve.iterations-help"),
          (builder, value) ->
              builder.iterations(value.map(BigDecimal::longValueExact).orElse(null)));
  final SettingField seed =
      new SettingField(
          Texts.get("solve.seed"),
          Texts.get("solve.seed-help"),
          (builder, value) ->
              builder.seed(value.map(BigDecimal::longValueExact).orElse(Settings.DEFAULT.seed())));
  final SettingField threads =
      new SettingField(
          Texts.get("solve.threads"),
          Texts.get("solve.threads-help"),
          (builder, value) -> builder.threads(value.map(BigDecimal::intValueExact).orElse(0)));
  final Map<Parameter, SettingField> parameters = new EnumMap<>(Parameter.class);

  final ObjectProperty<Method> first = new SimpleObjectProperty<>(Method.AUTO);
  final ObjectProperty<Optional<Stage>> second = new SimpleObjectProperty<>(Optional.empty());
  final ObjectProperty<Optional<Stage>> third = new SimpleObjectProperty<>(Optional.empty());
  final BooleanBinding chains =
      Bindings.createBooleanBinding(
          () -> !first.get().equals(Method.AUTO) && !first.get().isPreset(), first);
  final ObjectProperty<Optional<Boolean>> pathConsistency =
      new SimpleObjectProperty<>(Optional.empty());
  final ObjectProperty<Optional<Settings.Weighting>> weighting =
      new SimpleObjectProperty<>(Optional.empty());
  final ObjectProperty<Settings.Construction> construction =
      new SimpleObjectProperty<>(Settings.DEFAULT.construction());
  final BooleanProperty ownMoves = new SimpleBooleanProperty(true);
  final Map<MoveKind, BooleanProperty> moves = new EnumMap<>(MoveKind.class);

  /** Why the settings cannot be used, or empty. */
  final StringBinding fault;

  SettingsViewModel(Settings settings) {
    for (Parameter parameter : Parameter.values()) {
      parameters.put(
          parameter,
          new SettingField(
              parameter.label(),
              Texts.get("solve.parameter-help", parameter.help(), parameter.range()),
              (builder, value) ->
                  builder.parameter(parameter, value.map(BigDecimal::doubleValue).orElse(null))));
    }
    MoveKind.all().forEach(move -> moves.put(move, new SimpleBooleanProperty()));
    show(settings);
    List<Observable> inputs = new ArrayList<>(moves.values());
    inputs.add(ownMoves);
    fields().forEach(field -> inputs.add(field.textProperty()));
    fault = Bindings.createStringBinding(this::check, inputs.toArray(Observable[]::new));
  }

  private List<SettingField> fields() {
    return Stream.concat(
            Stream.of(seconds, iterations, seed, threads), parameters.values().stream())
        .toList();
  }

  void show(Settings settings) {
    seconds.show(settings.seconds());
    iterations.show(settings.iterations());
    seed.show(settings.seed());
    threads.show(settings.threads() == 0 ? null : settings.threads());
    parameters.forEach((parameter, field) -> field.show(settings.parameters().get(parameter)));
    Method method = settings.method();
    List<Stage> chain = METHODS.contains(method) ? List.of() : method.stages();
    first.set(chain.isEmpty() ? method : Method.chain(chain.subList(0, 1)));
    second.set(chain.stream().skip(1).findFirst());
    third.set(chain.stream().skip(2).findFirst());
    pathConsistency.set(Optional.ofNullable(settings.pathConsistency()));
    weighting.set(Optional.ofNullable(settings.weighting()));
    construction.set(settings.construction());
    ownMoves.set(settings.moves().isEmpty());
    tick(settings.moves().isEmpty() ? MoveKind.all() : settings.moves());
  }

  void tick(Set<MoveKind> wanted) {
    moves.forEach((move, ticked) -> ticked.set(wanted.contains(move)));
  }

  private String check() {
    try {
      settings();
      return "";
    } catch (InvalidValueException e) {
      return Objects.toString(e.getMessage(), "");
    }
  }

  /** Throws {@link InvalidValueException} while there is a {@link #fault}. */
  Settings settings() {
    Settings.Builder builder = Settings.DEFAULT.toBuilder();
    fields().forEach(field -> field.applyTo(builder));
    Set<MoveKind> ticked =
        moves.entrySet().stream()
            .filter(move -> move.getValue().get())
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet());
    if (!ownMoves.get() && ticked.isEmpty()) {
      throw new InvalidValueException(Texts.get("solve.tick-at-least-one-move"));
    }
    List<Stage> chain = new ArrayList<>(first.get().stages());
    second.get().ifPresent(chain::add);
    third.get().ifPresent(chain::add);
    return builder
        .method(chains.get() ? Method.chain(chain) : first.get())
        .moves(ownMoves.get() ? Set.of() : ticked)
        .pathConsistency(pathConsistency.get().orElse(null))
        .weighting(weighting.get().orElse(null))
        .construction(construction.get())
        .build();
  }
}
