package org.examwright.cli;

import java.io.IOError;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.examwright.io.file.BadFileException;
import org.examwright.model.InvalidValueException;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line: parses it, runs the command and turns every failure into an exit code. */
public final class Commands {
  /** Opens the workbench, and returns when it closes. */
  @FunctionalInterface
  public interface Window {
    void open(List<String> files) throws NoWindowException;
  }

  /** This machine cannot show a window. */
  public static final class NoWindowException extends Exception {
    public NoWindowException(String why) {
      super(
          "The window cannot open: "
              + why
              + ". For the commands that need none, run 'examwright --help'.");
    }
  }

  private Commands() {}

  /**
   * Returns the exit code.
   *
   * @param alert shows why the workbench did not open, where there is no console to say it on
   */
  public static int run(String[] args, Window window, Consumer<String> alert) {
    AtomicBoolean opening = new AtomicBoolean();
    PrintWriter out = Terminal.writer(System.out, "stdout");
    Console console =
        new Console(out, Terminal.writer(System.err, "stderr"), Terminal.showsErrors());
    int code =
        run(
            args,
            files -> {
              opening.set(true);
              window.open(files);
            },
            console);
    // A mistyped command in a script must not wait for a click, so it alerts only if nothing at all
    // takes its message, as when Windows starts a program from an icon.
    boolean unseen =
        opening.get() ? !Terminal.showsErrors() : args.length < 2 && System.err.checkError();
    if (code != ExitCode.DONE && unseen && !console.errors().isEmpty()) {
      alert.accept(console.errors());
    }
    return code;
  }

  static int run(String[] args, Window window, Console console) {
    Interruption interruption = new Interruption();
    int code = ExitCode.INTERNAL_ERROR;
    try {
      for (String arg : args) {
        Terminal.localeAdvice(arg)
            .ifPresent(
                advice -> {
                  throw new InvalidValueException(advice);
                });
      }
      code =
          commands(args, window, console, interruption)
              .setOut(console.out())
              .setErr(console.err())
              .setColorScheme(Help.defaultColorScheme(console.isLive() ? Ansi.AUTO : Ansi.OFF))
              .registerConverter(Path.class, Commands::path)
              .setExpandAtFiles(false)
              .setCaseInsensitiveEnumValuesAllowed(true)
              .setParameterExceptionHandler((failure, given) -> misused(failure, console))
              .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, console))
              .execute(args);
    } catch (OutOfMemoryError | LinkageError | IOError | InvalidValueException e) {
      code = failed(e, console);
    } finally {
      console.out().flush();
      console.err().flush();
      interruption.finish(code);
    }
    return code;
  }

  private static CommandLine commands(
      String[] args, Window window, Console console, Interruption interruption) {
    Map<String, Supplier<Object>> known = new LinkedHashMap<>();
    known.put("solve", () -> new SolveCommand(console, interruption));
    known.put("check", () -> new CheckCommand(console));
    known.put("analyse", () -> new AnalyseCommand(console));
    known.put("what-if", () -> new WhatIfCommand(console, interruption));
    known.put("rota", () -> new RotaCommand(console, interruption));
    known.put("publish", () -> new PublishCommand(console));
    known.put("import", () -> new ImportCommand(console));
    known.put("export", () -> new ExportCommand(console, interruption));
    known.put("next-season", () -> new NextSeasonCommand(console));
    known.put("bench", () -> new BenchCommand(console, interruption));
    known.put("generate", () -> new GenerateCommand(console));
    // Reading every command's annotations would slow each start.
    if (args.length == 0 || known.containsKey(args[0])) {
      known.keySet().removeIf(name -> args.length == 0 || !name.equals(args[0]));
    }
    CommandLine root = new CommandLine(new RootCommand(window));
    known.values().forEach(command -> root.addSubcommand(command.get()));
    root.addSubcommand(new CommandLine.HelpCommand());
    for (CommandLine command : root.getSubcommands().values()) {
      CommandSpec spec = command.getCommandSpec();
      if (spec.findOption("--help") == null) {
        spec.mixinStandardHelpOptions(true);
      }
      spec.versionProvider(new RootCommand.Version());
      spec.usageMessage()
          .abbreviateSynopsis(true)
          .sortOptions(false)
          .width(100)
          .longOptionsMaxWidth(28);
    }
    return root;
  }

  /**
   * Windows refuses some names outright, and others, such as {@code a:b}, only when they are used.
   */
  @SuppressWarnings("ReturnValueIgnored")
  private static Path path(String name) {
    try {
      Path path = Path.of(name);
      path.toAbsolutePath();
      return path;
    } catch (InvalidPathException | IOError e) {
      throw new TypeConversionException("this system cannot have a file called " + name);
    }
  }

  private static int misused(ParameterException failure, Console console) {
    console.error(String.valueOf(failure.getMessage()));
    if (failure instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      console.note("Did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?");
    }
    console.note(
        "Run '"
            + failure.getCommandLine().getCommandSpec().qualifiedName()
            + " --help' for how to use it.");
    return ExitCode.BAD_INPUT;
  }

  private static int failed(Throwable failure, Console console) {
    if (failure instanceof ExecutionException || failure instanceof CompletionException) {
      return failed(Objects.requireNonNull(failure.getCause()), console);
    }
    if (failure instanceof BadFileException
        || failure instanceof InvalidValueException
        || failure instanceof NoWindowException) {
      console.error(String.valueOf(failure.getMessage()));
      Terminal.localeAdvice(System.getProperty("user.dir", "")).ifPresent(console::note);
      return ExitCode.BAD_INPUT;
    }
    if (failure instanceof IOError && failure.getCause() instanceof IOException cause) {
      console.error("A file's name cannot be used: " + cause.getMessage());
      return ExitCode.BAD_INPUT;
    }
    if (failure instanceof OutOfMemoryError) {
      console.error(
          "The problem needs more memory than Java was given. Set JAVA_TOOL_OPTIONS=-Xmx4g, or more.");
      return ExitCode.BAD_INPUT;
    }
    console.bug(failure);
    return ExitCode.INTERNAL_ERROR;
  }
}
