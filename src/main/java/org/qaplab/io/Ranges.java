package org.qaplab.io;

/** Checks on numeric options. */
public final class Ranges {
  private Ranges() {}

  public static int require(String option, int value, int min, int max) {
    if (value < min || value > max) {
      throw new BadInputException(
          option + " must be from " + min + " to " + max + ", not " + value);
    }
    return value;
  }
}
