package org.qaplab.model;

import org.apache.commons.rng.UniformRandomProvider;

/** Draws permutations. A sampler keeps scratch space, so it serves one thread. */
@FunctionalInterface
public interface Sampler {
  void sample(int[] result, UniformRandomProvider random);
}
