package org.examwright.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import org.examwright.ui.workspace.Dialogs;

/**
 * Dialogs that answer from a script and record what they were asked. With no answer, they cancel.
 */
public final class ScriptedDialogs implements Dialogs {
  private final List<String> shown = new CopyOnWriteArrayList<>();
  private final Deque<String> answers = new ConcurrentLinkedDeque<>();
  private final Deque<List<Path>> files = new ConcurrentLinkedDeque<>();

  /** Queues the button to press, or the text to type. */
  public void willAnswer(String answer) {
    answers.add(answer);
  }

  /** Queues the answer to one file or folder chooser. */
  public void willPick(Path... picked) {
    files.add(List.of(picked));
  }

  /** Each message so far: its headline, text and details, a line each. */
  public List<String> shown() {
    return List.copyOf(shown);
  }

  @Override
  public void error(String headline, String message) {
    inform(headline, message, List.of());
  }

  @Override
  public void inform(String headline, String message, List<String> details) {
    shown.add((headline + "\n" + message + "\n" + String.join("\n", details)).strip());
  }

  @Override
  public Optional<String> choose(
      String headline, String message, List<String> details, List<String> choices) {
    inform(headline, message, details);
    Optional<String> answer = Optional.ofNullable(answers.poll());
    answer.ifPresent(choice -> assertThat(choices).contains(choice));
    return answer;
  }

  @Override
  public Optional<String> askText(String headline, String label, String initial) {
    return Optional.ofNullable(answers.poll());
  }

  @Override
  public Optional<Path> openFile(String title, List<FileFilter> kinds) {
    return openFiles(title, kinds).stream().findFirst();
  }

  @Override
  public List<Path> openFiles(String title, List<FileFilter> kinds) {
    return Objects.requireNonNullElse(files.poll(), List.of());
  }

  @Override
  public Optional<Path> saveFile(String title, String suggestedName, List<FileFilter> kinds) {
    return openFile(title, kinds);
  }

  @Override
  public Optional<Path> chooseFolder(String title) {
    return openFile(title, List.of());
  }
}
