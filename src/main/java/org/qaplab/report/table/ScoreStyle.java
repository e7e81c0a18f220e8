package org.qaplab.report.table;

import org.qaplab.io.Formats;

/** How the scores of a comparison, in which lower is always better, are shown to their owner. */
public enum ScoreStyle {
  ARDP,
  AS_GIVEN,
  /** The user's high scores were the good ones. */
  NEGATED;

  public String text(double score) {
    return switch (this) {
      case ARDP -> Formats.fixed(score, 3);
      case AS_GIVEN -> Numbers.significant(score);
      case NEGATED -> Numbers.significant(-score);
    };
  }

  String noun() {
    return this == ARDP ? "ardp" : "score";
  }
}
