package org.examwright.ui.workspace;

/** What every view and view model is given. */
public record Services(Workspace workspace, Dialogs dialogs, Background background) {
  /** With a new, empty workspace. */
  public static Services of(Dialogs dialogs, Background background) {
    return new Services(new Workspace(background), dialogs, background);
  }
}
