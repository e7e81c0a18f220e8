package org.qaplab.report.table;

import java.math.BigDecimal;
import java.math.MathContext;
import org.qaplab.analysis.statistics.Friedman;
import org.qaplab.io.Formats;

/** Statistics as text. They may be tiny or infinite, and a missing one is empty. */
public final class Numbers {
  private Numbers() {}

  /** Six significant digits, and an exponent below 10^-6. */
  public static String p(double p) {
    return rounded(p, 6);
  }

  /** Two significant digits, for prose. A significant p is never rounded up to the level. */
  public static String shortP(double p) {
    return p < 1e-4 ? "< 0.0001" : rounded(p < Friedman.LEVEL ? Math.min(p, 0.049) : p, 2);
  }

  /** Such as "p = 0.017" or "p < 0.0001". */
  public static String pIs(double p) {
    String value = shortP(p);
    return value.startsWith("<") ? "p " + value : "p = " + value;
  }

  /** A sampled probability, for prose: never quite 0 or 1. */
  public static String chance(double probability) {
    return probability > 0.99
        ? "above 0.99"
        : probability < 0.01 ? "below 0.01" : Formats.fixed(probability, 2);
  }

  public static String significant(double value) {
    return Double.isInfinite(value) ? (value > 0 ? "inf" : "-inf") : Formats.significant(value);
  }

  private static String rounded(double p, int digits) {
    return Double.isNaN(p)
        ? ""
        : BigDecimal.valueOf(p).round(new MathContext(digits)).stripTrailingZeros().toString();
  }
}
