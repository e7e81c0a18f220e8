package org.qaplab.model.linkage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qaplab.io.system.Checkpoint;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.testing.BruteForce;

class LinkageTest {
  private final UniformRandomProvider random = Draws.generator(1);

  /** The oracle sorts every triple of fifths of the unit interval. */
  @Test
  void freshKeysAreSortedUniformsInTheGivenOrder() {
    Map<List<Integer>, Double> ways = new HashMap<>();
    for (int i = 0; i < 125; i++) {
      ways.merge(Stream.of(i % 5, i / 5 % 5, i / 25).sorted().toList(), 1.0, Double::sum);
    }
    int[] order = {2, 0, 1};
    int[] keys = new int[3];
    Keys fresh = new Keys(3, random);
    Map<List<Integer>, Long> counts = new HashMap<>();
    for (int draw = 0; draw < 30_000; draw++) {
      fresh.draw(order, keys);
      counts.merge(
          Arrays.stream(order).mapToObj(item -> (int) (5.0 * keys[item] / Keys.ONE)).toList(),
          1L,
          Long::sum);
    }
    BruteForce.assertFits(counts, ways);
  }

  @Test
  void freshKeysNeverTie() {
    int[] keys = new int[2000];
    Keys fresh = new Keys(keys.length, random);
    for (int draw = 0; draw < 2000; draw++) {
      fresh.draw(Permutations.identity(keys.length), keys);
      assertThat(IntStream.range(1, keys.length).allMatch(i -> keys[i - 1] < keys[i])).isTrue();
    }
  }

  @Test
  void squeezedKeysSpanTheirInterval() {
    int[] result = {-1, -1, -1, -1};
    Keys.squeeze(new int[] {0, 1, 3}, new int[] {50, 10, 999, 20}, 2, result);
    assertThat(result).containsExactly(Keys.ONE / 4 * 3, Keys.ONE / 2, -1, Keys.ONE / 16 * 9);
    Keys.squeeze(new int[] {2}, new int[] {50, 10, 999, 20}, 1, result);
    assertThat(result[2]).isEqualTo(Keys.ONE / 4);
  }

