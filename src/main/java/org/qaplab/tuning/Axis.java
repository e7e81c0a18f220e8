package org.qaplab.tuning;

import java.math.BigDecimal;
import java.math.MathContext;

/** The range in which one parameter is tuned, mapped to and from the unit interval. */
public record Axis(String name, double min, double max, boolean logarithmic, boolean whole) {
  /** Rounded to what a user would type: a whole number, or four significant digits. */
  public double valueAt(double unit) {
    double value = logarithmic ? min * StrictMath.pow(max / min, unit) : min + unit * (max - min);
    double rounded =
        whole
            ? Math.rint(value)
            : BigDecimal.valueOf(value).round(new MathContext(4)).doubleValue();
    return Math.max(min, Math.min(max, rounded));
  }

  public double unitOf(double value) {
    return logarithmic
        ? StrictMath.log(value / min) / StrictMath.log(max / min)
        : (value - min) / (max - min);
  }
}
