package org.qaplab.problem;

/** What an algorithm may need of an instance. */
public enum Feature {
  /** Only the cost of a permutation, which every instance has. */
  COSTS(Objective.class, "costs"),

  /** The swap table of a run. */
  SWAP_TABLE(QuadraticObjective.class, "a swap table"),

  /** {@link Instance#a}, {@link Instance#b} and the like, which only the QAP has. */
  MATRICES(Matrices.class, "the matrices of a QAP");

  private final Class<? extends Objective> supplier;
  private final String description;

  Feature(Class<? extends Objective> supplier, String description) {
    this.supplier = supplier;
    this.description = description;
  }

  public String description() {
    return description;
  }

  boolean isSuppliedBy(Objective objective) {
    return supplier.isInstance(objective);
  }
}
