package org.qaplab.model;

/** The loop shape that the JIT vectorises without changing any rounding. */
public final class Sums {
  private Sums() {}

  public static void addScaled(double[] sums, double[] values, double factor, int length) {
    if (factor != 0) {
      for (int i = 0; i < length; i++) {
        sums[i] += factor * values[i];
      }
    }
  }
}