  /** Few different keys make many ties, and larger subsets are merged instead of slid. */
  @ParameterizedTest
  @ValueSource(ints = {2, 7, 100})
  void anOrderFollowsItsKeys(int n) {
    int[] keys = random.ints(n, 0, n).toArray();
    KeyedOrder keyed = new KeyedOrder(n);
    keyed.set(sorted(keys), keys);
    int[] trial = new int[n];
    for (int step = 0; step < 500; step++) {
      int[] donor = random.ints(n, 0, n).toArray();
      int[] subset = Arrays.copyOf(Permutations.uniform(n, random), 1 + random.nextInt(n));
      int[] mixed = keys.clone();
      Arrays.stream(subset).forEach(item -> mixed[item] = donor[item]);
      assertThat(keyed.differsFrom(donor, subset)).isNotEqualTo(Arrays.equals(mixed, keys));
      keyed.tryKeys(donor, step % 2 == 0 ? sorted(donor) : Permutations.identity(n), subset, trial);
      assertThat(trial).isEqualTo(sorted(mixed));
      if (random.nextBoolean()) {
        keyed.keep(subset, trial);
        keys = mixed;
      } else {
        keyed.drop(subset);
      }
      assertThat(keyed.keys()).isEqualTo(keys);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void dependenciesFollowTheirFormula(int size) {
    int n = 6;
    Dependencies dependencies = new Dependencies(n);
    dependencies.of(uniformKeys(3, n));
    int[][] members = uniformKeys(size, n);
    double[][] found = dependencies.of(members);
    for (int pair = 0; pair < n * n; pair++) {
      int i = pair / n;
      int j = pair % n;
      double[] gaps =
          Stream.of(members).mapToDouble(keys -> (keys[i] - keys[j]) / 0x1p30).toArray();
      double p = (double) Arrays.stream(gaps).filter(gap -> gap < 0).count() / size;
      double entropy = -Math.log(Math.pow(p, p) * Math.pow(1 - p, 1 - p)) / Math.log(2);
      double nearness = 1 - Arrays.stream(gaps).map(gap -> gap * gap).average().orElseThrow();
      assertThat(found[i][j]).isCloseTo(i == j ? 0 : (1 - entropy) * nearness, within(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 8, 25})
  void theTreeJoinsTheClustersOfHighestMeanSimilarityFirst(int n) {
    for (int repeat = 0; repeat < 10; repeat++) {
      double[][] similarity = new double[n][n];
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < i; j++) {
          similarity[i][j] = random.nextDouble();
          similarity[j][i] = similarity[i][j];
        }
      }
      List<Set<Integer>> expected = greedyTree(similarity);
      assertThat(sets(LinkageTree.subsets(similarity, random)))
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  /** Means of 0.1 round up now and then. */
  @Test
  void amongEqualsAnyPairMayBeJoinedFirstAndTheSubsetsStillNest() {
    Set<Set<Integer>> firstPairs = new HashSet<>();
    for (int repeat = 0; repeat < 400; repeat++) {
      double[][] similarity = new double[7][7];
      Stream.of(similarity).forEach(row -> Arrays.fill(row, 0.1));
      List<Set<Integer>> subsets = sets(LinkageTree.subsets(similarity, random));
      assertThat(subsets).hasSize(12).doesNotHaveDuplicates();
      for (Set<Integer> earlier : subsets) {
        assertThat(subsets.subList(subsets.indexOf(earlier), 12))
            .allMatch(
                later -> later.containsAll(earlier) || later.stream().noneMatch(earlier::contains));
      }
      firstPairs.add(subsets.get(7));
    }
    assertThat(firstPairs).hasSize(21);
  }

  @Test
  void learningCanBeCalledOff() {
    Runnable stop =
        () -> {
          throw new CancellationException();
        };
    for (Runnable work :
        List.<Runnable>of(
            () -> new Dependencies(200).of(new int[2][200]),
            () -> LinkageTree.subsets(new double[1000][1000], random))) {
      assertThatThrownBy(() -> Checkpoint.during(stop, work))
          .isInstanceOf(CancellationException.class);
    }
  }

  private int[][] uniformKeys(int size, int n) {
    return Stream.generate(() -> random.ints(n, 0, Keys.ONE).toArray())
        .limit(size)
        .toArray(int[][]::new);
  }

  private static int[] sorted(int[] keys) {
    return IntStream.range(0, keys.length)
        .boxed()
        .sorted(Comparator.comparingInt(item -> keys[item]))
        .mapToInt(item -> item)
        .toArray();
  }

  private static List<Set<Integer>> sets(int[][] subsets) {
    return Stream.of(subsets)
        .map(subset -> Arrays.stream(subset).boxed().collect(Collectors.toSet()))
        .toList();
  }

  private static List<Set<Integer>> greedyTree(double[][] similarity) {
    List<Set<Integer>> open = new ArrayList<>();
    IntStream.range(0, similarity.length).forEach(item -> open.add(Set.of(item)));
    List<Set<Integer>> nodes = new ArrayList<>(open);
    while (open.size() > 2) {
      List<Set<Integer>> pair =
          open.stream()
              .flatMap(a -> open.stream().filter(b -> !a.equals(b)).map(b -> List.of(a, b)))
              .max(Comparator.comparingDouble(two -> mean(similarity, two.get(0), two.get(1))))
              .orElseThrow();
      open.removeAll(pair);
      open.add(pair.stream().flatMap(Set::stream).collect(Collectors.toSet()));
      nodes.add(open.get(open.size() - 1));
    }
    return nodes;
  }

  private static double mean(double[][] similarity, Set<Integer> first, Set<Integer> second) {
    return first.stream()
        .flatMapToDouble(i -> second.stream().mapToDouble(j -> similarity[i][j]))
        .average()
        .orElseThrow();
  }
}
