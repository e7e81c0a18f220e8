package org.qaplab.algorithm.hamming;

import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.problem.Solution;

/** The solutions that a Hamming EDA samples around, learnt from its population. */
interface Centres {
  void learn();

  int count();

  Solution get(int index);

  /** The members' mean distance to their centre, which an estimated θ makes E[K] equal to. */
  double observedDistance(UniformRandomProvider random);
}
