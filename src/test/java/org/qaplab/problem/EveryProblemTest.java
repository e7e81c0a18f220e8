package org.qaplab.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.ToLongFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Move;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.evaluation.Evaluator;
import org.qaplab.problem.evaluation.Evaluators;
import org.qaplab.testing.AnyProblem;

/** What holds for every built-in problem. */
class EveryProblemTest {
  @Provide
  Arbitrary<String> problems() {
    return Arbitraries.of(Problems.standard().all().stream().map(Problem::name).toList());
  }

  /** A walk, because a fast evaluator may keep what it worked out for the solution before. */
  @Property(tries = 300, seed = "1")
  void everyWayToEvaluateGivesThePlainCost(
      @ForAll("problems") String problem,
      @ForAll @IntRange(min = 2, max = 35) int n,
      @ForAll boolean inverses,
      @ForAll long seed) {
    Instance instance = AnyProblem.random(problem, n, seed);
    Evaluator evaluator = inverses ? Evaluators.ofInverses(instance) : Evaluators.fastest(instance);
    ToLongFunction<int[]> plain =
        items -> instance.cost(inverses ? Permutations.inverse(items) : items);
    UniformRandomProvider random = Draws.generator(seed);
    Solution parent = new Solution(n);
    Permutations.setUniform(parent.edit(), random);
    parent.setCost(evaluator.cost(parent));
    Move move = new Move(n);
    for (int step = 0; step < 12; step++) {
      int[] child = parent.items().clone();
      for (int swaps = random.nextInt(step % 3 == 0 ? n : 3); swaps > 0; swaps--) {
        Permutations.swap(child, random.nextInt(n), random.nextInt(n));
      }
      move.setDifference(parent.items(), child);
      for (int t = move.size() - 1; t > 0; t--) {
        int other = random.nextInt(t + 1);
        Permutations.swap(move.positions(), t, other);
        Permutations.swap(move.items(), t, other);
      }
      assertThat(parent.cost()).isEqualTo(plain.applyAsLong(parent.items()));
      assertThat(List.of(evaluator.costByDelta(parent, move), evaluator.costInFull(parent, move)))
          .containsOnly(plain.applyAsLong(child));
      if (random.nextBoolean()) {
        parent.set(child, plain.applyAsLong(child));
      }
    }
  }

  @Property(tries = 30, seed = "1")
  void theCanonicalTextIsReadBack(
      @ForAll("problems") String problem,
      @ForAll @IntRange(min = 2, max = 9) int n,
      @ForAll long seed) {
    assertThat(Definition.of(AnyProblem.random(problem, n, seed)).text())
        .isEqualTo(AnyProblem.text(problem, n, seed));
  }

  @Test
  void anInstanceSaysWhenItIsNoQap() {
    Instance shop = AnyProblem.random("makespan", 5, 1);
    for (Runnable call :
        List.<Runnable>of(
            () -> shop.a(0, 0),
            () -> shop.c(0, 0),
            () -> shop.leading(2),
            shop::toQaplibText,
            shop::withMatricesExchanged)) {
      assertThatThrownBy(call::run)
          .hasMessageContaining("an instance of makespan, and has no matrices");
    }
  }
}
