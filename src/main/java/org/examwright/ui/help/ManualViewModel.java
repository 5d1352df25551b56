package org.examwright.ui.help;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.examwright.ui.workspace.Signal;

/** Where the reader is in the manual, how they got there, and what they are searching for. */
final class ManualViewModel {
  final StringProperty search = new SimpleStringProperty("");

  /** Those that mention what is sought. */
  final ObjectProperty<List<Chapter>> chapters =
      new SimpleObjectProperty<>(List.of(Chapter.values()));

  final BooleanProperty canGoBack = new SimpleBooleanProperty();

  /** Each place to show, or to show again with other passages marked. */
  final Signal<Bookmark> shown = new Signal<>();

  private final Deque<Bookmark> trail = new ArrayDeque<>();

  ManualViewModel() {
    search.addListener((property, was, now) -> find());
  }

  String sought() {
    return search.get().strip();
  }

  /** Goes to a place, whatever was being searched for. */
  void open(Bookmark place) {
    trail.push(place);
    if (search.get().isEmpty()) {
      show();
    } else {
      search.set("");
    }
  }

  /** Goes to a chapter of the list, and goes on searching. */
  void choose(Chapter chapter) {
    if (current().filter(chapter::equals).isEmpty()) {
      trail.push(Bookmark.top(chapter));
      show();
    }
  }

  void goBack() {
    trail.pop();
    open(trail.pop());
  }

  private Optional<Chapter> current() {
    return Optional.ofNullable(trail.peek()).map(Bookmark::chapter);
  }

  private void find() {
    chapters.set(Stream.of(Chapter.values()).filter(this::mentionsSought).toList());
    if (current().filter(chapters.get()::contains).isPresent()) {
      show();
    } else {
      chapters.get().stream().findFirst().ifPresent(this::choose);
    }
  }

  private boolean mentionsSought(Chapter chapter) {
    return sought().isEmpty()
        || Markdown.blocks(chapter).stream().anyMatch(block -> Markdown.mentions(block, sought()));
  }

  private void show() {
    canGoBack.set(trail.size() > 1);
    shown.send(trail.element());
  }
}
