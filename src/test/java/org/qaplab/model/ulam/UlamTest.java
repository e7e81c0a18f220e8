package org.qaplab.model.ulam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qaplab.permutation.Distance;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.testing.BruteForce;

/** These go past the caches, which would carry a right answer over to a mutant. */
class UlamTest {

  @Test
  void ulamCountsAreExact() {
    assertThat(UlamCounts.count(2)).hasToString("[1, 1]");
    assertThat(UlamCounts.count(10))
        .hasToString("[1, 81, 2521, 38281, 296326, 1100902, 1604098, 569794, 16795, 1]");
    List<BigInteger> counts = UlamCounts.count(50);
    BigInteger factorial =
        LongStream.rangeClosed(1, 50)
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.ONE, BigInteger::multiply);
    assertThat(counts.stream().reduce(BigInteger.ZERO, BigInteger::add)).isEqualTo(factorial);
    assertThat(counts.get(1)).isEqualTo(49 * 49);
    // The 50th Catalan number counts the permutations without an increasing triple.
    assertThat(counts.get(48).add(counts.get(49))).hasToString("1978261657756160653623774456");
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5, 6})
  void theChainAndTheListDrawShapesAsPermutationsHaveThem(int d) {
    Map<String, Double> permutationsByShape = new HashMap<>();
    for (int[] p : BruteForce.permutations(8)) {
      List<Integer> shape = shapeOf(p);
      if (shape.get(0) == 8 - d) {
        permutationsByShape.merge(shape.toString(), 1.0, Double::sum);
      }
    }
    UniformRandomProvider random = Draws.generator(1);
    YoungShapes list = YoungShapes.listed(8, d);
    ShapeChain chain = new ShapeChain(8, d);
    Supplier<short[]> fromChain =
        () -> {
          chain.advance(150, random);
          return chain.shape();
        };
    for (Supplier<short[]> shapes : List.of(fromChain, () -> list.draw(random))) {
      BruteForce.assertFits(
          Stream.generate(shapes)
              .limit(10_000)
              .collect(Collectors.groupingBy(Arrays::toString, Collectors.counting())),
          permutationsByShape);
    }
  }

  /** The row lengths after Schensted insertion. */
  private static List<Integer> shapeOf(int[] permutation) {
    List<TreeSet<Integer>> rows = new ArrayList<>();
    for (int item : permutation) {
      Integer carried = item;
      for (int row = 0; carried != null; row++) {
        if (row == rows.size()) {
          rows.add(new TreeSet<>());
        }
        Integer bumped = rows.get(row).higher(carried);
        rows.get(row).add(carried);
        if (bumped != null) {
          rows.get(row).remove(bumped);
        }
        carried = bumped;
      }
    }
    return rows.stream().map(Set::size).toList();
  }

  /** Past distance 40, shapes come from a pool. Here it meets permutations found by rejection. */
  @Test
  void thePoolHasTheShapesOfUniformPermutations() {
    UniformRandomProvider random = Draws.generator(1);
    int[] identity = Permutations.identity(52);
    List<List<Integer>> exact =
        Stream.generate(() -> Permutations.uniform(52, random))
            .filter(p -> Distance.ULAM.between(p, identity) == 41)
            .limit(1000)
            .map(UlamTest::shapeOf)
            .toList();
    YoungShapes pool = YoungShapes.pooled(52, 41);
    List<short[]> pooled = Stream.generate(() -> pool.draw(random)).limit(4000).toList();
    assertThat(pooled.stream().collect(Collectors.averagingInt(shape -> shape.length)))
        .isCloseTo(exact.stream().collect(Collectors.averagingInt(List::size)), within(0.2));
    assertThat(pooled.stream().collect(Collectors.averagingInt(shape -> shape[1])))
        .isCloseTo(exact.stream().collect(Collectors.averagingInt(s -> s.get(1))), within(0.2));
  }

  @Test
  void theNormaliserSurvivesAHighTheta() {
    assertThat(new UlamMallows(30).logNormaliser(40)).isCloseTo(0, within(1e-12));
  }
}
