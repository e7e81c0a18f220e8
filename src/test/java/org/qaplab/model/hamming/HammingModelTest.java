package org.qaplab.model.hamming;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qaplab.permutation.Distance;
import org.qaplab.permutation.DistanceMeter;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Move;
import org.qaplab.permutation.Permutations;
import org.qaplab.testing.BruteForce;

class HammingModelTest {
  @ParameterizedTest
  @CsvSource({"2, 1", "3, 0", "5, 0", "6, 0.8", "6, 2.5"})
  void samplesFollowTheMallowsModelWithoutItsCentre(int n, double theta) {
    int[] centre = Permutations.uniform(n, Draws.generator(n));
    HammingDistanceLaw law = new HammingDistanceLaw(n);
    law.setTheta(theta);
    HammingSampler sampler = new HammingSampler(n);
    Move move = new Move(n);
    BruteForce.assertSamples(
        (result, random) -> {
          sampler.sample(centre, law.draw(random), move, random);
          System.arraycopy(centre, 0, result, 0, n);
          move.applyTo(result);
        },
        n,
        p -> Arrays.equals(p, centre) ? 0 : Math.exp(-theta * Distance.HAMMING.between(p, centre)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 1, 2.5, 6})
  void thetaAndExpectedDistanceMatchBruteForce(double theta) {
    Collection<Integer> distances = BruteForce.distances(Distance.HAMMING, 7).values();
    double total = distances.stream().mapToDouble(k -> Math.exp(-theta * k)).sum();
    double mean = distances.stream().mapToDouble(k -> k * Math.exp(-theta * k)).sum() / total;
    HammingDistanceLaw law = new HammingDistanceLaw(7);
    law.setTheta(theta);
    assertThat(law.expectedDistance()).isCloseTo(mean, within(1e-10));
    assertThat(law.probability(0)).isCloseTo(1 / total, within(1e-12));
    law.setTheta(20);
    law.setExpectedDistance(mean);
    assertThat(law.theta()).isCloseTo(theta, within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(ints = {171, 343, 2000})
  void staysFiniteWhereFactorialsOverflow(int n) {
    HammingDistanceLaw law = new HammingDistanceLaw(n);
    for (double target : new double[] {0.01, n - 1.5, 0.25, n / 2.0}) {
      law.setExpectedDistance(target);
      assertThat(IntStream.rangeClosed(0, n).mapToDouble(k -> k * law.probability(k)).sum())
          .isCloseTo(target, within(1e-6));
    }
    // Far from both ends, the number of fixed points is Poisson with mean e^θ.
    assertThat(law.theta()).isCloseTo(Math.log(n / 2.0), within(1e-6));
  }

  @Property(tries = 60, seed = "1")
  void theConsensusIsAMedian(@ForAll @IntRange(min = 1, max = 12) int members, @ForAll long seed) {
    UniformRandomProvider random = Draws.generator(seed);
    List<int[]> set =
        Stream.generate(() -> Permutations.uniform(6, random)).limit(members).toList();
    HammingConsensus consensus = new HammingConsensus(6);
    consensus.add(Permutations.identity(6));
    set.forEach(consensus::add);
    consensus.remove(Permutations.identity(6));
    int[] median = new int[6];
    consensus.findMedian(median);
    ToIntFunction<int[]> total =
        centre -> set.stream().mapToInt(p -> DistanceMeter.mismatches(p, centre)).sum();
    int least = BruteForce.permutations(6).stream().mapToInt(total).min().orElseThrow();
    assertThat(total.applyAsInt(median)).isEqualTo(least);
    assertThat(consensus.meanDistanceTo(median)).isCloseTo((double) least / members, within(1e-12));
  }

  @Test
  void drawsFollowTheLawOfTheLastExpectedDistance() {
    HammingDistanceLaw law = new HammingDistanceLaw(30);
    law.setExpectedDistance(6);
    UniformRandomProvider random = Draws.generator(1);
    BruteForce.assertFits(
        Stream.generate(() -> law.draw(random))
            .limit(20_000)
            .collect(Collectors.groupingBy(k -> k, Collectors.counting())),
        IntStream.rangeClosed(2, 30).boxed().collect(Collectors.toMap(k -> k, law::probability)));
  }
}
