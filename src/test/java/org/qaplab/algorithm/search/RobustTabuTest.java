package org.qaplab.algorithm.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.SwapTable;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.testing.Fixtures;

class RobustTabuTest {
  @Property(tries = 40, seed = "1")
  void itMakesTheMovesOfTaillardsRulesSpelledOut(
      @ForAll @IntRange(min = 2, max = 11) int n,
      @ForAll @IntRange(max = 40) int tenure,
      @ForAll @IntRange(min = 1, max = 150) int aspiration,
      @ForAll long seed) {
    UniformRandomProvider random = Draws.generator(seed);
    // Small entries, so that ties are common.
    Instance instance =
        Instance.of(
            "ties",
            Fixtures.matrix(n, 0, 3, false, random),
            Fixtures.matrix(n, 0, 3, true, random));
    Run plain = Fixtures.run(instance, Long.MAX_VALUE);
    Run fast = Fixtures.run(instance, Long.MAX_VALUE);
    int[] items = Permutations.uniform(n, random);
    plain.evaluate(items);
    SwapTable table = fast.swapTable(items);
    PlacementMemory memory = new PlacementMemory(table, n, aspiration);
    long[] tabuUntil = LongStream.range(0, (long) n * n).map(placement -> -placement).toArray();
    for (int iteration = 1; iteration <= 300; iteration++) {
      long record = plain.bestCost();
      long[] best = {3, 0, 0, 0};
      for (int i = 0; i < n; i++) {
        for (int j = i + 1; j < n; j++) {
          long free = Math.min(tabuUntil[i * n + items[j]], tabuUntil[j * n + items[i]]);
          Permutations.swap(items, i, j);
          long cost = plain.evaluate(items);
          Permutations.swap(items, i, j);
          long[] candidate = {
            cost < record || free < iteration - aspiration ? 0 : free < iteration ? 1 : 2,
            cost,
            i,
            j
          };
          best = Arrays.compare(candidate, best) < 0 ? candidate : best;
        }
      }
      SwapTable.Swap swap = RobustTabu.choose(table, memory, fast.bestCost());
      assertThat(swap).isEqualTo(new SwapTable.Swap((int) best[2], (int) best[3], best[1]));
      int shorter = random.nextInt(tenure + 1);
      tabuUntil[swap.first() * n + items[swap.first()]] = (long) iteration + tenure;
      tabuUntil[swap.second() * n + items[swap.second()]] = (long) iteration + shorter;
      Permutations.swap(items, swap.first(), swap.second());
      memory.apply(swap, tenure, shorter);
    }
  }
}
