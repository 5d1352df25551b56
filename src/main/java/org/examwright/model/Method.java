package org.examwright.model;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How to solve: {@code auto}, one of the paper's presets, or a chain of up to three methods. */
public final class Method {
  public static final Method AUTO = new Method("auto", List.of(Stage.SA));
  public static final Method HC = chain(List.of(Stage.HC));
  public static final Method SA = chain(List.of(Stage.SA));
  public static final Method EGD = chain(List.of(Stage.EGD));
  public static final Method MEGD = chain(List.of(Stage.MEGD));
  public static final Method MTH1 = new Method("mth1", List.of(Stage.HC, Stage.SA));
  public static final Method MTH2 = new Method("mth2", List.of(Stage.SA));
  public static final Method MTH3 = new Method("mth3", List.of(Stage.EGD));
  public static final Method MTH4 = new Method("mth4", List.of(Stage.MEGD));

  /** The paper's section 4.3. */
  public static final List<Method> PRESETS = List.of(MTH1, MTH2, MTH3, MTH4);

  private final String name;
  private final List<Stage> stages;

  private Method(String name, List<Stage> stages) {
    this.name = name;
    this.stages = List.copyOf(stages);
  }

  public static Method chain(List<Stage> stages) {
    if (stages.isEmpty() || stages.size() > 3 || !stages.stream().allMatch(Stage::improves)) {
      throw new InvalidValueException("A chain is one to three of hc, sa, egd and megd");
    }
    return new Method(stages.stream().map(Stage::key).collect(Collectors.joining(",")), stages);
  }

  /** Reads a {@link #name}, in any letter case. */
  public static Method parse(String text) {
    String name = text.strip().toLowerCase(Locale.ROOT);
    return Stream.concat(Stream.of(AUTO), PRESETS.stream())
        .filter(method -> method.name.equals(name))
        .findFirst()
        .orElseGet(() -> chain(Arrays.stream(name.split(",", -1)).map(Method::stage).toList()));
  }

  private static Stage stage(String key) {
    return Arrays.stream(Stage.values())
        .filter(stage -> stage.improves() && stage.key().equals(key.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidValueException(
                    "\""
                        + key
                        + "\" is not a method; use auto, hc, sa, egd, megd,"
                        + " a chain such as hc,sa,megd, or mth1 to mth4"));
  }

  public String name() {
    return name;
  }

  public List<Stage> stages() {
    return stages;
  }

  public boolean isPreset() {
    return PRESETS.contains(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Method that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
