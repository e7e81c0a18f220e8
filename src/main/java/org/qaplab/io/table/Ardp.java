package org.qaplab.io.table;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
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
    List<String> zeros =
        costs.instances().stream().filter(name -> reference(name, bestKnown) == 0).toList();
    zeros.forEach(name -> account.leaveOut(name, "no percentage of a best known value of 0"));
    ScoreTable table = costs.transposed().without(zeros).transposed();
    Set<String> beaten = new LinkedHashSet<>();
    for (int i = 0; i < table.instances().size(); i++) {
      String instance = table.instances().get(i);
      double reference = reference(instance, bestKnown);
      for (int j = 0; j < table.algorithms().size(); j++) {
        double ardp = 100 * (table.score(i, j) - reference) / Math.abs(reference);
        if (ardp < LOWEST_CREDIBLE) {
          throw new BadInputException(
              "--ardp needs costs, but %s has %s on %s, whose best known value is %s"
                  .formatted(
                      costs.algorithms().get(j),
                      Formats.significant(table.score(i, j)),
                      instance,
                      Formats.plain(BigDecimal.valueOf(reference))));
        }
        if (ardp < 0) {
          beaten.add(instance);
        }
        Noise raw = table.noise(i, j);
        table.set(
            i, j, ardp, new Noise(raw.runs(), 100 * raw.standardError() / Math.abs(reference)));
      }
    }
    if (!beaten.isEmpty()) {
      account.remark("costs below the best known value on " + Formats.some(beaten));
    }
    return table;
  }

  private static double reference(String instance, Function<String, OptionalDouble> bestKnown) {
    return bestKnown.apply(instance).orElseThrow(() -> withoutReference(instance));
  }

  private static BadInputException withoutReference(String instance) {
    return new BadInputException(
        "--ardp needs a best known value of '%s': the catalogue has none, and the table no column"
                .formatted(instance)
            + " such as BKS; add one, or give --leave-out with that name");
  }
}
