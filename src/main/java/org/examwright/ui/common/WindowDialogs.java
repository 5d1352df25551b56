package org.examwright.ui.common;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextInputDialog;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Dialogs;
import org.jspecify.annotations.Nullable;

/** Real dialogs, over the window in front. */
public final class WindowDialogs implements Dialogs {
  private @Nullable Path lastFolder;

  @Override
  public void error(String headline, String message) {
    alert(Alert.AlertType.ERROR, headline, message, List.of()).showAndWait();
  }

  @Override
  public void inform(String headline, String message, List<String> details) {
    alert(Alert.AlertType.INFORMATION, headline, message, details).showAndWait();
  }

  @Override
  public Optional<String> choose(
      String headline, String message, List<String> details, List<String> choices) {
    Alert alert = alert(Alert.AlertType.CONFIRMATION, headline, message, details);
    List<ButtonType> buttons = new ArrayList<>();
    for (String choice : choices) {
      buttons.add(
          new ButtonType(
              choice,
              buttons.isEmpty() ? ButtonBar.ButtonData.OK_DONE : ButtonBar.ButtonData.OTHER));
    }
    buttons.add(new ButtonType(Texts.get("common.cancel"), ButtonBar.ButtonData.CANCEL_CLOSE));
    alert.getButtonTypes().setAll(buttons);
    buttons.forEach(
        button ->
            ButtonBar.setButtonUniformSize(alert.getDialogPane().lookupButton(button), false));
    return alert.showAndWait().map(ButtonType::getText).filter(choices::contains);
  }

  private static Alert alert(
      Alert.AlertType type, String headline, String message, List<String> details) {
    Alert alert = new Alert(type);
    alert.setTitle("Examwright");
    alert.setHeaderText(headline);
    Label text = new Label(message);
    text.setWrapText(true);
    text.setMinHeight(Region.USE_PREF_SIZE);
    VBox content = new VBox(12, text);
    content.setPrefWidth(details.isEmpty() ? 480 : 640);
    if (!details.isEmpty()) {
      TextArea list = new TextArea(String.join("\n", details));
      list.setEditable(false);
      list.setWrapText(true);
      list.setAccessibleText(Texts.get("common.details"));
      list.setPrefRowCount(Math.min(12, details.size() + 2));
      VBox.setVgrow(list, Priority.ALWAYS);
      content.getChildren().add(list);
      alert.setResizable(true);
    }
    alert.getDialogPane().setContent(content);
    Theme.style(alert);
    return alert;
  }

  @Override
  public Optional<String> askText(String headline, String label, String initial) {
    TextInputDialog dialog = new TextInputDialog(initial);
    dialog.setTitle("Examwright");
    dialog.setHeaderText(headline);
    dialog.setContentText(label);
    dialog.setGraphic(null);
    dialog.getEditor().setAccessibleText(label);
    dialog.getEditor().setPrefColumnCount(24);
    Theme.style(dialog);
    return dialog.showAndWait();
  }

  @Override
  public void startBeside(Path file) {
    lastFolder = file.toAbsolutePath().getParent();
  }

  @Override
  public Optional<Path> openFile(String title, List<FileFilter> kinds) {
    return remembered(chooser(title, kinds).showOpenDialog(owner()));
  }

  @Override
  public List<Path> openFiles(String title, List<FileFilter> kinds) {
    List<File> files = chooser(title, kinds).showOpenMultipleDialog(owner());
    return files == null
        ? List.of()
        : files.stream().flatMap(file -> remembered(file).stream()).toList();
  }

  @Override
  public Optional<Path> saveFile(String title, String suggestedName, List<FileFilter> kinds) {
    FileChooser chooser = chooser(title, kinds);
    chooser.setInitialFileName(suggestedName.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "-"));
    Optional<Path> chosen = remembered(chooser.showSaveDialog(owner()));
    if (chosen.isEmpty()
        || kinds.isEmpty()
        || kinds.stream().anyMatch(kind -> kind.includes(chosen.get()))) {
      return chosen;
    }
    // GTK's chooser adds no extension, and so has not asked about the file that we will write.
    int kind =
        Math.max(0, chooser.getExtensionFilters().indexOf(chooser.getSelectedExtensionFilter()));
    Path file = Path.of(chosen.get() + "." + kinds.get(kind).extensions().get(0));
    boolean agreed =
        !Files.exists(file)
            || confirm(
                Texts.get("common.replace-question", file.getFileName()),
                Texts.get("common.file-exists"),
                Texts.get("common.replace"));
    return agreed ? Optional.of(file) : Optional.empty();
  }

  @Override
  public Optional<Path> chooseFolder(String title) {
    DirectoryChooser chooser = new DirectoryChooser();
    chooser.setTitle(title);
    chooser.setInitialDirectory(startFolder());
    return remembered(chooser.showDialog(owner()));
  }

  private FileChooser chooser(String title, List<FileFilter> kinds) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    chooser.setInitialDirectory(startFolder());
    for (FileFilter kind : kinds) {
      List<String> patterns = kind.extensions().stream().map(end -> "*." + end).toList();
      chooser
          .getExtensionFilters()
          .add(new FileChooser.ExtensionFilter(kind.description(), patterns));
    }
    return chooser;
  }

  /** Without one, GTK starts at its list of recent files, which is empty for a new user. */
  private @Nullable File startFolder() {
    return Stream.of(lastFolder, Path.of(System.getProperty("user.home")))
        .filter(folder -> folder != null && Files.isDirectory(folder))
        .map(Path::toFile)
        .findFirst()
        .orElse(null);
  }

  private Optional<Path> remembered(@Nullable File file) {
    Optional<Path> path = Optional.ofNullable(file).map(File::toPath);
    path.ifPresent(this::startBeside);
    return path;
  }

  private static @Nullable Window owner() {
    return Theme.frontWindow().orElse(null);
  }
}
