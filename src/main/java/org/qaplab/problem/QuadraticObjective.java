package org.qaplab.problem;

/** An objective that can be written as a QAP, and so gets the swap table and the QAP's solvers. */
public interface QuadraticObjective extends Objective {
  /** A QAP whose cost is this value, for every permutation. It is asked for at most once. */
  Instance quadraticForm();
}
