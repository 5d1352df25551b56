package org.examwright.ui.publish;

import java.time.InstantSource;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.binding.BooleanExpression;
import javafx.scene.control.MenuItem;
import javafx.util.Duration;
import org.examwright.ui.common.Command;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;

/** The commands that publish an edition and freeze the past. */
public final class PublishControls {
  private static final Duration TICK = Duration.seconds(30);

  private final Workspace workspace;
  private final FrozenPastViewModel past;
  private final Command publish;

  /**
   * @param save keeps a new edition safe, since what has gone out cannot be made again
   */
  public PublishControls(Services services, Runnable save) {
    workspace = services.workspace();
    past = new FrozenPastViewModel(services, InstantSource.system());
    PublishViewModel model = new PublishViewModel(services, InstantSource.system());
    Runnable ask =
        () ->
            model.review(
                review ->
                    new PublishDialog(
                            review, (status, note) -> model.publish(review, status, note), save)
                        .show());
    BooleanExpression empty =
        BooleanExpression.booleanExpression(
            workspace.projectProperty().map(project -> project.timetable().placements().isEmpty()));
    publish =
        Command.of(Texts.get("publish.menu"), ask).unless(empty.or(workspace.solvingProperty()));

    Timeline clock = new Timeline(new KeyFrame(TICK, event -> past.tick()));
    clock.setCycleCount(Animation.INDEFINITE);
    workspace
        .sinceEditionProperty()
        .subscribe(
            since -> {
              if (since.isPresent()) {
                clock.play();
              } else {
                clock.stop();
              }
            });
  }

  public Command publish() {
    return publish;
  }

  public FrozenPastViewModel past() {
    return past;
  }

  public void editPast() {
    new FrozenPastDialog(past).show();
  }

  /** Hidden until there is an edition. */
  public MenuItem freezeItem() {
    MenuItem item =
        Command.of(Texts.get("publish.freeze-menu"), this::editPast)
            .unless(workspace.solvingProperty())
            .item();
    item.visibleProperty().bind(workspace.sinceEditionProperty().map(Optional::isPresent));
    return item;
  }
}
