package org.examwright.io.export.content;

/** A cell whose second part is printed in bold, such as a student and their seat. */
public record PartlyBold(String plain, String strong) {
  @Override
  public String toString() {
    return (plain + " " + strong).strip();
  }
}
