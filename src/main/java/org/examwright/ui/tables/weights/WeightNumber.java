package org.examwright.ui.tables.weights;

import java.util.List;
import java.util.function.ToIntFunction;
import org.examwright.model.HardshipLimit;
import org.examwright.model.Weights;

/** The numbers on the Weights page. */
public enum WeightNumber {
  TWO_IN_A_ROW("weight of two in a row"),
  TWO_IN_A_DAY("weight of two in a day"),
  SPREAD_WEIGHT("weight of exams close together"),
  SPREAD_LENGTH("distance that counts as close"),
  MIXED_DURATIONS("weight of mixed durations"),
  FRONT_LOAD_WEIGHT("weight of large exams late"),
  FRONT_LOAD_EXAMS("number of large exams"),
  FRONT_LOAD_PERIODS("number of late periods"),
  SPLIT_ROOMS("weight of split exams");

  private final String label;

  WeightNumber(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  public int of(Weights weights) {
    return switch (this) {
      case TWO_IN_A_ROW -> weights.twoInARow();
      case TWO_IN_A_DAY -> weights.twoInADay();
      case SPREAD_WEIGHT -> weights.spread().weight();
      case SPREAD_LENGTH -> weights.spread().length();
      case MIXED_DURATIONS -> weights.mixedDurations();
      case FRONT_LOAD_WEIGHT -> weights.frontLoad().weight();
      case FRONT_LOAD_EXAMS -> weights.frontLoad().exams();
      case FRONT_LOAD_PERIODS -> weights.frontLoad().periods();
      case SPLIT_ROOMS -> weights.splitRooms();
    };
  }

  public static Weights weights(
      ToIntFunction<WeightNumber> value, Weights.SpreadUnit unit, List<HardshipLimit> limits) {
    return new Weights(
        value.applyAsInt(TWO_IN_A_ROW),
        value.applyAsInt(TWO_IN_A_DAY),
        new Weights.Spread(value.applyAsInt(SPREAD_LENGTH), unit, value.applyAsInt(SPREAD_WEIGHT)),
        value.applyAsInt(MIXED_DURATIONS),
        new Weights.FrontLoad(
            value.applyAsInt(FRONT_LOAD_EXAMS),
            value.applyAsInt(FRONT_LOAD_PERIODS),
            value.applyAsInt(FRONT_LOAD_WEIGHT)),
        value.applyAsInt(SPLIT_ROOMS),
        limits);
  }
}
