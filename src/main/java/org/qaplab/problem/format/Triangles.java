package org.qaplab.problem.format;

import java.util.function.BiPredicate;

/** Completes charts in which each pair is written once, or not at all. */
final class Triangles {
  private Triangles() {}

  /** Gives an entry that is zero or blank the value of its opposite. */
  static void mirror(Chart chart, Sheet sheet) {
    for (int i = 0; i < chart.size(); i++) {
      for (int j = 0; j < chart.size(); j++) {
        if (chart.isZero(i, j) && !chart.isBlank(j, i)) {
          chart.set(i, j, chart.get(j, i));
        } else if (!chart.isZero(j, i) && chart.get(i, j).compareTo(chart.get(j, i)) != 0) {
          throw sheet.fault(
              "it cannot be mirrored: %s is %s, and %s the other way"
                  .formatted(pair(chart, i, j), chart.get(i, j), chart.get(j, i)));
        }
      }
    }
  }

  /** A blank diagonal goes without saying. */
  static void noteBlanks(Chart chart, Sheet sheet) {
    if (anyPair(chart, (i, j) -> chart.isBlank(i, j) || chart.isBlank(j, i))) {
      sheet.account.remark("blanks and dashes count as 0");
    }
  }

  /** A distance that is not given is not zero: it is the way back, or it is an error. */
  static void completeDistances(Chart chart, Sheet sheet) {
    for (int i = 0; i < chart.size(); i++) {
      for (int j = 0; j < chart.size(); j++) {
        if (i != j && chart.isBlank(i, j)) {
          if (chart.isBlank(j, i)) {
            throw sheet.fault(
                "the distance "
                    + pair(chart, i, j)
                    + " is missing, both ways; if these are the links of a network, give --metric shortest-path");
          }
          chart.set(i, j, chart.get(j, i));
          sheet.account.remark("distances that are given one way only are mirrored");
        }
      }
    }
  }

  /** Whether all entries on one side of the diagonal are zero, and some on the other are not. */
  static boolean isOneSided(Chart chart) {
    return chart.size() > 2
        && anyPair(chart, (i, j) -> !chart.isZero(i, j))
            != anyPair(chart, (i, j) -> !chart.isZero(j, i));
  }

  private static boolean anyPair(Chart chart, BiPredicate<Integer, Integer> test) {
    for (int i = 0; i < chart.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (test.test(i, j)) {
          return true;
        }
      }
    }
    return false;
  }

  private static String pair(Chart chart, int from, int to) {
    return "from " + chart.nameOf(from) + " to " + chart.nameOf(to);
  }
}
