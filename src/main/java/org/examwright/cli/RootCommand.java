package org.examwright.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "examwright",
    mixinStandardHelpOptions = true,
    versionProvider = RootCommand.Version.class,
    usageHelpWidth = 100,
    customSynopsis = {"examwright [FILE]", "       examwright COMMAND [OPTIONS]"},
    description = "%nBuilds exam timetables. Without a command, opens the workbench.%n",
    commandListHeading = "%nCommands:%n",
    footerHeading = "%nExamples:%n",
    footer = {
      "  examwright solve sample:college --time 5 -o college.json",
      "  examwright check college.json",
      "  examwright export college.json --report timetable -o college.pdf",
      "  examwright solve --help",
      "",
      "Exit codes: 0 done; 1 a hard rule is broken, or the problem is impossible; 2 bad input."
    })
final class RootCommand implements Callable<Integer> {
  private final Commands.Window window;

  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      arity = "0..*",
      description = "A project, an ITC 2007 .exam file or a Toronto .stu file to open.")
  private List<Path> files = new ArrayList<>();

  RootCommand(Commands.Window window) {
    this.window = window;
  }

  @Override
  public Integer call() throws Commands.NoWindowException {
    if (!files.isEmpty() && !Files.exists(files.get(0))) {
      throw misuse("There is no command or file called " + files.get(0));
    }
    if (files.size() > 1) {
      throw misuse("The workbench opens one file at a time");
    }
    window.open(files.stream().map(Path::toString).toList());
    return ExitCode.DONE;
  }

  private ParameterException misuse(String message) {
    return new ParameterException(Objects.requireNonNull(spec).commandLine(), message);
  }

  /** The version in the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = RootCommand.class.getPackage().getImplementationVersion();
      return new String[] {
        "Examwright " + Objects.requireNonNullElse(version, "(development build)")
      };
    }
  }
}
