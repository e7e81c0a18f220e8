package org.qaplab.io;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** Damages a text of numbers as slips of the hand do. */
public final class Mutations {
  private static final List<String> INSERTIONS =
      List.of(
          "",
          "",
          " ",
          "  ",
          "\n",
          ",",
          ",,",
          ";",
          ".",
          "-",
          "e",
          "E99",
          "#",
          "\"",
          "x",
          "0",
          "99999999999",
          "\0",
          "\uFEFF");

  private Mutations() {}

  public static String of(String original, UniformRandomProvider random) {
    StringBuilder text = new StringBuilder(original);
    for (int edit = random.nextInt(4); edit >= 0 && text.length() > 0; edit--) {
      int at = random.nextInt(text.length());
      text.replace(
          at,
          at + random.nextInt(random.nextInt(8) == 0 ? 200 : 3),
          INSERTIONS.get(random.nextInt(INSERTIONS.size())));
    }
    return text.toString();
  }
}
