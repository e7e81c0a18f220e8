package org.qaplab.tuning;

import java.math.BigDecimal;
import java.math.MathContext;
import org.qaplab.io.Formula;

/**
 * The range in which one parameter is tuned, mapped to and from the unit interval.
 *
 * @param power of n, by which a value is multiplied; 0 for a plain number
 */
public record Axis(
    String name, double min, double max, int power, boolean logarithmic, boolean whole) {
  /** Names the tuned number: the parameter, or its factor. */
  public String title() {
    return power == 0 ? name : name + "/n" + (power > 1 ? "^" + power : "");
  }

  /** As a descriptor would give it. */
  public String settingFor(double value) {
    return new Formula(BigDecimal.valueOf(value), power).toString();
  }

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
