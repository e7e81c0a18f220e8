package org.qaplab.permutation;

import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/** Blackman and Vigna's xoshiro256++, with a way to draw many numbers ahead and to return some. */
public final class Generator extends XoShiRo256PlusPlus {
  Generator(long first, long second, long third, long fourth) {
    super(first, second, third, fourth);
  }

  /** Stores the upper half of what {@link #nextLong} would give, with the state in registers. */
  public void nextUpperHalves(int[] halves, int from, int to) {
    long a = state0;
    long b = state1;
    long c = state2;
    long d = state3;
    for (int i = from; i < to; i++) {
      halves[i] = (int) ((Long.rotateLeft(a + d, 23) + a) >>> 32);
      long shifted = b << 17;
      c ^= a;
      d ^= b;
      b ^= c;
      a ^= d;
      c ^= shifted;
      d = Long.rotateLeft(d, 45);
    }
    setState(a, b, c, d);
  }

  /** Undoes so many draws of 64 bits, so that the same numbers come again. */
  public void stepBack(int count) {
    long a = state0;
    long b = state1;
    long c = state2;
    long d = state3;
    for (int i = 0; i < count; i++) {
      d = Long.rotateRight(d, 45);
      a ^= d;
      // This is the earlier b xor itself shifted by 17, which the next line solves for b.
      long mixed = b ^ c;
      long earlier = mixed ^ (mixed << 17) ^ (mixed << 34) ^ (mixed << 51);
      c = b ^ earlier ^ a;
      d ^= earlier;
      b = earlier;
    }
    setState(a, b, c, d);
  }

  private void setState(long a, long b, long c, long d) {
    state0 = a;
    state1 = b;
    state2 = c;
    state3 = d;
  }
}
