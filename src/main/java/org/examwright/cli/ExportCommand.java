package org.examwright.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.examwright.experiment.Replies;
import org.examwright.io.EarlierEditions;
import org.examwright.io.export.Edition;
import org.examwright.io.export.ExportRequest;
import org.examwright.io.export.Exported;
import org.examwright.io.export.Exporter;
import org.examwright.io.export.Format;
import org.examwright.io.export.Report;
import org.examwright.io.export.Stationery;
import org.examwright.io.file.BadFileException;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.score.Score;
import org.examwright.score.Scorer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "export",
    description =
        "Write a timetable, a web site, students' lists, calendars or the papers for exam day.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  examwright export winter.json --report rooms -o doors.pdf",
      "  examwright export winter.json --report pack --day 2027-01-11 -o monday.pdf",
      "  examwright export winter.json --report calendars -o calendars",
      "  examwright export winter.json --report site --student-pages -o site",
      "  examwright export winter.json --report exams --by department -o sheets",
      "  examwright export winter.json --report changes -o changes.xlsx"
    })
final class ExportCommand implements Callable<Integer> {
  private final Console console;
  private final Interruption interruption;

  @Mixin private TimetableInput input = new TimetableInput();

  @Option(
      names = "--report",
      required = true,
      paramLabel = "NAME",
      description = "One of the reports below.")
  private String reportName = "";

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description =
          "The file to write, whose extension picks the format; for calendars, the site and --by, a folder.")
  private Path out = Path.of("");

  @Option(
      names = "--department",
      paramLabel = "NAME",
      description = "Only this department's exams.")
  private String department = "";

  @Option(
      names = "--by",
      paramLabel = "department",
      description = "Write the report once for each department, into a folder.")
  private String by = "";

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "With --by, one of the report's formats. Default: its first.")
  private String formatName = "";

  @Option(
      names = "--since",
      paramLabel = "TIMETABLE",
      description =
          "An earlier timetable: what changes are measured from, and for calendars, whose withdrawn exams are cancelled. Default: the latest edition that differs.")
  private @Nullable Path since;

  @Option(
      names = "--since-edition",
      paramLabel = "N",
      description = "The same, for one of the project's editions.")
  private @Nullable Integer sinceEdition;

  @Option(
      names = "--series",
      paramLabel = "NAME",
      description =
          "Keeps calendar events apart from those of another season with the same exam codes. Repeat it in each reissue.")
  private String series = "";

  @Option(
      names = "--day",
      paramLabel = "DATE",
      description = "Only this day, written as 2027-01-11.")
  private String day = "";

  @Option(names = "--paper", paramLabel = "SIZE", description = "a4 (the default) or letter.")
  private String paper = "";

  @Option(
      names = "--institution",
      paramLabel = "NAME",
      description = "The name at the head of each page.")
  private String institution = "";

  @Option(
      names = "--logo",
      paramLabel = "PICTURE",
      description = "A PNG or JPEG picture for the head of each page.")
  private @Nullable Path logo;

  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      description = "The time zone of calendars, such as Europe/Dublin, in place of the project's.")
  private String zone = "";

  @Option(
      names = "--seats-on-doors",
      description = "Give seats on door sheets even if that shows who has extra time.")
  private boolean seatsOnDoors;

  @Mixin private SiteOptions site = new SiteOptions();

  private volatile double done;

  ExportCommand(Console console, Interruption interruption) {
    this.console = console;
    this.interruption = interruption;
  }

  /** Picocli calls this, so that the help lists every report there is. */
  @Spec
  void listReportsIn(CommandSpec command) {
    TextTable table = new TextTable(3);
    for (Report report : Report.values()) {
      String formats =
          report.formats().stream().map(Format::extension).collect(Collectors.joining(" "));
      table.row(
          "  " + report.key(), report.isFolder() ? "a folder" : formats, report.description());
    }
    UsageMessageSpec help = command.usageMessage();
    help.footerHeading(
        "%nReports:%n" + String.join("%n", table.lines()) + "%n" + help.footerHeading());
  }

  @Override
  public Integer call() throws BadFileException {
    ExportRequest request = request();
    Exported exported;
    interruption.onInterrupt(() -> console.note("Cancelling"));
    ProgressLine line = new ProgressLine(console, () -> (int) (100 * done) + "%  Writing " + out);
    try (line) {
      exported =
          Exporter.export(
              request,
              out,
              fraction -> {
                done = fraction;
                return !interruption.happened();
              });
    } catch (CancellationException e) {
      console.note("Nothing was written");
      return ExitCode.INTERRUPTED;
    }
    console.warnAbout(out, exported.warnings());
    boolean sound = !request.report().needsTimetable() || isFeasible(request.edition());
    console.print("Wrote " + out + " (" + exported.extent() + ")");
    site.advise(request, console);
    return ExitCode.of(sound);
  }

  /** Warns if it is not. */
  private boolean isFeasible(Edition edition) {
    Score score = Scorer.score(edition.problem(), edition.timetable());
    Exporter.caution(score)
        .ifPresent(caution -> console.warn(caution + ". 'examwright check' lists them."));
    return score.feasible();
  }

  private ExportRequest request() throws BadFileException {
    Report report = report();
    Format format = format(report);
    if ((since != null || sinceEdition != null) && !report.takesEarlier(format)) {
      throw new InvalidValueException(
          (since == null ? "--since-edition" : "--since")
              + " applies only to changes, the site and calendar files");
    }
    if (!(series.isEmpty() && zone.isEmpty()) && !format.hasCalendars()) {
      throw new InvalidValueException(
          (zone.isEmpty() ? "--series" : "--zone")
              + " applies only to the site and calendar files");
    }
    if (seatsOnDoors && (report != Report.ROOMS || format != Format.PDF)) {
      throw new InvalidValueException("--seats-on-doors applies only to the report rooms as PDF");
    }
    Stationery stationery = stationery(format);
    LocalDate only = day();
    Project project = zoned(input.open(console), format);
    Edition earlier = report.takesEarlier(format) ? earlier(project) : null;
    if (report.needsEarlier() && earlier == null) {
      throw new InvalidValueException(
          "The report changes needs --since and an earlier timetable, as the project has not been published");
    }
    if (earlier != null && report.needsEarlier() && since == null) {
      console.note("These are the changes since " + earlier.name() + ".");
    }
    requireOtherThan(input.file());
    requireOtherThan(since);
    ExportRequest request =
        ExportRequest.of(project, report, format)
            .withDepartment(department)
            .withByDepartment(!by.isEmpty())
            .withSeries(series)
            .withDay(only)
            .withSeatsOnDoors(seatsOnDoors)
            .withReplies(new Replies(project.problem(), project.timetable())::all)
            .withStationery(stationery);
    return site.addTo(
        earlier == null ? request : request.withEarlier(earlier), project, input.name(), console);
  }

  private @Nullable Edition earlier(Project project) throws BadFileException {
    if (since != null && sinceEdition != null) {
      throw new InvalidValueException("--since cannot go with --since-edition");
    }
    if (since != null) {
      return console.accept(since, EarlierEditions.read(since, project.problem()));
    }
    return sinceEdition == null
        ? Edition.before(project).orElse(null)
        : Edition.of(project.edition(sinceEdition));
  }

  private Project zoned(Project project, Format format) {
    Problem problem = project.problem();
    if (zone.isEmpty()) {
      if (format.hasCalendars() && problem.examDay().zone() == null) {
        console.note(
            "The project has no time zone, and some calendar programs misread times without one. Give --zone.");
      }
      return project;
    }
    String known =
        ZoneId.getAvailableZoneIds().stream()
            .filter(zone::equalsIgnoreCase)
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidValueException(
                        "There is no time zone called " + zone + ". Write one like Europe/Dublin"));
    return project.withProblem(problem.withExamDay(problem.examDay().withZone(ZoneId.of(known))));
  }

  private @Nullable LocalDate day() {
    try {
      return day.isEmpty() ? null : LocalDate.parse(day);
    } catch (DateTimeParseException e) {
      throw new InvalidValueException("--day needs a date written as 2027-01-11, not " + day);
    }
  }

  private Stationery stationery(Format format) {
    if (!format.hasLetterhead() && (logo != null || !institution.isEmpty())) {
      throw new InvalidValueException(
          "--institution and --logo apply only to PDF files and the site");
    }
    if (format != Format.PDF && format != Format.XLSX && !paper.isEmpty()) {
      throw new InvalidValueException("--paper applies only to PDF and xlsx files");
    }
    Stationery.Paper size =
        switch (paper.toLowerCase(Locale.ROOT)) {
          case "", "a4" -> Stationery.Paper.A4;
          case "letter" -> Stationery.Paper.LETTER;
          default -> throw new InvalidValueException("--paper is a4 or letter, not " + paper);
        };
    return new Stationery(size, institution.strip(), logo);
  }

  private Report report() {
    String known =
        Arrays.stream(Report.values()).map(Report::key).collect(Collectors.joining(", "));
    return Report.ofKey(reportName)
        .orElseThrow(
            () ->
                new InvalidValueException(
                    "There is no report called " + reportName + ". There are " + known));
  }

  private Format format(Report report) throws BadFileException {
    if (!by.isEmpty() && !by.equalsIgnoreCase("department")) {
      throw new InvalidValueException("--by takes only department, not " + by);
    }
    if (!formatName.isEmpty() && by.isEmpty()) {
      throw new InvalidValueException(
          "--format applies only with --by. A file's extension picks its format");
    }
    if (report.isFolder() || !by.isEmpty()) {
      return formatInFolder(report);
    }
    String known =
        report.formats().stream()
            .map(format -> "." + format.extension())
            .collect(Collectors.joining(", "));
    return Format.of(out)
        .filter(report.formats()::contains)
        .orElseThrow(
            () ->
                new BadFileException(
                    out, "The report " + report.key() + " needs a file ending in one of " + known));
  }

  private Format formatInFolder(Report report) throws BadFileException {
    if (out.toString().isEmpty() || (Format.of(out).isPresent() && !Files.isDirectory(out))) {
      throw new BadFileException(
          out,
          by.isEmpty()
              ? "The report " + report.key() + " needs a folder, since it writes several files"
              : "--by needs a folder, since it writes a file for each department. --format picks their format");
    }
    return report.formats().stream()
        .filter(format -> formatName.isEmpty() || format.extension().equalsIgnoreCase(formatName))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidValueException(
                    "The report " + report.key() + " cannot be written as " + formatName));
  }

  private void requireOtherThan(@Nullable Path source) throws BadFileException {
    try {
      if (source != null && Files.exists(out) && Files.isSameFile(source, out)) {
        throw new BadFileException(
            out, "The report would replace a timetable that it is made from");
      }
    } catch (IOException e) {
      throw BadFileException.unwritable(out, e);
    }
  }
}
