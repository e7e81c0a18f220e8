package org.qaplab.cli;

import org.qaplab.io.BadInputException;

/** Checks on numeric options. */
final class Ranges {
  private Ranges() {}

  static int require(String option, int value, int min, int max) {
    if (value < min || value > max) {
      throw new BadInputException(
          option + " must be from " + min + " to " + max + ", not " + value);
    }
    return value;
  }
}
