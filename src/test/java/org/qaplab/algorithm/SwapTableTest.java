package org.qaplab.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.testing.BruteForce;
import org.qaplab.testing.Fixtures;

class SwapTableTest {
  private static final Instance INSTANCE = Fixtures.awkward(9, 1);
  private static final int PAIRS = 36;

  private static Outcome solve(long budget, Consumer<Run> search) {
    return Fixtures.solverOf(search).solve(INSTANCE, Budget.ofEvaluations(budget), 1);
  }

  /**
   * Wherever the budget cuts it, a descent on the table is the descent that evaluates one by one.
   */
  @Property(tries = 60, seed = "1")
  void aScanIsChargedAndTracedAsSingleEvaluations(
      @ForAll @IntRange(min = 1, max = 400) int budget, @ForAll long seed) {
    int[] start = Permutations.uniform(9, Draws.generator(seed));
    Outcome byTable =
        solve(
            budget,
            run -> {
              SwapTable table = run.swapTable(start);
              while (run.hasBudget()) {
                table.apply(table.cheapest());
              }
            });
    Outcome oneByOne =
        solve(
            budget,
            run -> {
              int[] current = start;
              run.evaluate(current);
              while (run.hasBudget()) {
                int[] next = current;
                long lowest = Long.MAX_VALUE;
                for (int pair = 0; pair < 81; pair++) {
                  int[] neighbour = current.clone();
                  Permutations.swap(neighbour, pair / 9, pair % 9);
                  long cost = pair / 9 < pair % 9 ? run.evaluate(neighbour) : Long.MAX_VALUE;
                  next = cost < lowest ? neighbour : next;
                  lowest = Math.min(lowest, cost);
                }
                current = next;
              }
            });
    assertThat(byTable).usingRecursiveComparison().ignoringFields("seconds").isEqualTo(oneByOne);
  }

  @Test
  void nothingIsChargedTwiceAndNothingIsFree() {
    Run run = Fixtures.run(INSTANCE, 1000);
    SwapTable table = run.swapTable(Permutations.identity(9));
    table.apply(table.look(5, 2));
    assertThat(1000 - run.remaining()).isEqualTo(2);
    table.apply(new SwapTable.Swap(0, 1, -1));
    assertThat(table.cost()).isEqualTo(BruteForce.cost(INSTANCE, table.permutation()));
    assertThat(1000 - run.remaining()).isEqualTo(3);
    SwapTable.Swap cheapest = table.cheapest();
    table.forbid(cheapest.second(), cheapest.first(), Integer.MAX_VALUE);
    SwapTable.Swap second = table.cheapestAllowed().orElseThrow();
    assertThat(second.cost())
        .isGreaterThan(cheapest.cost())
        .isLessThan(table.cheapestAllowedExcept(second.cost()).orElseThrow().cost());
    table.apply(table.look(3, 4));
    assertThat(1000 - run.remaining()).isEqualTo(3 + PAIRS);
    int[] far = Permutations.uniform(9, Draws.generator(1));
    table.jumpTo(far);
    assertThat(table.permutation()).isEqualTo(far);
    assertThat(table.cost()).isEqualTo(BruteForce.cost(INSTANCE, far));
    assertThat(1000 - run.remaining()).isEqualTo(4 + PAIRS);
  }

  @Test
  void aBanTakesEffectAtOnceAndHasItsBounds() {
    SwapTable table = Fixtures.run(INSTANCE, 1000).swapTable(Permutations.identity(9));
    SwapTable.Swap cheapest = table.cheapest();
    int[] bans = new int[9];
    Arrays.fill(bans, Integer.MAX_VALUE);
    table.apply(cheapest);
    table.apply(cheapest);
    table.forbidAll(cheapest.first(), bans);
    assertThat(table.cheapestAllowedExcept(0).orElseThrow()).isNotEqualTo(cheapest);
    table.forbid(cheapest.first(), cheapest.second(), -5);
    assertThat(table.cheapestAllowedExcept(0)).hasValue(cheapest);
  }

  @Test
  void badArgumentsAreRefused() {
    SwapTable table = Fixtures.run(INSTANCE, 10).swapTable(Permutations.identity(9));
    assertThatThrownBy(() -> table.look(3, 3)).hasMessageContaining("two different positions");
    assertThatThrownBy(() -> table.forbid(3, 9, 1)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> table.jumpTo(new int[9])).hasMessageContaining("not a permutation");
  }
}
