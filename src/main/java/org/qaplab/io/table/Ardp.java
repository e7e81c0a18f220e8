package org.qaplab.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.qaplab.io.Account;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.io.table.ScoreTable.Noise;

/** Turns mean costs into their deviation from the best known value, in percent. */
final class Ardp {
  /** A figure below half of the best known value is no cost of that instance. */
  private static final double LOWEST_CREDIBLE = -50;

  private Ardp() {}

  static ScoreTable of(
      ScoreTable costs, Function<String, OptionalDouble> bestKnown, Account account) {
    List<String> instances = new ArrayList<>();
    List<double[]> scores = new ArrayList<>();
    List<Noise[]> noises = new ArrayList<>();
    List<String> beaten = new ArrayList<>();
    for (int i = 0; i < costs.instances().size(); i++) {
      String instance = costs.instances().get(i);
      double reference = bestKnown.apply(instance).orElseThrow(() -> withoutReference(instance));
      if (reference == 0) {
        account.leaveOut(instance, "no percentage of a best known value of 0");
        continue;
      }
      double[] row = new double[costs.algorithms().size()];
      Noise[] noise = new Noise[row.length];
      for (int j = 0; j < row.length; j++) {
        row[j] = 100 * (costs.score(i, j) - reference) / Math.abs(reference);
        Noise raw = costs.noise(i, j);
        noise[j] = new Noise(raw.runs(), 100 * raw.standardError() / Math.abs(reference));
        if (row[j] < LOWEST_CREDIBLE) {
          throw new BadInputException(
              "--ardp needs costs, but %s has %s on %s, whose best known value is %s"
                  .formatted(
                      costs.algorithms().get(j),
                      Formats.significant(costs.score(i, j)),
                      instance,
                      Formats.plain(BigDecimal.valueOf(reference))));
        }
        if (row[j] < 0 && !beaten.contains(instance)) {
          beaten.add(instance);
        }
      }
      instances.add(instance);
      scores.add(row);
      noises.add(noise);
    }
    if (!beaten.isEmpty()) {
      account.remark("costs below the best known value on " + Formats.some(beaten));
    }
    return new ScoreTable(
        instances,
        costs.algorithms(),
        scores.toArray(double[][]::new),
        noises.toArray(Noise[][]::new));
  }

  private static BadInputException withoutReference(String instance) {
    return new BadInputException(
        "--ardp needs a best known value of '%s': the catalogue has none, and the table no column"
                .formatted(instance)
            + " such as BKS; add one, or give --leave-out with that name");
  }
}
