package org.qaplab.model.histogram;

import org.apache.commons.rng.UniformRandomProvider;

/** Tsutsui's histogram models: counts over a whole population, kept current member by member. */
public interface HistogramModel {
  void setMember(int member, int[] permutation);

  /** Draws {@code length} positions afresh and copies the others from the template. */
  void sample(int[] template, int length, int[] result, UniformRandomProvider random);
}
