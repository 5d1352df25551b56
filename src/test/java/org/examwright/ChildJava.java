package org.examwright;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A second Java process on the tests' class path, with no display. */
public final class ChildJava {
  private ChildJava() {}

  public static ProcessBuilder of(Class<?> main, String... args) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
    command.addAll(List.of(args));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().remove("DISPLAY");
    return builder;
  }
}
