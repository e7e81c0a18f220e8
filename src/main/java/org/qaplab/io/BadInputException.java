package org.qaplab.io;

/** A fault in what the user gave. The message names the cause and needs no stack trace. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }

  public static BadInputException at(Object file, long line, String cause) {
    return new BadInputException(file + ", line " + line + ": " + cause);
  }

  /** The same fault, with the place it was found in front. */
  public BadInputException in(Object place) {
    return new BadInputException(place + ": " + getMessage(), this);
  }
}
