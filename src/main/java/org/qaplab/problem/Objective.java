package org.qaplab.problem;

import java.util.List;
import java.util.Optional;
import org.qaplab.permutation.Move;

/**
 * The value of each permutation of one instance, in the user's own sign. Only {@link #size} and
 * {@link #value} are needed; the rest makes it faster. One object serves all runs at once.
 */
public interface Objective {
  /** The number of items, n. */
  int size();

  /** For a permutation of 0..n−1, which must not be changed. */
  long value(int[] permutation);

  /** How many decimal places the whole values stand for. */
  default int decimals() {
    return 0;
  }

  /**
   * The value after a move, given the value before it. Override this if a few changed positions are
   * quicker to account for than all. The permutation must stay as it is.
   */
  default long valueAfter(int[] permutation, long value, Move move) {
    int[] moved = permutation.clone();
    move.applyTo(moved);
    return value(moved);
  }

  /** The largest move that {@link #valueAfter} is asked about. */
  default int deltaLimit() {
    return size();
  }

  /**
   * A faster twin for one thread, which may keep scratch space in fields. It is asked only for its
   * size, values and {@link #deltaLimit}.
   */
  default Objective forOneRun() {
    return this;
  }

  /**
   * The instance in one fixed form that its problem reads back. It is what is checksummed and kept
   * with results; without it, the text of the user's file serves.
   */
  default Optional<String> canonicalText() {
    return Optional.empty();
  }

  /** A solution in the user's own words: a heading and rows of two cells. Empty if it has none. */
  default List<List<String>> explain(int[] permutation) {
    return List.of();
  }
}
