package org.qaplab.problem.kernel;

/**
 * One row of a move, packed into an int: which row of W it is, and the rows of P that it gains and
 * loses. One array in place of three keeps the kernels' loops within the processor's registers.
 */
public final class Steps {
  private Steps() {}

  /** Each number is below 256. */
  public static int of(int row, int gained, int lost) {
    return row << 24 | lost << 8 | gained;
  }

  public static int row(int step) {
    return step >>> 24;
  }

  public static int gained(int step) {
    return step & 0xFF;
  }

  public static int lost(int step) {
    return (step >>> 8) & 0xFF;
  }
}
