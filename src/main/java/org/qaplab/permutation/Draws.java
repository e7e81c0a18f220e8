package org.qaplab.permutation;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/** The project's random generator, and the bounded draw of its hot paths. */
public final class Draws {
  private Draws() {}

  /** A generator whose stream is the same on every JDK. */
  public static UniformRandomProvider generator(long seed) {
    SplitMix64 mixer = new SplitMix64(seed);
    return new Generator(mixer.next(), mixer.next(), mixer.next(), mixer.next());
  }

  /** Uniform in [0, bound), without a branch. The bias is below bound / 2^63. */
  public static int below(int bound, UniformRandomProvider random) {
    return scale(random.nextLong(), bound);
  }

  /** Uniform among the values in [0, bound) other than one. */
  public static int otherThan(int excluded, int bound, UniformRandomProvider random) {
    int other = below(bound - 1, random);
    return other < excluded ? other : other + 1;
  }

  /** The whole part of bound · u, where u in [0, 1) is given by random bits. */
  public static int scale(long bits, int bound) {
    return (int) Math.multiplyHigh(bits >>> 1, 2L * bound);
  }

  /** The fraction that {@link #scale} drops, in units of 2^-63: a second uniform draw for free. */
  public static long fraction(long bits, int bound) {
    return ((bits >>> 1) * bound) & Long.MAX_VALUE;
  }
}
