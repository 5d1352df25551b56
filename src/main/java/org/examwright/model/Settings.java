package org.examwright.model;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What to ask of the solver. A run ends at whichever of its two budgets comes first.
 *
 * @param seconds wall-clock time for all three phases, or null for no limit
 * @param iterations moves over all threads, or null for no limit; alone, it makes a run repeatable
 * @param threads 0 for one a core
 * @param moves the neighbourhoods, or empty for the method's own
 * @param pathConsistency whether implied rules narrow the periods, or null for the method's own
 * @param weighting how conflicts are weighed before construction, or null for the method's own
 * @param maxMoves how many placed exams may end elsewhere than they start, or null for any number
 * @param parameters those that differ from their defaults
 * @param change how far the timetable may stray from what candidates were told
 */
public record Settings(
    Method method,
    @Nullable Double seconds,
    @Nullable Long iterations,
    long seed,
    int threads,
    Set<MoveKind> moves,
    @Nullable Boolean pathConsistency,
    @Nullable Weighting weighting,
    Construction construction,
    Start start,
    @Nullable Integer maxMoves,
    Map<Parameter, Double> parameters,
    Change change) {

  public static final Settings DEFAULT = new Builder().build();

  /** How constraints gain weight before construction (section 3.1.1 of the paper). */
  public enum Weighting {
    NONE,
    HC,
    ACO
  }

  /** Tabu search with the conflicts dictionary, or with a standard tabu list (section 3.2). */
  public enum Construction {
    DICTIONARY,
    TABU
  }

  /** What becomes of the timetable that the solver is given. Pins hold in every case. */
  public enum Start {
    /** Improve it, and never return a worse one. */
    CONTINUE,
    /** Keep only its pins. */
    FRESH,
    /** Make it feasible by moving as few exams as possible. */
    REPAIR
  }

  /** How much a run may change for candidates who have been told when and where they sit. */
  public enum Change {
    FREELY,
    /** A change must pay for itself: a new time has a price, and a new room a smaller one. */
    LITTLE,
    /** Fewest hard faults; then fewest new times, new rooms and new seats; then the penalty. */
    NEEDED
  }

  public Settings(
      Method method,
      @Nullable Double seconds,
      @Nullable Long iterations,
      long seed,
      int threads,
      Set<MoveKind> moves,
      @Nullable Boolean pathConsistency,
      @Nullable Weighting weighting,
      Construction construction,
      Start start,
      @Nullable Integer maxMoves,
      Map<Parameter, Double> parameters) {
    this(
        method,
        seconds,
        iterations,
        seed,
        threads,
        moves,
        pathConsistency,
        weighting,
        construction,
        start,
        maxMoves,
        parameters,
        Change.FREELY);
  }

  public Settings {
    require(seconds != null || iterations != null, "Give a time or a number of iterations");
    require(
        seconds == null || (seconds > 0 && seconds <= 604_800),
        "The time must be above 0 seconds and at most a week");
    require(iterations == null || iterations >= 0, "The number of iterations cannot be negative");
    require(
        threads >= 0 && threads <= 256,
        "The number of threads must be at most 256, and not negative");
    require(maxMoves == null || maxMoves >= 0, "The number of exams to move cannot be negative");
    require(
        maxMoves == null || start != Start.FRESH,
        "A limit on moved exams cannot apply to a fresh start");
    parameters.forEach(Parameter::check);
    moves = Collections.unmodifiableSet(new TreeSet<>(moves));
    parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new InvalidValueException(message);
    }
  }

  /** The value that was set, or else the one given. */
  public double parameter(Parameter parameter, double otherwise) {
    return parameters.getOrDefault(parameter, otherwise);
  }

  public Builder toBuilder() {
    Builder builder =
        new Builder()
            .method(method)
            .seconds(seconds)
            .iterations(iterations)
            .seed(seed)
            .threads(threads)
            .moves(moves)
            .pathConsistency(pathConsistency)
            .weighting(weighting)
            .construction(construction)
            .start(start)
            .maxMoves(maxMoves)
            .change(change);
    parameters.forEach(builder::parameter);
    return builder;
  }

  /** Changes several settings at once; they are checked together by {@link #build}. */
  public static final class Builder {
    private Method method = Method.AUTO;
    private @Nullable Double seconds = 10.0;
    private @Nullable Long iterations;
    private long seed = 1;
    private int threads;
    private Set<MoveKind> moves = Set.of();
    private @Nullable Boolean pathConsistency;
    private @Nullable Weighting weighting;
    private Construction construction = Construction.DICTIONARY;
    private Start start = Start.CONTINUE;
    private Change change = Change.FREELY;
    private @Nullable Integer maxMoves;
    private final Map<Parameter, Double> parameters = new EnumMap<>(Parameter.class);

    private Builder() {}

    public Builder method(Method value) {
      method = value;
      return this;
    }

    public Builder seconds(@Nullable Double value) {
      seconds = value;
      return this;
    }

    public Builder iterations(@Nullable Long value) {
      iterations = value;
      return this;
    }

    public Builder seed(long value) {
      seed = value;
      return this;
    }

    public Builder threads(int value) {
      threads = value;
      return this;
    }

    public Builder moves(Set<MoveKind> value) {
      moves = value;
      return this;
    }

    public Builder pathConsistency(@Nullable Boolean value) {
      pathConsistency = value;
      return this;
    }

    public Builder weighting(@Nullable Weighting value) {
      weighting = value;
      return this;
    }

    public Builder construction(Construction value) {
      construction = value;
      return this;
    }

    public Builder start(Start value) {
      start = value;
      return this;
    }

    public Builder maxMoves(@Nullable Integer value) {
      maxMoves = value;
      return this;
    }

    public Builder change(Change value) {
      change = value;
      return this;
    }

    /** Null returns the parameter to its default. */
    public Builder parameter(Parameter parameter, @Nullable Double value) {
      if (value == null) {
        parameters.remove(parameter);
      } else {
        parameters.put(parameter, value);
      }
      return this;
    }

    public Settings build() {
      return new Settings(
          method,
          seconds,
          iterations,
          seed,
          threads,
          moves,
          pathConsistency,
          weighting,
          construction,
          start,
          maxMoves,
          parameters,
          change);
    }
  }
}
