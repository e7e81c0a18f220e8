package org.qaplab.permutation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.testing.BruteForce;

class RealAssignmentTest {
  /** Twice, because the prices of one call are the start of the next. Halves make ties. */
  @Property(tries = 100, seed = "1")
  void itFindsTheLeastSum(
      @ForAll @IntRange(min = 1, max = 6) int n, @ForAll boolean ties, @ForAll long seed) {
    UniformRandomProvider random = Draws.generator(seed);
    RealAssignment assignment = new RealAssignment(n);
    for (int call = 0; call < 2; call++) {
      double[][] cost = new double[n][];
      Arrays.setAll(
          cost, row -> random.doubles(n, -2, 2).map(x -> ties ? Math.rint(x) / 2 : x).toArray());
      Function<int[], Double> sum =
          p -> IntStream.range(0, n).mapToDouble(row -> cost[row][p[row]]).sum();
      int[] found = assignment.minimise(cost);
      assertThat(Permutations.isPermutation(found, n)).isTrue();
      assertThat(sum.apply(found))
          .isCloseTo(
              BruteForce.permutations(n).stream().map(sum).min(Double::compare).orElseThrow(),
              within(1e-9));
    }
  }
}
