package org.qaplab.model.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qaplab.permutation.Draws;

/** Entropies and BIC scores against counts made here from scratch. */
class BicSearchTest {
  private static final int N = 4;

  /** Each variable after the first may depend on any earlier ones, with noise. */
  private static List<int[]> dependent(int size, long seed) {
    UniformRandomProvider random = Draws.generator(seed);
    int[] arcs = random.ints(N, 0, 1 << N).toArray();
    List<int[]> data = new ArrayList<>();
    while (data.size() < size) {
      int[] row = new int[N];
      for (int i = 0; i < N; i++) {
        int sum = random.nextInt(3) == 0 || i == 0 ? random.nextInt(N) : 0;
        for (int earlier = 0; earlier < i; earlier++) {
          sum += (arcs[i] >> earlier & 1) * (row[earlier] / (1 + earlier % 2));
        }
        row[i] = sum % N;
      }
      data.add(row);
    }
    return data;
  }

  private static Observations observed(List<int[]> data) {
    Observations observations = new Observations(N, data.size());
    observations.update(data);
    return observations;
  }

  /** N·H(child | parents), where the parents are the bits of a mask. */
  private static double entropy(List<int[]> data, int child, int parents) {
    int[][] counts = new int[1 << (2 * N)][N];
    for (int[] row : data) {
      int configuration = 0;
      for (int i = 0; i < N; i++) {
        configuration = configuration * N + (parents >> i & 1) * row[i];
      }
      counts[configuration][row[child]]++;
    }
    double sum = 0;
    for (int[] row : counts) {
      for (int count : row) {
        sum -= count == 0 ? 0 : count * Math.log((double) count / Arrays.stream(row).sum());
      }
    }
    return sum;
  }

  private static double bic(List<int[]> data, int child, int parents) {
    return -entropy(data, child, parents)
        - Math.log(data.size()) / 2 * (N - 1) * Math.pow(N, Integer.bitCount(parents));
  }

  @Test
  void conditionalEntropiesAreThoseOfTheCounts() {
    List<int[]> data = dependent(60, 1);
    data.forEach(row -> row[2] = 1);
    for (int child = 0; child < N; child++) {
      for (int parents : IntStream.range(0, 1 << N).toArray()) {
        int[] given = IntStream.range(0, N).filter(i -> (parents >> i & 1) == 1).toArray();
        assertThat(observed(data).conditionalEntropy(child, given))
            .isCloseTo(entropy(data, child, parents), within(1e-5));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {12, 40, 150, 900})
  void noSingleArcImprovesTheLearntNetwork(int size) {
    for (int seed = 0; seed < 8; seed++) {
      List<int[]> data = dependent(size, seed);
      NetworkStructure structure = BicSearch.learn(observed(data));
      int earlier = 0;
      for (int child : structure.order()) {
        int parents = Arrays.stream(structure.parents(child)).map(i -> 1 << i).sum();
        assertThat(parents & ~earlier).as("parents that come after their child").isZero();
        // An arc from an earlier variable can be added or deleted without closing a cycle.
        for (int other = 0; other < N; other++) {
          assertThat(bic(data, child, parents ^ (earlier & 1 << other)))
              .isLessThan(bic(data, child, parents) + 1e-5);
        }
        earlier |= 1 << child;
      }
      assertThat(earlier).isEqualTo((1 << N) - 1);
    }
  }

  /** Copies of a uniform variable gain size·ln 4, and an arc costs 4.5·ln size. */
  @ParameterizedTest
  @CsvSource({"4, false", "8, true"})
  void theSearchIsSkippedOnlyWhereNoArcCanPay(int size, boolean pays) {
    List<int[]> data =
        IntStream.range(0, size).mapToObj(s -> new int[] {s % N, s % N, 0, 0}).toList();
    assertThat(BicSearch.anArcCanPay(observed(data))).isEqualTo(pays);
    assertThat(BicSearch.learn(observed(data)).parents(0)).hasSize(pays ? 1 : 0);
  }
}
