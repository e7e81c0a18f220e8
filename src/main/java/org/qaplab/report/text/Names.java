package org.qaplab.report.text;

import java.util.List;

/** A list of names in a sentence. */
final class Names {
  private static final int MOST = 8;

  private Names() {}

  /** Such as "a, b and c". A long list ends with how many more there are. */
  static String of(List<String> names) {
    if (names.size() > MOST) {
      int shown = MOST - 1;
      return String.join(", ", names.subList(0, shown))
          + " and "
          + (names.size() - shown)
          + " more";
    }
    int last = names.size() - 1;
    return last == 0
        ? names.get(0)
        : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }
}
