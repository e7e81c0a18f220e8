package org.qaplab.problem.ordering;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Move;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.InsertionObjective.Places;
import org.qaplab.problem.Matrix;
import org.qaplab.problem.Objective;
import org.qaplab.testing.BruteForce;
import org.qaplab.testing.Fixtures;

/** The twins in lanes and in plain loops, against the sum as it is defined. */
class PrecedencesTest {
  /** Entries on both sides of what fits the lanes. */
  @Property(tries = 150, seed = "1")
  void deltasAndPlacesGiveThePlainValues(
      @ForAll @IntRange(min = 2, max = 40) int n,
      @ForAll @IntRange(min = 1, max = 36) int bits,
      @ForAll long seed) {
    UniformRandomProvider random = Draws.generator(seed);
    Matrix gains = new Matrix(Fixtures.matrix(n, -(1L << bits), 1L << bits, false, random), 0);
    Precedences plain = new Precedences(gains);
    PlainOrdering twin = new PlainOrdering(plain, new Margins(gains));
    List<Objective> evaluators = List.of(plain.forOneRun(), twin);
    List<Places> scanners = List.of(plain.places(), twin);
    int[] order = Permutations.uniform(n, random);
    Move move = new Move(n);
    for (int step = 0; step < 10; step++) {
      int[] next = order.clone();
      for (int swaps = random.nextInt(4); swaps > 0; swaps--) {
        Permutations.swap(next, random.nextInt(n), random.nextInt(n));
      }
      move.setDifference(order, next);
      for (Objective fast : evaluators) {
        assertThat(List.of(fast.value(next), fast.valueAfter(order, plain.value(order), move)))
            .containsOnly(plain.value(next));
      }
      move.applyTo(order);

      int from = random.nextInt(n);
      long[] gainsByPlace =
          IntStream.range(0, n)
              .mapToLong(place -> plain.value(moved(order, from, place)) - plain.value(order))
              .toArray();
      for (Places places : scanners) {
        long best = places.scan(order, n, from);
        long own = places.valueAt(from);
        assertThat(best - own).isEqualTo(Arrays.stream(gainsByPlace).max().orElseThrow());
        assertThat(IntStream.range(0, n).mapToLong(place -> places.valueAt(place) - own).toArray())
            .isEqualTo(gainsByPlace);
      }
    }
  }

  private static int[] moved(int[] order, int from, int to) {
    List<Integer> items = new ArrayList<>(BruteForce.asList(order));
    items.add(to, items.remove(from));
    return items.stream().mapToInt(item -> item).toArray();
  }
}
