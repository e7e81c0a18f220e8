package org.qaplab.experiment.execution;

/** Told how far a set of runs has come. */
public interface Progress {
  void note(String message);

  /** The share is of the estimated work, which is what predicts the time left. */
  void advance(int done, int total, double share);
}
