package org.examwright.ui.publish;

import java.time.InstantSource;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.examwright.io.export.PublishWarnings;
import org.examwright.model.Project;
import org.examwright.model.PublishedEdition;
import org.examwright.model.Words;
import org.examwright.score.Score;
import org.examwright.score.Scorer;
import org.examwright.score.hardship.Impact;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;

/** Keeps the timetable as the next edition, once the officer has seen what is against it. */
final class PublishViewModel {
  private static final int MOST_FAULTS = 50;

  /**
   * What to know before publishing.
   *
   * @param difference from the latest edition, as a sentence; empty if there is none yet
   * @param editions a line for each, newest first
   */
  record Review(
      int number,
      PublishedEdition.Status usual,
      String difference,
      List<String> warnings,
      List<String> faults,
      List<String> editions) {}

  private final Services services;
  private final Workspace workspace;
  private final InstantSource clock;

  PublishViewModel(Services services, InstantSource clock) {
    this.services = services;
    this.clock = clock;
    workspace = services.workspace();
  }

  /** Scores afresh, since the workspace's score may trail the timetable. */
  void review(Consumer<Review> done) {
    Project project = workspace.project();
    services.background().run(() -> reviewOf(project), done, Background::unexpected);
  }

  private static Review reviewOf(Project project) {
    Score score = Scorer.score(project.problem(), project.timetable());
    return new Review(
        project.editions().size() + 1,
        project.editions().isEmpty()
            ? PublishedEdition.Status.DRAFT
            : PublishedEdition.Status.FINAL,
        project
            .latestEdition()
            .map(
                last ->
                    Texts.get(
                        "publish.since",
                        last.name(),
                        Impact.who(last.changesIn(project.sittings()))))
            .orElse(""),
        PublishWarnings.of(project.problem(), project.timetable(), score),
        score.hardViolations().stream()
            .limit(MOST_FAULTS)
            .map(fault -> fault.message(project.problem(), project.timetable()))
            .toList(),
        project.editions().stream()
            .sorted(Comparator.comparingInt(PublishedEdition::number).reversed())
            .map(PublishViewModel::line)
            .toList());
  }

  private static String line(PublishedEdition edition) {
    String when =
        Words.moment(LocalDateTime.ofInstant(edition.published(), ZoneId.systemDefault()));
    return edition.name() + ", " + when + (edition.note().isEmpty() ? "" : ": " + edition.note());
  }

  /** Returns false if the officer thinks better of publishing a hard fault. */
  boolean publish(Review review, PublishedEdition.Status status, String note) {
    if (!review.faults().isEmpty()
        && services
            .dialogs()
            .choose(
                Texts.get("publish.broken"),
                Texts.get("publish.broken-advice"),
                review.faults(),
                List.of(Texts.get("publish.anyway")))
            .isEmpty()) {
      return false;
    }
    Project published =
        workspace
            .project()
            .publishing(status, note.strip(), clock.instant().truncatedTo(ChronoUnit.SECONDS));
    String name = published.latestEdition().orElseThrow().name();
    workspace.edit(Texts.get("publish.step", name), project -> published);
    workspace.baselineProperty().set(Optional.empty());
    workspace.say(Texts.get("publish.published", name));
    return true;
  }
}
