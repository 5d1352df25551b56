package org.examwright.ui.project;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.examwright.io.export.Stationery;
import org.examwright.io.file.AtomicFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Words;

/**
 * What is remembered between launches. Each change is made to the file as it is then, so two
 * windows do not undo each other. A damaged file gives the defaults.
 */
public final class Preferences {
  private static final Logger LOG = Logger.getLogger(Preferences.class.getName());
  private static final int MOST_RECENT = 8;
  private static final String DARK = "dark";
  private static final String PAPER = "paper";
  private static final String INSTITUTION = "institution";
  private static final String LOGO = "logo";
  private static final String STUDENT_PAGES = "student-pages";
  private static final Set<String> LETTER_COUNTRIES =
      Set.of("US", "CA", "MX", "PH", "CL", "CO", "VE", "PR");
  private static final String LAYOUT = "layout";
  private static final String RECENT = "recent.";

  private final Path folder;
  private final Path file;
  private final ReadOnlyObjectWrapper<List<Path>> recent = new ReadOnlyObjectWrapper<>(List.of());

  public Preferences(Path folder) {
    this.folder = folder;
    file = folder.resolve("preferences.properties");
    recent.set(recentIn(read()));
  }

  public boolean dark() {
    return Boolean.parseBoolean(read().getProperty(DARK));
  }

  public void setDark(boolean dark) {
    change(stored -> stored.setProperty(DARK, Boolean.toString(dark)));
  }

  /** Until the officer chooses, the paper is that of the computer's country. */
  public Stationery stationery() {
    Properties stored = read();
    boolean usual =
        LETTER_COUNTRIES.contains(Locale.getDefault(Locale.Category.FORMAT).getCountry());
    boolean letter =
        stored.containsKey(PAPER)
            ? stored.getProperty(PAPER).equals(Words.key(Stationery.Paper.LETTER))
            : usual;
    String logo = stored.getProperty(LOGO, "");
    Path picture;
    try {
      picture = logo.isEmpty() ? null : Path.of(logo);
    } catch (InvalidPathException e) {
      picture = null;
    }
    return new Stationery(
        letter ? Stationery.Paper.LETTER : Stationery.Paper.A4,
        stored.getProperty(INSTITUTION, ""),
        picture);
  }

  public void setStationery(Stationery stationery) {
    Path logo = stationery.logo();
    change(
        stored -> {
          stored.setProperty(PAPER, Words.key(stationery.paper()));
          stored.setProperty(INSTITUTION, stationery.institution());
          stored.setProperty(LOGO, logo == null ? "" : logo.toAbsolutePath().toString());
        });
  }

  /** Present if the site has students' pages, and then its address, which may be blank. */
  public Optional<String> studentPages() {
    return Optional.ofNullable(read().getProperty(STUDENT_PAGES));
  }

  public void setStudentPages(Optional<String> address) {
    change(stored -> stored.compute(STUDENT_PAGES, (key, old) -> address.orElse(null)));
  }

  public Optional<WindowLayout> layout() {
    try {
      double[] parts =
          Arrays.stream(read().getProperty(LAYOUT, "").split(" ", -1))
              .mapToDouble(Double::parseDouble)
              .filter(Double::isFinite)
              .toArray();
      return parts.length == 6
          ? Optional.of(
              new WindowLayout(parts[0], parts[1], parts[2], parts[3], parts[4] > 0, parts[5]))
          : Optional.empty();
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  public void setLayout(WindowLayout layout) {
    String text =
        Stream.of(
                layout.x(),
                layout.y(),
                layout.width(),
                layout.height(),
                layout.maximised() ? 1.0 : 0.0,
                layout.divider())
            .map(String::valueOf)
            .collect(Collectors.joining(" "));
    change(stored -> stored.setProperty(LAYOUT, text));
  }

  /** The files last opened or saved, newest first. */
  public ReadOnlyObjectProperty<List<Path>> recentProperty() {
    return recent.getReadOnlyProperty();
  }

  void remember(Path opened) {
    changeRecent(files -> Stream.concat(Stream.of(opened.toAbsolutePath().normalize()), files));
  }

  void forget(Path gone) {
    changeRecent(files -> files.filter(other -> !other.equals(gone)));
  }

  public void forgetRecent() {
    changeRecent(files -> Stream.empty());
  }

  private void changeRecent(UnaryOperator<Stream<Path>> change) {
    change(
        stored -> {
          List<Path> files =
              change.apply(recentIn(stored).stream()).distinct().limit(MOST_RECENT).toList();
          stored.keySet().removeIf(key -> key.toString().startsWith(RECENT));
          IntStream.range(0, files.size())
              .forEach(i -> stored.setProperty(RECENT + i, files.get(i).toString()));
          recent.set(files);
        });
  }

  private static List<Path> recentIn(Properties stored) {
    try {
      return IntStream.range(0, MOST_RECENT)
          .mapToObj(i -> stored.getProperty(RECENT + i, ""))
          .filter(name -> !name.isEmpty())
          .map(Path::of)
          .toList();
    } catch (InvalidPathException e) {
      return List.of();
    }
  }

  private Properties read() {
    Properties stored = new Properties();
    try {
      stored.load(new StringReader(Files.readString(file)));
    } catch (IOException | IllegalArgumentException e) {
      LOG.log(Level.FINE, "Using the default preferences", e);
    }
    return stored;
  }

  private void change(Consumer<Properties> change) {
    Properties stored = read();
    change.accept(stored);
    try {
      StringWriter text = new StringWriter();
      stored.store(text, "Examwright");
      SettingsFolder.createPrivate(folder);
      AtomicFiles.write(file, text.toString());
    } catch (IOException | BadFileException e) {
      LOG.warning("The preferences were not saved: " + e.getMessage());
    }
  }
}
