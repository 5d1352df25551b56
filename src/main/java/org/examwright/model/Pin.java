package org.examwright.model;

/** The part of an exam's present placement that the solver must keep. */
public enum Pin {
  PERIOD,
  ROOMS,
  BOTH;

  public boolean holdsPeriod() {
    return this != ROOMS;
  }

  public boolean holdsRooms() {
    return this != PERIOD;
  }
}
