package org.qaplab.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.hipparchus.stat.inference.ChiSquareTest;
import org.qaplab.model.Sampler;
import org.qaplab.permutation.Distance;
import org.qaplab.permutation.Draws;
import org.qaplab.problem.Instance;

/** Oracles that go through every permutation, written without the code they check. */
public final class BruteForce {
  private static final int DRAWS = 120_000;

  private BruteForce() {}

  public static List<int[]> permutations(int n) {
    if (n == 0) {
      return List.of(new int[0]);
    }
    List<int[]> all = new ArrayList<>();
    for (int[] shorter : permutations(n - 1)) {
      for (int place = 0; place < n; place++) {
        List<Integer> items = new ArrayList<>(asList(shorter));
        items.add(place, n - 1);
        all.add(items.stream().mapToInt(i -> i).toArray());
      }
    }
    return all;
  }

  public static List<Integer> asList(int[] permutation) {
    return Arrays.stream(permutation).boxed().toList();
  }

  public static long cost(Instance instance, int[] p) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < p.length; i++) {
      for (int j = 0; j < p.length; j++) {
        sum =
            sum.add(
                BigInteger.valueOf(instance.a(i, j))
                    .multiply(BigInteger.valueOf(instance.b(p[i], p[j]))));
      }
    }
    return sum.longValueExact();
  }

  /** Each permutation's distance from the identity, by counting or by breadth-first search. */
  public static Map<List<Integer>, Integer> distances(Distance distance, int n) {
    Map<List<Integer>, Integer> found = new HashMap<>();
    if (distance == Distance.HAMMING) {
      permutations(n)
          .forEach(
              p ->
                  found.put(asList(p), (int) IntStream.range(0, n).filter(i -> p[i] != i).count()));
      return found;
    }
    Deque<List<Integer>> queue = new ArrayDeque<>(List.of(IntStream.range(0, n).boxed().toList()));
    found.put(queue.peek(), 0);
    while (!queue.isEmpty()) {
      List<Integer> current = queue.poll();
      for (int pair = 0; pair < n * n; pair++) {
        List<Integer> next = new ArrayList<>(current);
        if (distance == Distance.ULAM) {
          next.add(pair % n, next.remove(pair / n));
        } else if (distance == Distance.CAYLEY || pair % n == pair / n + 1) {
          Collections.swap(next, pair / n, pair % n);
        }
        if (found.putIfAbsent(next, found.get(current) + 1) == null) {
          queue.add(next);
        }
      }
    }
    return found;
  }

  /** A chi-square test over all permutations. Weights need not be normalised; 0 means never. */
  public static void assertSamples(Sampler sampler, int n, ToDoubleFunction<int[]> weight) {
    // A buffer compares by content, and is a much cheaper key than a list.
    Map<IntBuffer, Long> counts = new HashMap<>();
    UniformRandomProvider random = Draws.generator(1);
    int[] sample = new int[n];
    for (int draw = 0; draw < DRAWS; draw++) {
      sampler.sample(sample, random);
      counts.merge(IntBuffer.wrap(sample.clone()), 1L, Long::sum);
    }
    Map<IntBuffer, Double> weights = new HashMap<>();
    permutations(n).forEach(p -> weights.put(IntBuffer.wrap(p), weight.applyAsDouble(p)));
    assertFits(counts, weights);
  }

  /** Outcomes expected fewer than ten times are pooled, as the test needs. */
  public static <K> void assertFits(Map<K, Long> counts, Map<K, Double> weights) {
    assertThat(counts.keySet()).allMatch(outcome -> weights.getOrDefault(outcome, 0.0) > 0);
    double scale =
        counts.values().stream().mapToDouble(c -> (double) c).sum()
            / weights.values().stream().mapToDouble(w -> w).sum();
    Map<Optional<K>, double[]> cells = new HashMap<>();
    weights.forEach(
        (outcome, weight) -> {
          if (weight > 0) {
            double[] cell =
                cells.computeIfAbsent(
                    Optional.of(outcome).filter(o -> weight * scale >= 10), o -> new double[2]);
            cell[0] += weight * scale;
            cell[1] += (double) counts.getOrDefault(outcome, 0L);
          }
        });
    if (cells.size() > 1) {
      double[] expected = cells.values().stream().mapToDouble(cell -> cell[0]).toArray();
      long[] observed = cells.values().stream().mapToLong(cell -> (long) cell[1]).toArray();
      assertThat(new ChiSquareTest().chiSquareTest(expected, observed)).isGreaterThan(1e-4);
    }
  }

  /** The probability of drawing the item next, by weight, among the items not yet drawn. */
  public static double chance(int item, Set<Integer> unused, IntToDoubleFunction weight) {
    double total = unused.stream().mapToDouble(weight::applyAsDouble).sum();
    return unused.remove(item) ? weight.applyAsDouble(item) / total : 0;
  }

  public static Set<Integer> itemsAt(int[] permutation, int[] positions) {
    return Arrays.stream(positions)
        .mapToObj(i -> permutation[i])
        .collect(Collectors.toCollection(HashSet::new));
  }

  public static void assertModel(int n, Sampler sampler, ToDoubleFunction<int[]> probability) {
    assertThat(permutations(n).stream().mapToDouble(probability).sum()).isCloseTo(1, within(1e-9));
    assertSamples(sampler, n, probability);
  }
}
