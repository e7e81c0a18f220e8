package org.qaplab.algorithm.hamming;

/** The fall of the expected distance E[K] over a run: exponential, or linear when γ = 0. */
public record Schedule(double start, double end, double gamma) {
  /** The paper's δ(p), which rises from 0 to 1. */
  public static double delta(double gamma, double progress) {
    return gamma == 0 ? progress : StrictMath.expm1(-gamma * progress) / StrictMath.expm1(-gamma);
  }

  public double expectedDistance(double progress) {
    return end + (1 - delta(gamma, progress)) * (start - end);
  }
}
