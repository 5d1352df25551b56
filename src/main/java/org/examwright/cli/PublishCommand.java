package org.examwright.cli;

import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.examwright.io.FileKind;
import org.examwright.io.ProjectFiles;
import org.examwright.io.export.Exporter;
import org.examwright.io.export.PublishWarnings;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.WatchedFile;
import org.examwright.io.json.Json;
import org.examwright.model.Project;
import org.examwright.model.PublishedEdition;
import org.examwright.score.Score;
import org.examwright.score.Scorer;
import org.examwright.score.hardship.Impact;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "publish",
    description = {
      "Keep the timetable in the project as a numbered edition.",
      "Later runs then change little of it, and 'export --report changes' lists whom to tell."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  examwright publish winter.json --as draft --note \"For departments\"",
      "  examwright publish winter.json --as final"
    })
final class PublishCommand implements Callable<Integer> {
  private static final int MOST_FAULTS = 20;

  private final Console console;

  @Parameters(paramLabel = "PROJECT", description = "A project .json that has a timetable.")
  private Path input = Path.of("");

  @Option(names = "--as", required = true, paramLabel = "KIND", description = "draft or final.")
  private PublishedEdition.Status status = PublishedEdition.Status.DRAFT;

  @Option(names = "--note", paramLabel = "TEXT", description = "Kept with the edition.")
  private String note = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "The project .json to write. Default: PROJECT itself.")
  private @Nullable Path output;

  @Option(names = "--anyway", description = "Publish even if a hard rule is broken.")
  private boolean anyway;

  @Mixin private NowOption now = new NowOption();

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  PublishCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws BadFileException {
    Path out = output == null ? input : output;
    if (FileKind.of(out) != FileKind.PROJECT) {
      throw new BadFileException(
          out, "Editions are kept in a project, so the file must end in .json");
    }
    WatchedFile target = WatchedFile.of(out);
    Project project = now.applyTo(Inputs.project(input.toString(), console));
    if (project.timetable().placements().isEmpty()) {
      throw new BadFileException(
          input, "No exam is placed yet. 'examwright solve' builds a timetable");
    }
    Project published =
        project.publishing(status, note.strip(), Instant.now().truncatedTo(ChronoUnit.SECONDS));
    Score score = Scorer.score(published.problem(), published.timetable());
    List<String> faults =
        score.hardViolations().stream()
            .map(fault -> fault.message(published.problem(), published.timetable()))
            .toList();
    if (!faults.isEmpty() && !anyway) {
      refuse(faults);
      return ExitCode.of(false);
    }
    Exporter.caution(score).ifPresent(console::warn);
    PublishWarnings.of(published.problem(), published.timetable(), score).forEach(console::warn);
    ProjectFiles.write(target, published);
    report(project, published, faults, out);
    return ExitCode.DONE;
  }

  private void refuse(List<String> faults) {
    console.error("Not published, as the timetable breaks hard rules. Mend it, or give --anyway.");
    if (json) {
      console.print(new Json().with("edition", null).with("faults", faults).text());
    } else {
      console.section("What is broken", Console.shortened(faults, MOST_FAULTS));
    }
  }

  private void report(Project before, Project published, List<String> faults, Path out) {
    PublishedEdition edition = published.latestEdition().orElseThrow();
    Optional<ImpactReport> impact =
        before
            .latestEdition()
            .map(
                last ->
                    new ImpactReport(Impact.of(last.changesIn(edition.sittings())), last.name()));
    if (json) {
      console.print(
          new Json()
              .with("edition", edition.number())
              .with("as", status)
              .with("faults", faults)
              .with("changed", impact.map(ImpactReport::json).orElse(null))
              .text());
      return;
    }
    console.print("Published " + edition.name() + " in " + out + ".");
    impact.ifPresent(report -> report.print(console));
    if (impact.filter(report -> !report.impact().changes().affectsNobody()).isPresent()) {
      console.print("");
      console.print("'examwright export --report changes' lists whom to tell.");
    }
  }
}
