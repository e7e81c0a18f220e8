package org.qaplab.permutation;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

class GeneratorTest {
  @Property(tries = 100, seed = "1")
  void drawingAheadAndSteppingBackKeepTheLibrarysStream(
      @ForAll long seed,
      @ForAll @IntRange(max = 300) int kept,
      @ForAll @IntRange(max = 300) int returned) {
    Generator ours = new Generator(seed, ~seed, 3, 4);
    XoShiRo256PlusPlus library = new XoShiRo256PlusPlus(seed, ~seed, 3, 4);
    int[] halves = new int[1 + kept + returned];
    ours.nextUpperHalves(halves, 1, halves.length);
    ours.stepBack(returned);
    for (int i = 1; i <= kept; i++) {
      assertThat(halves[i]).isEqualTo((int) (library.nextLong() >>> 32));
    }
    assertThat(ours.longs(5).toArray()).isEqualTo(library.longs(5).toArray());
  }
}
