package org.qaplab.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/** How often a reader gives the true answer, a refusal or a wrong answer, over seeded files. */
public record Rates(int right, int refused, List<String> wrong) {
  /** What one file may lead to, short of a wrong answer, which is a failed assertion. */
  public enum Outcome {
    RIGHT,
    REFUSED
  }

  /** {@code -Dseeds=FIRST,COUNT} takes the place of the seeds from 0 that the test asks for. */
  public static Rates of(String subject, int count, IntFunction<Outcome> trial) {
    String[] seeds = System.getProperty("seeds", "0," + count).split(",", -1);
    int first = Integer.parseInt(seeds[0]);
    List<Outcome> outcomes = new ArrayList<>();
    List<String> wrong = new ArrayList<>();
    for (int seed = first; seed < first + Integer.parseInt(seeds[1]); seed++) {
      try {
        outcomes.add(trial.apply(seed));
      } catch (AssertionError e) {
        wrong.add("seed " + seed + ": " + e.getMessage());
      }
    }
    int right = Collections.frequency(outcomes, Outcome.RIGHT);
    if (System.getProperty("seeds") != null) {
      System.out.printf(
          Locale.ROOT,
          "%s: %d true, %d refused, %d wrong%n",
          subject,
          right,
          outcomes.size() - right,
          wrong.size());
    }
    return new Rates(right, outcomes.size() - right, wrong);
  }
}
