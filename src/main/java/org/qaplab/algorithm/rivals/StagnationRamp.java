package org.qaplab.algorithm.rivals;

/** A θ that starts low after each improvement and climbs while there is none. */
final class StagnationRamp {
  private final double low;
  private final double high;
  private final double step;
  private double value;

  StagnationRamp(double low, double high, double step) {
    this.low = Math.min(low, high);
    this.high = high;
    this.step = step;
  }

  /** The moving floor under the estimates of the MM, GMM and mixture EDAs. */
  static StagnationRamp floor(double ceiling) {
    return new StagnationRamp(0.001, ceiling, 0.1);
  }

  double next(boolean improved) {
    value = improved ? low : Math.min(high, value + step);
    return value;
  }
}
