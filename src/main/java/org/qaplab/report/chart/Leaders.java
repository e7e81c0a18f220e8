package org.qaplab.report.chart;

import java.util.List;

/** A chart of hundreds of algorithms could not be read, so it has the best ones, and says so. */
final class Leaders {
  private static final int MOST = 40;

  private Leaders() {}

  static <T> List<T> of(List<T> bestFirst) {
    return bestFirst.subList(0, Math.min(MOST, bestFirst.size()));
  }

  /** For the end of a title. */
  static String remark(List<?> bestFirst) {
    return bestFirst.size() > MOST ? " (the best " + MOST + " of " + bestFirst.size() + ")" : "";
  }
}
