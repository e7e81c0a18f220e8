package org.qaplab.experiment.external;

import java.util.Arrays;
import org.qaplab.io.Formats;
import org.qaplab.permutation.Permutations;

/** The answer in a program's output. */
final class PrintedPermutation {
  private PrintedPermutation() {}

  static boolean occursIn(String output, int n) {
    try {
      return lastIn(output, n).length == n;
    } catch (ProgramFailure none) {
      return false;
    }
  }

  /** The last line of two or more whole numbers, numbered from 0 or 1. */
  static int[] lastIn(String output, int n) {
    String line =
        output
            .lines()
            .map(text -> text.replaceAll("[\\s,;\\[\\]()]+", " ").strip())
            .filter(text -> text.contains(" ") && text.matches("[-0-9 ]+"))
            .reduce((earlier, later) -> later)
            .orElseThrow(() -> new ProgramFailure("the program printed no permutation"));
    int first = (" " + line + " ").contains(" 0 ") ? 0 : 1;
    int[] items =
        Arrays.stream(line.split(" "))
            .mapToInt(word -> word.matches("[0-9]{1,9}") ? Integer.parseInt(word) - first : -1)
            .toArray();
    if (!Permutations.isPermutation(items, n)) {
      throw new ProgramFailure(
          "the program printed '" + Formats.excerpt(line) + "', not a permutation of 1.." + n);
    }
    return items;
  }
}
