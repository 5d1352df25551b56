package org.examwright.solver.improve;

import org.examwright.solver.control.Dice;

/** SA: accepts a worsening by d with probability exp(-d / T), and cools as the budget is used. */
final class Annealing implements Acceptance {

  private final Dice dice;
  private final Cooling cooling;
  private double temperature;

  Annealing(Dice dice, Cooling cooling) {
    this.dice = dice;
    this.cooling = cooling;
  }

  @Override
  public void advance(double progress, long current, long best) {
    temperature = cooling.at(progress);
  }

  @Override
  public long allowance(long current) {
    return (long) (temperature * dice.exponential());
  }

  @Override
  public double control() {
    return temperature;
  }

  @Override
  public double temperature() {
    return temperature;
  }
}
