package org.examwright.ui.tables.weights;

import org.examwright.model.Weights;
import org.examwright.ui.text.Texts;

/** The numbers on the Weights page. */
enum WeightNumber {
  TWO_IN_A_ROW,
  TWO_IN_A_DAY,
  SPREAD_WEIGHT,
  SPREAD_LENGTH,
  MIXED_DURATIONS,
  FRONT_LOAD_WEIGHT,
  FRONT_LOAD_EXAMS,
  FRONT_LOAD_PERIODS,
  SPLIT_ROOMS,
  ROOMS_OPENED,
  DUTIES;

  String label() {
    return Texts.of("weights.number", this);
  }

  int of(Weights weights) {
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
      case ROOMS_OPENED -> weights.roomsOpened();
      case DUTIES -> weights.duties();
    };
  }

  Weights set(Weights weights, int value) {
    Weights.Spread spread = weights.spread();
    Weights.FrontLoad late = weights.frontLoad();
    return switch (this) {
      case TWO_IN_A_ROW -> weights.withTwoInARow(value);
      case TWO_IN_A_DAY -> weights.withTwoInADay(value);
      case SPREAD_WEIGHT ->
          weights.withSpread(
              new Weights.Spread(spread.length(), spread.unit(), value, spread.fades()));
      case SPREAD_LENGTH ->
          weights.withSpread(
              new Weights.Spread(value, spread.unit(), spread.weight(), spread.fades()));
      case MIXED_DURATIONS -> weights.withMixedDurations(value);
      case FRONT_LOAD_WEIGHT ->
          weights.withFrontLoad(new Weights.FrontLoad(late.exams(), late.periods(), value));
      case FRONT_LOAD_EXAMS ->
          weights.withFrontLoad(new Weights.FrontLoad(value, late.periods(), late.weight()));
      case FRONT_LOAD_PERIODS ->
          weights.withFrontLoad(new Weights.FrontLoad(late.exams(), value, late.weight()));
      case SPLIT_ROOMS -> weights.withSplitRooms(value);
      case ROOMS_OPENED -> weights.withRoomsOpened(value);
      case DUTIES -> weights.withDuties(value);
    };
  }
}
