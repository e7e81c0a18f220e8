package org.qaplab.algorithm.annealing;

/** A solution and the random changes that an annealing tries on it. */
public interface Walk {
  /** Looks at a random change, for one evaluation, and returns the rise in cost. */
  double propose();

  /** Makes the change that was just proposed. */
  void accept();
}
