package org.qaplab.model;

import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.permutation.Move;
import org.qaplab.permutation.Samples;

/**
 * A Mallows model that can be put on any centre, and that never draws the centre itself. It keeps
 * scratch space, so it serves one thread.
 */
public interface Kernel {
  /** Chooses the θ ≥ 0 with this E[K], where K is the distance from the centre and may be 0. */
  void setExpectedDistance(double distance);

  /** Fills in the move from the centre to a sample, given that K is not 0. */
  void sample(int[] centre, Move move, UniformRandomProvider random);

  /** Fills in all samples, each by drawing one of so many centres and then as {@link #sample}. */
  void sampleAll(Samples samples, int centres, UniformRandomProvider random);
}
