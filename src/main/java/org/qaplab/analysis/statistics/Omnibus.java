package org.qaplab.analysis.statistics;

import java.util.OptionalDouble;
import org.qaplab.io.table.ScoreTable;

/** The one test that a report quotes on whether the algorithms differ at all. */
public record Omnibus(Method method, double p) {
  /** The first that applies is taken. Which one that is never depends on a p. */
  public enum Method {
    /**
     * Of two algorithms Friedman's test is a sign test, and could only gainsay that of the pair.
     */
    WILCOXON,
    FRIEDMAN_EXACT,
    /** Corrected for ties. */
    FRIEDMAN_CHI_SQUARED
  }

  /** Of a table with no missing score. */
  static Omnibus of(ScoreTable table, Friedman friedman, Pairwise pairwise) {
    if (friedman.algorithms() == 2) {
      return new Omnibus(Method.WILCOXON, pairwise.all().get(0).wilcoxonP());
    }
    OptionalDouble exact = ExactFriedman.p(table);
    return exact.isPresent()
        ? new Omnibus(Method.FRIEDMAN_EXACT, exact.getAsDouble())
        : new Omnibus(Method.FRIEDMAN_CHI_SQUARED, friedman.p());
  }

  public boolean isSignificant() {
    return p < Friedman.LEVEL;
  }
}
