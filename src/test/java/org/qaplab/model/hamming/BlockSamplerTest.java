package org.qaplab.model.hamming;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.junit.jupiter.api.Test;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Generator;
import org.qaplab.permutation.Move;
import org.qaplab.permutation.Permutations;
import org.qaplab.permutation.Samples;

/** A generation drawn in blocks, against the plain sampler on the same random numbers. */
class BlockSamplerTest {
  @Provide
  Arbitrary<Integer> sizes() {
    return Arbitraries.of(2, 3, 4, 7, 40, 100, 254, 255, 256);
  }

  @Property(tries = 150, seed = "1")
  void blocksGiveTheSamplesOfThePlainTwin(
      @ForAll("sizes") int n,
      @ForAll @IntRange(min = 1, max = 200) int count,
      @ForAll @IntRange(min = 1, max = 500_000) int centres,
      @ForAll long seed) {
    assertTwins(n, count, centres, Draws.generator(seed), n, n / 4.0, 0.25);
  }

  /** Some hundreds of these numbers have upper bits that do not decide a place or a cycle's end. */
  @Test
  void aLongStreamPassesItsDoubts() {
    double[] distances = new double[80];
    Arrays.fill(distances, 255);
    assertTwins(255, 486, 486, Draws.generator(1), distances);
  }

  /** The upper half of the first number says centre 0, and the whole number centre 1. */
  @Test
  void aCentreIsTakenFromTheWholeNumber() {
    assertTwins(10, 5, 3, generatorOf(0x55555555_FFFFFFFFL, 0), 5);
  }

  /** The second number is the first that gives a distance of 6 in place of 5. */
  @Test
  void aDistanceIsTakenFromTheWholeNumber() {
    HammingDistanceLaw law = new HammingDistanceLaw(10);
    law.setExpectedDistance(5);
    long highestOfFive = 0;
    for (long bit = Long.MIN_VALUE; bit != 0; bit >>>= 1) {
      highestOfFive |= law.distanceOf(highestOfFive | bit) <= 5 ? bit : 0;
    }
    assertTwins(10, 5, 3, generatorOf(highestOfFive + 1, 1), 5);
  }

  /** With s0 = 0, xoshiro256++ gives s3 rotated by 23. */
  private static UniformRandomProvider generatorOf(long number, int numbersBefore) {
    Generator generator = (Generator) Draws.generator(1);
    generator.restoreState(
        new XoShiRo256PlusPlus(0, 12345, 67890, Long.rotateRight(number, 23)).saveState());
    assertThat(generator.nextLong()).isEqualTo(number);
    generator.stepBack(1 + numbersBefore);
    return generator;
  }

  private static void assertTwins(
      int n, int count, int centres, UniformRandomProvider random, double... distances) {
    XoShiRo256PlusPlus plainRandom = new XoShiRo256PlusPlus(1, 1, 1, 1);
    plainRandom.restoreState(((Generator) random).saveState());
    HammingKernel blocks = new HammingKernel(n);
    HammingKernel plain = new HammingKernel(n);
    Samples samples = new Samples(count, n);
    int[] centre = Permutations.uniform(n, Draws.generator(2));
    Move actual = new Move(n);
    Move expected = new Move(n);
    for (double distance : distances) {
      blocks.setExpectedDistance(distance);
      plain.setExpectedDistance(distance);
      blocks.sampleAll(samples, centres, random);
      for (int i = 0; i < count; i++) {
        assertThat(samples.centre(i)).isEqualTo(Draws.below(centres, plainRandom));
        plain.sample(centre, expected, plainRandom);
        samples.asMove(i, centre, actual);
        assertThat(
                actual.size() == expected.size()
                    && Arrays.equals(actual.positions(), expected.positions())
                    && Arrays.equals(actual.items(), expected.items()))
            .isTrue();
      }
      assertThat(random.nextLong()).isEqualTo(plainRandom.nextLong());
    }
  }
}
