package org.examwright.ui.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javafx.animation.PauseTransition;
import javafx.util.Duration;
import org.examwright.io.ProjectFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.WatchedFile;
import org.examwright.model.Project;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Services;
import org.jspecify.annotations.Nullable;

/** Keeps a copy of unsaved work, and offers back what a crash left. */
public final class Autosave {
  private static final Duration DELAY = Duration.seconds(2);
  private static final String RECOVER = Texts.get("project.recover");
  private static final String DISCARD = Texts.get("project.discard");

  private record Found(
      RecoverySlot slot, Project project, Optional<WatchedFile> origin, Instant saved) {}

  private final Services services;
  private final ProjectViewModel files;
  private final Path folder;
  private final SerialJobs disk;
  private final PauseTransition pause = new PauseTransition(DELAY);
  private final Set<Path> passedOver = ConcurrentHashMap.newKeySet();
  private volatile @Nullable RecoverySlot slot;
  private boolean closed;
  private boolean warned;

  public Autosave(Services services, ProjectViewModel files, Path settingsFolder) {
    this.services = services;
    this.files = files;
    folder = settingsFolder.resolve("recovery");
    disk = new SerialJobs(services.background());
    pause.setOnFinished(event -> now());
    // Not playFromStart: a stream of edits must not put the autosave off for ever.
    services.workspace().projectProperty().addListener((property, was, project) -> pause.play());
    files.unsavedProperty().addListener((property, was, unsaved) -> pause.play());
  }

  /** Writes the copy without waiting for the next pause, or removes it if nothing is unsaved. */
  void now() {
    if (closed) {
      return;
    }
    Project project = services.workspace().project();
    Optional<WatchedFile> origin = files.file();
    boolean unsaved = files.unsavedProperty().get();
    disk.run(() -> unsaved ? write(project, origin) : remove(), done -> warned = false, this::warn);
  }

  private boolean write(Project project, Optional<WatchedFile> origin)
      throws IOException, BadFileException {
    RecoverySlot own = slot;
    if (own == null) {
      own = RecoverySlot.create(folder);
      slot = own;
    }
    own.write(project, origin);
    return true;
  }

  private boolean remove() throws IOException {
    RecoverySlot own = slot;
    slot = null;
    if (own != null) {
      own.delete();
    }
    return true;
  }

  private void warn(Exception failure) {
    if (!warned) {
      warned = true;
      services
          .dialogs()
          .error(
              Texts.get("project.no-autosave"),
              Texts.get("project.no-autosave-why", String.valueOf(failure.getMessage())));
    }
  }

  /** Removes the copy for good, when the window closes in the ordinary way. */
  public void close(Runnable then) {
    closed = true;
    pause.stop();
    disk.run(this::remove, done -> then.run(), failure -> then.run());
  }

  /** Offers each abandoned autosave until one is taken; if none is, does {@code otherwise}. */
  public void offerRecovery(Runnable otherwise) {
    disk.run(
        this::find,
        found -> found.ifPresentOrElse(one -> offer(one, otherwise), otherwise),
        failure -> {
          services
              .dialogs()
              .error(
                  Texts.get("project.not-recovered"), Objects.toString(failure.getMessage(), ""));
          otherwise.run();
        });
  }

  private Optional<Found> find() throws IOException, BadFileException {
    Optional<RecoverySlot> claimed = RecoverySlot.claimAbandoned(folder, passedOver);
    if (claimed.isEmpty()) {
      return Optional.empty();
    }
    RecoverySlot left = claimed.get();
    Path file = left.projectFile();
    passedOver.add(file);
    try {
      return Optional.of(
          new Found(
              left,
              ProjectFiles.open(file).value(),
              left.origin(),
              Files.getLastModifiedTime(file).toInstant()));
    } catch (BadFileException e) {
      // Set aside, so that it is neither lost nor complained of at every launch.
      Path aside = Files.move(file, Path.of(file + ".damaged"));
      left.delete();
      throw new BadFileException(aside, e.reason());
    }
  }

  private void offer(Found found, Runnable otherwise) {
    String when =
        DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
            .withZone(ZoneId.systemDefault())
            .format(found.saved());
    String choice =
        services
            .dialogs()
            .choose(
                Texts.get("project.offer-recovery", found.project().name()),
                Texts.get("project.offer-recovery-why", when),
                List.of(),
                List.of(RECOVER, DISCARD))
            .orElse("");
    if (choice.equals(RECOVER)) {
      files.showRecovered(found.project(), found.origin());
    }
    disk.run(
        () -> settle(found.slot(), choice),
        done -> {
          if (!choice.equals(RECOVER)) {
            offerRecovery(otherwise);
          }
        },
        this::warn);
  }

  private boolean settle(RecoverySlot left, String choice) throws IOException {
    if (choice.equals(RECOVER)) {
      remove();
      slot = left;
    } else if (choice.equals(DISCARD)) {
      left.delete();
    } else {
      left.release();
    }
    return true;
  }
}
