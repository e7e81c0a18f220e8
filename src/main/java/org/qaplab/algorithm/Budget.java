package org.qaplab.algorithm;

import org.jspecify.annotations.Nullable;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formula;
import org.qaplab.io.Limits;

/** What a run may spend: charged evaluations, seconds, or whichever of the two ends first. */
public record Budget(long evaluations, double seconds) {
  /** The paper's budget. */
  public static final String STANDARD = "1000*n^2";

  public Budget {
    if (evaluations < 1) {
      throw new BadInputException("evaluations must be at least 1, not " + evaluations);
    }
    if (!(seconds > 0)) {
      throw new BadInputException("the time limit must be above 0 seconds, not " + seconds);
    }
  }

  public static Budget ofEvaluations(long evaluations) {
    return new Budget(evaluations, Double.POSITIVE_INFINITY);
  }

  /** A run under a time limit cannot be replayed from its seed. */
  public static Budget ofSeconds(double seconds) {
    return new Budget(Long.MAX_VALUE, seconds);
  }

  /** From a user's formula and time limit; with neither, the paper's budget. */
  public static Budget of(@Nullable String evaluations, @Nullable Double seconds, int n) {
    if (seconds != null && seconds > 1e9) {
      throw new BadInputException("the time limit must be at most 10^9 seconds");
    }
    if (evaluations == null && seconds != null) {
      return ofSeconds(seconds);
    }
    Formula formula = Formula.parse(evaluations == null ? STANDARD : evaluations);
    if (formula.isFraction() || formula.at(n) > Limits.EVALUATIONS) {
      throw new BadInputException("evaluations must be a whole number up to 10^15, not " + formula);
    }
    return new Budget(
        Math.round(formula.at(n)), seconds == null ? Double.POSITIVE_INFINITY : seconds);
  }

  public boolean isTimed() {
    return Double.isFinite(seconds);
  }
}
