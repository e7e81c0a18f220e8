package org.qaplab.model;

import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Move;
import org.qaplab.permutation.Permutations;
import org.qaplab.permutation.Samples;

/** The plain way for a {@link Kernel} to fill in a generation's samples. */
public final class OneByOne {
  private final int[] identity;
  private final Move move;

  public OneByOne(int n) {
    identity = Permutations.identity(n);
    move = new Move(n);
  }

  public void sample(
      Kernel kernel, Samples samples, int from, int to, int centres, UniformRandomProvider random) {
    for (int sample = from; sample < to; sample++) {
      int centre = Draws.below(centres, random);
      kernel.sample(identity, move, random);
      samples.set(sample, centre, move);
    }
  }
}
