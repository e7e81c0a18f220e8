package org.qaplab.problem.tsp;

import java.util.Arrays;
import org.qaplab.permutation.Move;
import org.qaplab.problem.Objective;
import org.qaplab.problem.TourObjective;

/** A tour's length for one thread. A move of k positions changes at most 2k edges. */
final class TourDelta implements Objective {
  private static final int UNMOVED = -1;

  private final TourObjective tour;
  private final int[] newCityAt;

  TourDelta(TourObjective tour) {
    this.tour = tour;
    newCityAt = new int[tour.size()];
    Arrays.fill(newCityAt, UNMOVED);
  }

  @Override
  public int size() {
    return newCityAt.length;
  }

  @Override
  public long value(int[] permutation) {
    return tour.value(permutation);
  }

  @Override
  public long valueAfter(int[] permutation, long value, Move move) {
    move.applyTo(newCityAt);
    long length = value;
    for (int t = 0; t < move.size(); t++) {
      int at = move.positions()[t];
      int before = at == 0 ? size() - 1 : at - 1;
      int after = at == size() - 1 ? 0 : at + 1;
      int from = newCityAt[before] == UNMOVED ? permutation[before] : newCityAt[before];
      length += tour.distance(from, newCityAt[at]);
      length -= tour.distance(permutation[before], permutation[at]);
      // An edge between two moved positions belongs to the second.
      if (newCityAt[after] == UNMOVED) {
        length += tour.distance(newCityAt[at], permutation[after]);
        length -= tour.distance(permutation[at], permutation[after]);
      }
    }
    for (int t = 0; t < move.size(); t++) {
      newCityAt[move.positions()[t]] = UNMOVED;
    }
    return length;
  }

  @Override
  public int deltaLimit() {
    return size() / 6;
  }
}
