package org.examwright.io.export.content;

import java.util.List;

/**
 * The exams on a page of the site, in words. The templates read its parts by their names.
 *
 * @param since the name of the edition that the changes are told from, or empty
 * @param notes sentences to stand above the exams
 */
public record WebPage(List<Day> days, List<Change> changes, String since, List<String> notes) {

  /** The exams of one date, or those that have none yet. */
  public record Day(String name, String brief, List<Entry> exams) {}

  /**
   * One exam. Any part but the code may be empty.
   *
   * @param change its kind, if it is among the page's changes
   * @param event the id of its event in the page's calendar
   */
  public record Entry(
      String code,
      String title,
      String department,
      String hours,
      String length,
      String place,
      String seat,
      String notes,
      String change,
      String event) {}

  /** An exam that was added has no {@code was}, and one that was withdrawn no {@code now}. */
  public record Change(String exam, String kind, String was, String now) {}

  public boolean hasChanges() {
    return !changes.isEmpty();
  }

  public String changesTitle() {
    return Wording.count(changes.size(), "change") + (since.isEmpty() ? "" : " since " + since);
  }
}
