package org.examwright.model;

/** A phase of a run, or one method of the improvement phase. */
public enum Stage {
  PREPROCESSING("Pre-processing"),
  CONSTRUCTION("Construction"),
  REPAIR("Repair"),
  SITTINGS("Sittings"),
  HC("Hill climbing"),
  SA("Simulated annealing"),
  EGD("Extended great deluge"),
  MEGD("Modified extended great deluge");

  private final String label;

  Stage(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** The word used in files and on the command line. */
  public String key() {
    return Words.key(this);
  }

  /** Whether it is one of the four methods that can be chained. */
  public boolean improves() {
    return compareTo(HC) >= 0;
  }
}
