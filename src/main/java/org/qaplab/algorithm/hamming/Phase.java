package org.qaplab.algorithm.hamming;

/** The parts of a generation of a Hamming EDA. */
public enum Phase {
  EVALUATION,
  SAMPLING,
  SELECTION,
  THETA
}
