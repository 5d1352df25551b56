package org.examwright.ui.shell;

import javafx.scene.Node;
import org.controlsfx.control.NotificationPane;
import org.controlsfx.control.action.Action;
import org.examwright.ui.common.Icons;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/** Tells the officer of a result that is waiting on another page. */
final class Announcements extends NotificationPane {
  private @Nullable Page waiting;

  Announcements(Workspace workspace, Node pages) {
    super(pages);
    setShowFromTop(false);
    setMinSize(0, 0);
    workspace.onResult(
        page -> {
          if (workspace.pageProperty().get() != page) {
            waiting = page;
            show(
                Texts.get("shell.result", page.label()),
                Icons.of(page.icon()),
                new Action(Texts.get("shell.show-result"), event -> workspace.show(page)));
          }
        });
    workspace
        .pageProperty()
        .subscribe(
            page -> {
              if (page == waiting) {
                hide();
              }
            });
    workspace.onOpen(project -> hide());
  }
}
