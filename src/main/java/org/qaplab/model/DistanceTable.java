package org.qaplab.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.system.Checkpoint;
import org.qaplab.permutation.Distance;
import org.qaplab.permutation.DistanceMeter;

/**
 * The distinct permutations of a selected set and their pairwise distances. When the set changes,
 * only the distances to its new members are measured.
 */
public final class DistanceTable {
  private static final int NEW = -1;

  private static final class Member {
    final int[] permutation;
    final int hash;

    Member(int[] permutation) {
      this.permutation = permutation;
      hash = Arrays.hashCode(permutation);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Member member && Arrays.equals(permutation, member.permutation);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  private final Distance distance;
  private final DistanceMeter meter;
  private final int[] firstPlace;
  private final int[] formerIndex;
  private final double[] copies;
  private final double[] sums;
  private final List<int[]> members = new ArrayList<>();
  private Map<Member, Integer> indexOf = new HashMap<>();
  private double[][] distances;
  private double[][] former;
  private int total;

  public DistanceTable(Distance distance, int n, int capacity) {
    this.distance = distance;
    meter = new DistanceMeter(n);
    firstPlace = new int[capacity];
    formerIndex = new int[capacity];
    copies = new double[capacity];
    sums = new double[capacity];
    distances = new double[capacity][capacity];
    former = new double[capacity][capacity];
  }

  /** Takes a new set, fittest first. The arrays are copied. */
  public void update(List<int[]> selected) {
    Map<Member, Integer> formerIndexOf = indexOf;
    indexOf = new HashMap<>();
    members.clear();
    total = selected.size();
    int index = NEW;
    for (int place = 0; place < total; place++) {
      if (index == NEW || !Arrays.equals(selected.get(place), members.get(index))) {
        Member member = new Member(selected.get(place).clone());
        index = indexOf.computeIfAbsent(member, unseen -> members.size());
        if (index == members.size()) {
          members.add(member.permutation);
          firstPlace[index] = place;
          formerIndex[index] = formerIndexOf.getOrDefault(member, NEW);
          copies[index] = 0;
        }
      }
      copies[index]++;
    }
    fillDistances();
  }

  private void fillDistances() {
    double[][] recycled = former;
    former = distances;
    distances = recycled;
    for (int i = 0; i < distinct(); i++) {
      if (formerIndex[i] != NEW) {
        double[] known = former[formerIndex[i]];
        for (int j = 0; j < distinct(); j++) {
          distances[i][j] = known[Math.max(0, formerIndex[j])];
        }
      }
    }
    for (int i = 0; i < distinct(); i++) {
      Checkpoint.before((long) distinct() * members.get(i).length);
      for (int j = 0; formerIndex[i] == NEW && j < distinct(); j++) {
        if (j <= i || formerIndex[j] != NEW) {
          distances[i][j] = meter.measure(distance, members.get(i), members.get(j));
          distances[j][i] = distances[i][j];
        }
      }
    }
  }

  public int distinct() {
    return members.size();
  }

  public int total() {
    return total;
  }

  public int[] member(int index) {
    return members.get(index);
  }

  public double copies(int index) {
    return copies[index];
  }

  /** Where a distinct member first stands in the selected set. */
  public int placeOf(int index) {
    return firstPlace[index];
  }

  /** The member with the least total distance to the set; ties go to the fitter. */
  public int median() {
    return weightedMedian(copies, NEW);
  }

  /** The same with a weight per distinct member. One member is passed over, if there are others. */
  public int weightedMedian(double[] weights, int excluded) {
    int count = distinct();
    Arrays.fill(sums, 0, count, 0);
    for (int i = 0; i < count; i++) {
      Sums.addScaled(sums, distances[i], weights[i], count);
    }
    int best = excluded == 0 && count > 1 ? 1 : 0;
    for (int i = best + 1; i < count; i++) {
      if (i != excluded && sums[i] < sums[best]) {
        best = i;
      }
    }
    return best;
  }

  public double meanDistanceTo(int index) {
    double sum = 0;
    for (int i = 0; i < distinct(); i++) {
      sum += copies[i] * distances[index][i];
    }
    return sum / total;
  }
}
