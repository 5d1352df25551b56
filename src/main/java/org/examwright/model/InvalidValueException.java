package org.examwright.model;

/** A value that the model refuses. The message is fit to show to an officer. */
public class InvalidValueException extends IllegalArgumentException {
  public InvalidValueException(String message) {
    super(message);
  }
}
