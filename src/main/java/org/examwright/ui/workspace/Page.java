package org.examwright.ui.workspace;

import java.util.List;
import java.util.stream.Stream;
import org.examwright.model.Problem;
import org.examwright.ui.text.Texts;
import org.kordamp.ikonli.feather.Feather;

/** The pages of the side navigation, in the order of the officer's work. */
public enum Page {
  EXAMS(Section.DATA, Feather.FILE_TEXT, "editing"),
  ROOMS(Section.DATA, Feather.HOME, "editing"),
  PERIODS(Section.DATA, Feather.CLOCK, "editing"),
  GROUPS(Section.DATA, Feather.LAYERS, "students"),
  ARRANGEMENTS(Section.DATA, Feather.HEART, "students"),
  RULES(Section.DATA, Feather.LINK, "rules-and-weights"),
  WEIGHTS(Section.DATA, Feather.SLIDERS, "rules-and-weights"),
  CHECKS(Section.DATA, Feather.CHECK_CIRCLE, "checks"),
  TIMETABLE(Section.TIMETABLE, Feather.GRID, "timetable"),
  STUDENTS(Section.TIMETABLE, Feather.USERS, "students"),
  COMPARE(Section.TIMETABLE, Feather.TRENDING_DOWN, "workbench"),
  WHAT_IF(Section.TIMETABLE, Feather.HELP_CIRCLE, "what-if"),
  INVIGILATORS(Section.EXAM_DAY, Feather.USER_CHECK, "editing"),
  ROTA(Section.EXAM_DAY, Feather.CLIPBOARD, "exam-day"),
  SEATS(Section.EXAM_DAY, Feather.MAP, "exam-day");

  /** A heading of the navigation. */
  public enum Section {
    DATA,
    TIMETABLE,
    EXAM_DAY;

    public String label() {
      return Texts.of("workspace.section", this);
    }

    public List<Page> pages() {
      return Stream.of(Page.values()).filter(page -> page.section == this).toList();
    }
  }

  private final Section section;
  private final Feather icon;
  private final String chapter;

  Page(Section section, Feather icon, String chapter) {
    this.section = section;
    this.icon = icon;
    this.chapter = chapter;
  }

  public String label() {
    return Texts.of("workspace.page", this);
  }

  /** Whether the project has anything to show on it. The navigation keeps the others under More. */
  public boolean isUsedBy(Problem problem) {
    return switch (this) {
      case EXAMS, ROOMS, PERIODS, RULES, CHECKS, TIMETABLE, STUDENTS, COMPARE -> true;
      case GROUPS -> !problem.groups().isEmpty();
      case ARRANGEMENTS -> !problem.arrangements().isEmpty();
      case INVIGILATORS, ROTA, SEATS -> !problem.invigilators().isEmpty();
      case WEIGHTS -> !problem.weights().limits().isEmpty();
      case WHAT_IF -> false;
    };
  }

  public Feather icon() {
    return icon;
  }

  /** The manual's file that explains it, without the extension. */
  public String chapter() {
    return chapter;
  }
}
