package org.examwright.io.file;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A stack trace that is safe to send to anyone. A message may quote a student's arrangements, so
 * only those that Java writes for itself are kept.
 */
public final class ErrorDetails {
  private static final int DEEPEST_CAUSE = 10;

  private ErrorDetails() {}

  public static String of(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(DEEPEST_CAUSE)
        .map(ErrorDetails::trace)
        .collect(Collectors.joining("Caused by: "));
  }

  private static String trace(Throwable failure) {
    boolean impersonal =
        failure instanceof VirtualMachineError
            || failure instanceof LinkageError
            || failure instanceof ArrayIndexOutOfBoundsException
            || failure instanceof ClassCastException;
    return Stream.of(failure.getStackTrace())
        .map(frame -> "\tat " + frame + "\n")
        .collect(
            Collectors.joining(
                "", (impersonal ? failure.toString() : failure.getClass().getName()) + "\n", ""));
  }
}
