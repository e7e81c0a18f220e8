package org.qaplab.model.histogram;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qaplab.io.system.Checkpoint;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.testing.BruteForce;

class DoublyStochasticTest {
  /** From n = 6 on, a draw is first tried by rejection. */
  @ParameterizedTest
  @CsvSource({"4, 0.0625", "6, 0.5"})
  void samplesRowByRowInProportionToTheMatrix(int n, double alpha) {
    int[] twice = Permutations.uniform(n, Draws.generator(1));
    List<int[]> selected = List.of(twice, Permutations.uniform(n, Draws.generator(2)), twice);
    double[][] d = new double[n][n];
    for (int row = 0; row < n; row++) {
      for (int column = 0; column < n; column++) {
        d[row][column] = alpha / n;
      }
      for (int[] member : selected) {
        d[row][member[row]] += (1 - alpha) / selected.size();
      }
    }
    DoublyStochastic model = new DoublyStochastic(n, 3, alpha);
    model.fit(List.of(Permutations.identity(n), twice, Permutations.identity(n)));
    model.fit(selected);
    BruteForce.assertModel(n, model, sample -> chance(d, sample, new double[1 << n], (1 << n) - 1));
  }

  @Test
  void aLargeFitCanBeCalledOff() {
    DoublyStochastic model = new DoublyStochastic(400, 1, 0.1);
    Runnable stop =
        () -> {
          throw new CancellationException();
        };
    assertThatThrownBy(
            () -> Checkpoint.during(stop, () -> model.fit(List.of(Permutations.identity(400)))))
        .isInstanceOf(CancellationException.class);
  }

  /** That the open rows, given as bits, get their columns of the sample, over all their orders. */
  private static double chance(double[][] d, int[] sample, double[] known, int open) {
    if (open == 0) {
      return 1;
    }
    if (known[open] == 0) {
      int[] rows = IntStream.range(0, d.length).filter(row -> (open >> row & 1) == 1).toArray();
      for (int row : rows) {
        Set<Integer> free = BruteForce.itemsAt(sample, rows);
        known[open] +=
            BruteForce.chance(sample[row], free, column -> d[row][column])
                * chance(d, sample, known, open ^ (1 << row))
                / rows.length;
      }
    }
    return known[open];
  }
}
