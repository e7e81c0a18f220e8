package org.qaplab.experiment.store;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.qaplab.algorithm.Outcome;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.experiment.RunKey;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.permutation.Permutations;

/**
 * A row of runs.csv.
 *
 * @param cost scaled to an integer, as in {@link org.qaplab.problem.Instance}
 * @param permutation as users see it: numbered from 1, separated by spaces
 */
public record StoredRun(
    RunKey key,
    long seed,
    long cost,
    long evaluations,
    long chargedEvaluations,
    double seconds,
    String permutation) {

  static final List<String> COLUMNS =
      List.of(
          "algorithm",
          "instance",
          "run",
          "seed",
          "cost",
          "evaluations",
          "charged_evaluations",
          "seconds",
          "permutation");

  public static StoredRun of(RunKey key, long seed, Outcome outcome) {
    return new StoredRun(
        key,
        seed,
        outcome.cost(),
        outcome.evaluations(),
        outcome.chargedEvaluations(),
        Math.rint(outcome.seconds() * 1e4) / 1e4,
        Permutations.format(outcome.permutationArray()));
  }

  static StoredRun parse(RunKey key, List<String> cells, InstanceEntry instance) {
    StoredRun run =
        new StoredRun(
            key,
            Long.parseLong(cells.get(3)),
            instance.scaled(cells.get(4)),
            Long.parseLong(cells.get(5)),
            Long.parseLong(cells.get(6)),
            new BigDecimal(cells.get(7)).doubleValue(),
            cells.get(8));
    if (!Permutations.isPermutation(run.items(), instance.n())) {
      throw new BadInputException("its permutation is not one of 1.." + instance.n());
    }
    return run;
  }

  List<Object> cells(InstanceEntry instance) {
    return List.of(
        key.algorithm(),
        key.instance(),
        key.run(),
        seed,
        Formats.plain(instance.inUserUnits(cost)),
        evaluations,
        chargedEvaluations,
        Formats.fixed(seconds, 4),
        permutation);
  }

  /** The permutation, numbered from 0. */
  public int[] items() {
    return Arrays.stream(permutation.split(" "))
        .mapToInt(item -> Integer.parseInt(item) - 1)
        .toArray();
  }

  /** Equal in everything but the time taken. */
  public boolean sameAs(StoredRun other) {
    return equals(
        new StoredRun(
            other.key,
            other.seed,
            other.cost,
            other.evaluations,
            other.chargedEvaluations,
            seconds,
            other.permutation));
  }
}
