package org.qaplab.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.function.LongConsumer;
import org.junit.jupiter.api.Test;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.problem.evaluation.Evaluators;
import org.qaplab.testing.AnyProblem;

/** What each call costs and refuses. The yardsticks' transcriptions check whole runs. */
class InsertionsTest {
  /** On one machine: the flow time of 0 1 2 3 is 4 + 7 + 9 + 10. */
  private static final Instance SHOP = AnyProblem.read("flow-time", "4 1\n4 3 2 1\n");

  static Run open(Instance instance) {
    return PrivateDoor.open(instance, Evaluators.fastest(instance), Budget.ofEvaluations(1000));
  }

  /** Checks how much has been charged since it was last called. */
  static LongConsumer meter(Run run) {
    long[] left = {run.remaining()};
    return expected -> {
      assertThat(left[0] - run.remaining()).as("charged").isEqualTo(expected);
      left[0] = run.remaining();
    };
  }

  @Test
  void thePlacesOfAnItemAreChargedOnce() {
    Run run = open(SHOP);
    LongConsumer charged = meter(run);
    Insertions order = run.insertions(Permutations.identity(4));
    charged.accept(1);
    assertThat(order.costAfter(0, 1)).isEqualTo(29);
    charged.accept(3);
    assertThat(run.bestCost()).isEqualTo(24);
    assertThat(order.cheapestPlace(0)).isEqualTo(3);
    assertThat(order.firstThatGains(0, 4)).isZero();
    order.move(0, 3);
    charged.accept(0);
    assertThat(order.order()).containsExactly(1, 2, 3, 0);
    assertThat(order.firstThatGains(0, 1)).isEqualTo(-1);
    assertThat(order.cheapestPlace(0)).isEqualTo(3);
    charged.accept(3);
    order.move(3, 0);
    charged.accept(3);
    assertThat(order.cost()).isEqualTo(SHOP.cost(new int[] {3, 1, 2, 0}));
    order.jumpTo(Permutations.identity(4));
    charged.accept(1);
    assertThat(order.cost()).isEqualTo(30);
  }

  @Test
  void aPartialOrderIsChargedButNeverTheBest() {
    Run run = open(SHOP);
    Insertions order = run.insertions(Permutations.identity(4));
    LongConsumer charged = meter(run);
    order.remove(0);
    order.remove(3);
    charged.accept(0);
    assertThat(order.position(3)).isEqualTo(-1);
    assertThatThrownBy(order::cost).hasMessageContaining("no cost until");
    assertThatThrownBy(() -> order.remove(3)).hasMessage("item 3 is out already");
    assertThatThrownBy(() -> order.firstThatGains(0, 1)).hasMessageContaining("all items");
    assertThatThrownBy(() -> order.move(3, 3)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThat(order.costAfter(1, 0)).isEqualTo(3 + 5);
    charged.accept(2);
    order.move(3, order.cheapestPlace(3));
    charged.accept(3);
    assertThat(order.order()).containsExactly(3, 1, 2);
    assertThat(order.cost()).isEqualTo(1 + 4 + 6);
    assertThat(run.bestCost()).isEqualTo(30);
    order.move(0, 0);
    charged.accept(4);
    assertThat(run.bestCost()).isEqualTo(1 + 4 + 6 + 10);
  }

  @Test
  void whatAProblemLacksIsNamed() {
    int[] start = Permutations.identity(5);
    assertThatThrownBy(() -> open(AnyProblem.random("tsp", 5, 1)).insertions(start))
        .hasMessageContaining("fast insertions, which tsp does not have");
    Insertions order = open(AnyProblem.random("linear-ordering", 5, 1)).insertions(start);
    assertThatThrownBy(() -> order.remove(0)).hasMessageContaining("partial orders, which linear");
    assertThatThrownBy(order::scale).hasMessageContaining("partial orders");
  }

  @Test
  void aRefusalSuggestsTheYardstickOfTheProblem() {
    Map.of(
            "qap", "auto",
            "bisection", "auto",
            "makespan", "iterated-greedy",
            "flow-time", "iterated-greedy",
            "linear-ordering", "insertion-search",
            "tsp", "two-opt")
        .forEach(
            (problem, yardstick) -> {
              Solver unfit =
                  Algorithms.standard()
                      .solver(problem.equals("tsp") ? "insertion-search" : "two-opt", Map.of());
              assertThatThrownBy(() -> unfit.settings(AnyProblem.random(problem, 5, 1)))
                  .hasMessageEndingWith("; " + yardstick + " can");
            });
  }
}
