package org.qaplab.model.network;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A selected set by column: variable i is the item at position i. Computes its entropies. */
public final class Observations {
  private final int n;
  private final int size;
  private final int[][] columns;
  private final double[] countLogCount;

  /** Σ N_v·ln N_v of each variable. */
  private final double[] concentration;

  private final int[] jointCounts;

  public Observations(int n, int size) {
    this.n = n;
    this.size = size;
    columns = new int[n][size];
    concentration = new double[n];
    jointCounts = new int[n * n];
    countLogCount = new double[size + 1];
    // Rounded so that sums are exact in any order, and equal entropies tie exactly.
    Arrays.setAll(
        countLogCount, c -> c == 0 ? 0 : Math.rint(c * StrictMath.log(c) * 0x1p24) * 0x1p-24);
  }

  public void update(List<int[]> selected) {
    for (int s = 0; s < size; s++) {
      int[] permutation = selected.get(s);
      for (int i = 0; i < n; i++) {
        columns[i][s] = permutation[i];
      }
    }
    Arrays.setAll(concentration, i -> jointConcentration(columns[i], columns[i]));
  }

  public int variables() {
    return n;
  }

  public int size() {
    return size;
  }

  int[] column(int variable) {
    return columns[variable];
  }

  /** N·H(variable), in nats. */
  public double entropy(int variable) {
    return countLogCount[size] - concentration[variable];
  }

  /** N·H(variable | given). */
  public double conditionalEntropy(int variable, int given) {
    if (entropy(variable) == 0 || entropy(given) == 0) {
      return entropy(variable);
    }
    return concentration[given] - jointConcentration(columns[given], columns[variable]);
  }

  /** N·H(variable | all the given ones). */
  double conditionalEntropy(int variable, int[] given) {
    if (given.length <= 1) {
      return given.length == 0 ? entropy(variable) : conditionalEntropy(variable, given[0]);
    }
    int[] all = Arrays.copyOf(given, given.length + 1);
    all[given.length] = variable;
    return concentrationOf(given) - concentrationOf(all);
  }

  private double concentrationOf(int[] variables) {
    Map<List<Integer>, Integer> counts = new HashMap<>();
    for (int s = 0; s < size; s++) {
      counts.merge(configuration(variables, s), 1, Integer::sum);
    }
    return counts.values().stream().mapToDouble(count -> countLogCount[count]).sum();
  }

  List<Integer> configuration(int[] variables, int observation) {
    return Arrays.stream(variables).mapToObj(i -> columns[i][observation]).toList();
  }

  private double jointConcentration(int[] first, int[] second) {
    for (int s = 0; s < size; s++) {
      jointCounts[first[s] * n + second[s]]++;
    }
    double sum = 0;
    for (int s = 0; s < size; s++) {
      int cell = first[s] * n + second[s];
      sum += countLogCount[jointCounts[cell]];
      jointCounts[cell] = 0;
    }
    return sum;
  }
}
