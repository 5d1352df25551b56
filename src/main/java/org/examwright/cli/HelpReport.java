package org.examwright.cli;

import java.util.ArrayList;
import java.util.List;
import org.examwright.experiment.Help;
import org.examwright.experiment.Relaxation;
import org.examwright.io.json.Json;
import org.examwright.model.Words;

/** What would help a run that left faults, as {@code solve} reports it. */
record HelpReport(Help help) {
  Json json() {
    return new Json()
        .with("findings", help.findings())
        .with("longerRun", help.longerRun())
        .with("remedies", works().stream().map(HelpReport::json).toList())
        .with("inVain", help.inVain().stream().map(HelpReport::json).toList());
  }

  private static Json json(Relaxation relaxation) {
    return new Json()
        .with("kind", Words.key(relaxation.kind()))
        .with("message", relaxation.words());
  }

  private List<Relaxation> works() {
    return help.remedies().stream().map(Help.Remedy::relaxation).toList();
  }

  void print(Console console) {
    List<String> lines = new ArrayList<>();
    help.findings().forEach(finding -> lines.add(finding + "."));
    list("With any one of these, a timetable was found that breaks no rule:", works(), lines);
    list("With each of these, a short search found none:", help.inVain(), lines);
    console.section("Nothing proves the season impossible. What would help", lines);
  }

  private static void list(String heading, List<Relaxation> some, List<String> lines) {
    if (!some.isEmpty()) {
      lines.add(heading);
      some.forEach(relaxation -> lines.add("  - " + relaxation.words() + flag(relaxation)));
    }
  }

  private static String flag(Relaxation relaxation) {
    return switch (relaxation.kind()) {
      case SPLITTING -> " (--split)";
      case SECOND_SITTINGS -> " (--second-sittings)";
      case RUNNING_ON -> " (the rule may-run-on)";
      default -> "";
    };
  }
}
