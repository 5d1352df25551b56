package org.examwright.ui.workspace;

import java.util.Objects;
import java.util.function.Consumer;
import org.examwright.io.file.BadFileException;
import org.examwright.model.InvalidValueException;

/** Tells the officer why something could not be done. */
public final class Failures {
  private Failures() {}

  /** Bad files and values get their own message; anything else is an unexpected error. */
  public static Consumer<Exception> reportedAs(String headline, Dialogs dialogs) {
    return failure -> {
      if (failure instanceof BadFileException || failure instanceof InvalidValueException) {
        dialogs.error(headline, Objects.toString(failure.getMessage(), ""));
      } else {
        Background.unexpected(failure);
      }
    };
  }
}
