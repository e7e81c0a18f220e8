package org.qaplab.io;

import java.util.Locale;

/** Names that users give to algorithms, instances and experiments. */
public final class Labels {
  private Labels() {}

  /** Any one line of text will do. */
  public static String require(String label) {
    if (label.isBlank()
        || label.length() > Limits.LABEL_LENGTH
        || label.chars().anyMatch(Character::isISOControl)) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "the name '%s' must be one line of 1 to %d characters",
              Formats.excerpt(label),
              Limits.LABEL_LENGTH));
    }
    return TextFiles.requireDecoded(label.strip());
  }
}
