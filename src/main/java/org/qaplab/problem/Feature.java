package org.qaplab.problem;

/** What an algorithm may need of an instance. */
public enum Feature {
  /** Only the cost of a permutation, which every instance has. */
  COSTS(Objective.class, "costs"),

  /** The swap table of a run. */
  SWAP_TABLE(QuadraticObjective.class, "a swap table"),

  /** {@link Instance#a}, {@link Instance#b} and the like, which only the QAP has. */
  MATRICES(Matrices.class, "the matrices of a QAP"),

  /** The insertions of a run: all places of one item at once. */
  INSERTIONS(InsertionObjective.class, "fast insertions"),

  /** The same, and items can be taken out and put back. */
  PARTIAL_ORDERS(ScheduleObjective.class, "costs of partial orders"),

  /** The tour of a run: reversals and shifts of paths, and neighbour lists. */
  TOUR(TourObjective.class, "the distances of a tour");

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
