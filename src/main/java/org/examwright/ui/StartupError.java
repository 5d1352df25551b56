package org.examwright.ui;

import java.awt.AWTError;
import java.awt.HeadlessException;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.UIManager;

/** Says why the workbench did not open. It uses Swing, since JavaFX may be what failed. */
public final class StartupError {
  private StartupError() {}

  /** Returns when the message is dismissed, or at once if there is no screen to show it on. */
  public static void show(String message) {
    System.setProperty("java.awt.headless", "false");
    try {
      System.setProperty("swing.defaultlaf", UIManager.getSystemLookAndFeelClassName());
      JTextArea text = new JTextArea(message.strip(), 8, 60);
      text.setEditable(false);
      text.setLineWrap(true);
      text.setWrapStyleWord(true);
      text.setFont(UIManager.getFont("Label.font"));
      JOptionPane.showMessageDialog(
          null, new JScrollPane(text), "Examwright", JOptionPane.ERROR_MESSAGE);
    } catch (HeadlessException | AWTError | LinkageError noScreen) {
      // The message has gone to standard error too.
    }
  }
}
