package org.examwright.io.sheet;

import org.examwright.model.Words;

/** Which way round a date such as 7/1/2015 is. */
public enum DateOrder {
  DMY("Day first"),
  MDY("Month first"),
  YMD("Year first");

  private final String label;

  DateOrder(String label) {
    this.label = label;
  }

  public String key() {
    return Words.key(this);
  }

  public String label() {
    return label;
  }
}
