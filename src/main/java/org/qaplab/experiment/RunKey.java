package org.qaplab.experiment;

import org.qaplab.io.Hashes;

/** Names one run of an experiment. Runs count from 1. */
public record RunKey(String algorithm, String instance, int run) {
  /** Depends on nothing else, so results do not depend on threads, order or shards. */
  public long seed(long experimentSeed) {
    return Hashes.seed(experimentSeed, algorithm, instance, run);
  }

  @Override
  public String toString() {
    return algorithm + " on " + instance + ", run " + run;
  }
}
