package org.qaplab.algorithm.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.SwapTable;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Solution;
import org.qaplab.testing.Fixtures;

class BreakoutTest {
  @Property(tries = 30, seed = "1")
  void itMakesTheMovesOfThePublishedRulesSpelledOut(
      @ForAll @IntRange(min = 3, max = 9) int n,
      @ForAll @IntRange(min = 1, max = 9) int patience,
      @ForAll long seed) {
    UniformRandomProvider random = Draws.generator(seed);
    Instance instance =
        Instance.of(
            "ties",
            Fixtures.matrix(n, 0, 5, false, random),
            Fixtures.matrix(n, 0, 5, true, random));
    SwapTable table = Fixtures.run(instance, Long.MAX_VALUE).swapTable(Permutations.identity(n));
    Solution best =
        new Breakout(
                table,
                n,
                new Breakout.Rules(0.3, 2, patience, 0.4, 0.7, 0.3),
                Draws.generator(seed))
            .improve(150);
    Plain plain = new Plain(instance, patience, Draws.generator(seed));
    for (int step = 0; step < 150; step++) {
      plain.step();
    }
    assertThat(table.permutation()).isEqualTo(plain.items);
    assertThat(best.cost()).isEqualTo(plain.best).isEqualTo(instance.cost(best.items()));
  }

  /** Swaps are named i·n + j, and every cost is a full sum. */
  private static final class Plain {
    final Instance instance;
    final int patience;
    final UniformRandomProvider random;
    final int n;
    final int[] items;
    final int[] last;
    final int[] freeAt;
    long best;
    long previous;
    int moves;
    int stagnation;
    int length;

    Plain(Instance instance, int patience, UniformRandomProvider random) {
      this.instance = instance;
      this.patience = patience;
      this.random = random;
      n = instance.size();
      items = Permutations.identity(n);
      last = new int[n * n];
      freeAt = new int[n * n];
      best = instance.cost(items);
      previous = best;
      length = Math.max(2, (int) Math.ceil(0.3 * n));
    }

    void step() {
      long cost = instance.cost(items);
      int steepest = least(swap -> true, this::after).orElseThrow();
      if (after(steepest) < cost) {
        make(steepest);
        return;
      }
      if (stagnation > patience) {
        stagnation = 0;
        length = (int) (n * (0.4 + 0.2 * random.nextDouble()));
      } else if (cost == previous) {
        length++;
      } else {
        stagnation++;
        length = Math.max(2, (int) Math.ceil(0.3 * n));
      }
      previous = cost;
      boolean directed =
          random.nextDouble() < Math.max(0.75, Math.exp(-(double) stagnation / patience));
      for (int move = 0; move < length; move++) {
        if (directed) {
          make(
              least(
                      swap -> after(swap) != cost && (after(swap) < best || freeAt[swap] <= moves),
                      this::after)
                  .orElseGet(() -> any(cost)));
        } else {
          make(
              random.nextDouble() < 0.3
                  ? least(swap -> true, swap -> last[swap]).orElseThrow()
                  : any(cost));
        }
      }
    }

    int any(long avoided) {
      for (int tries = 1; ; tries++) {
        int i = Draws.below(n, random);
        int j = Draws.otherThan(i, n, random);
        int swap = Math.min(i, j) * n + Math.max(i, j);
        if (after(swap) != avoided || tries == n) {
          return swap;
        }
      }
    }

    Optional<Integer> least(Predicate<Integer> wanted, ToLongFunction<Integer> key) {
      return IntStream.range(0, n * n)
          .filter(swap -> swap / n < swap % n)
          .boxed()
          .filter(wanted)
          .min(Comparator.comparingLong(key));
    }

    long after(int swap) {
      int[] swapped = items.clone();
      Permutations.swap(swapped, swap / n, swap % n);
      return instance.cost(swapped);
    }

    void make(int swap) {
      Permutations.swap(items, swap / n, swap % n);
      last[swap] = ++moves;
      freeAt[swap] = moves + (int) (n * (0.7 + 0.2 * random.nextDouble()));
      if (instance.cost(items) < best) {
        best = instance.cost(items);
        stagnation = 0;
      }
    }
  }
}
