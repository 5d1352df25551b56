package org.examwright;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Public data that is not ours to ship: ITC 2007, Nottingham and Purdue. It is looked for in {@code
 * ../shared/data}, or in the folder that the property {@code examwright.data} names. A test that
 * asks for a missing file is skipped.
 */
public final class SharedData {
  private SharedData() {}

  /** For example {@code file("nottingham/rooms.csv")}. */
  public static Path file(String name) {
    Path file = Path.of(System.getProperty("examwright.data", "../shared/data"), name);
    assumeTrue(Files.exists(file), () -> "Skipped: the public data file " + file + " is missing");
    return file;
  }

  /** One of the twelve ITC 2007 instances, counted from 1. */
  public static Path itcSet(int number) {
    return file("itc2007/exam_comp_set" + number + ".exam");
  }

  /** A published feasible solution of that instance. */
  public static Path itcSolution(int number) {
    return file("itc2007-solutions/set" + number + "-leite.sln");
  }

  public static Path purdue() {
    return file("purdue/purdue-fall-2008.exam");
  }
}
