package org.examwright.ui.tables.rules;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.examwright.experiment.Replies;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.Timetable;
import org.examwright.ui.tables.form.TypedText;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Dialogs;
import org.examwright.ui.workspace.Latest;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;

/**
 * The requests with their replies, found off the window's thread and only while they are on show.
 */
final class RequestsViewModel {

  /** Whether the Rules page shows the requests in place of its table. */
  final BooleanProperty open = new SimpleBooleanProperty();

  private final Workspace workspace;
  private final Dialogs dialogs;
  private final Latest<List<Replies.Answer>> answering;
  private final ReadOnlyObjectWrapper<Optional<List<Replies.Answer>>> answers =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private Replies replies = new Replies(Problem.EMPTY, Timetable.EMPTY);

  RequestsViewModel(Services services) {
    workspace = services.workspace();
    dialogs = services.dialogs();
    answering = new Latest<>(services.background(), found -> answers.set(Optional.of(found)));
    Stream.of(workspace.projectProperty(), workspace.pageProperty(), open)
        .forEach(source -> source.subscribe(this::ask));
  }

  /** Empty while the reasons are being sought. */
  ReadOnlyObjectProperty<Optional<List<Replies.Answer>>> answersProperty() {
    return answers.getReadOnlyProperty();
  }

  long count() {
    return workspace.problem().rules().stream().filter(Rule::isRequest).distinct().count();
  }

  static boolean canGrant(Replies.Answer answer) {
    return !answer.impossible() && (!answer.reply().request().isMust() || answer.way().isPresent());
  }

  static boolean canDecline(Rule request) {
    return request.kind().takesWeight() && !request.isDeclined();
  }

  void grant(Replies.Answer answer) {
    try {
      new RuleEdits(workspace).grant(answer);
    } catch (InvalidValueException e) {
      dialogs.error(Texts.get("rules.requests.not-granted"), TypedText.reason(e));
    }
  }

  void decline(Rule request) {
    new RuleEdits(workspace).decline(request);
  }

  private void ask() {
    if (count() == 0) {
      open.set(false);
    }
    Replies wanted = replies.about(workspace.problem(), workspace.timetable());
    if (open.get() && workspace.pageProperty().get() == Page.RULES && !wanted.equals(replies)) {
      replies.stop();
      replies = wanted;
      answers.set(Optional.empty());
      answering.request(replies::run);
    }
  }
}
