package org.examwright.ui.tables.rules;

import java.util.List;
import java.util.stream.Stream;
import org.examwright.experiment.Replies;
import org.examwright.io.lists.Requests;
import org.examwright.model.Project;
import org.examwright.model.Rule;
import org.examwright.model.Words;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Workspace;

/** The changes to the rules that are made outside their table, each one named undo step. */
record RuleEdits(Workspace workspace) {
  /** Throws {@link InvalidValueException} if it contradicts the others. */
  void add(Rule rule) {
    List<Rule> rules =
        Stream.concat(workspace.problem().rules().stream(), Stream.of(rule)).toList();
    workspace.edit(
        Texts.get("rules.sheet.add"),
        project -> RuleSheet.checked(project, project.problem().withRules(rules)));
    workspace.say(Texts.get("rules.added", Words.rule(rule, workspace.problem())));
  }

  /**
   * Makes the request a must, with the moves that its reason tells of. It refuses as {@link #add}
   * does.
   */
  void grant(Replies.Answer answer) {
    Rule request = answer.reply().request();
    workspace.edit(
        Texts.get("rules.requests.grant-step", request.from()),
        project -> {
          Project granted =
              RuleSheet.checked(project, Replies.granting(project.problem(), request));
          return answer
              .way()
              .map(way -> granted.withTimetable(way.fittedTo(granted.problem())))
              .orElse(granted);
        });
    workspace.say(
        answer.reply().met() || answer.way().isPresent()
            ? Texts.get("rules.requests.granted")
            : Texts.get("rules.requests.granted-unmet"));
  }

  void decline(Rule request) {
    Rule declined =
        request
            .withWeight(request.isMust() ? Requests.WEIGHT : request.weight())
            .withDeclined(true);
    workspace.editProblem(
        Texts.get("rules.requests.decline-step", request.from()),
        problem ->
            problem.withRules(
                problem.rules().stream()
                    .map(rule -> rule.equals(request) ? declined : rule)
                    .toList()));
  }
}
