package example;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.qaplab.algorithm.Algorithm;
import org.qaplab.algorithm.Parameter;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;
import org.qaplab.problem.Feature;

/** Keeps random swaps that gain, and starts afresh when none has for a while. */
public final class HillClimber implements Algorithm {
  private static final Parameter PATIENCE =
      Parameter.integer("patience", "n^2", 1, Integer.MAX_VALUE, "failed swaps before a restart");

  @Override
  public String name() {
    return "hill-climber";
  }

  @Override
  public String description() {
    return "Random swaps with restarts";
  }

  /** It only evaluates permutations, and so runs on every problem. */
  @Override
  public Feature needs() {
    return Feature.COSTS;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(PATIENCE);
  }

  @Override
  public void search(Run run, Settings settings, UniformRandomProvider random) {
    int patience = settings.integer(PATIENCE);
    int[] current = IntStream.range(0, run.size()).toArray();
    while (run.hasBudget()) {
      long cost = run.evaluate(ArraySampler.shuffle(random, current));
      for (int failures = 0; failures < patience && run.hasBudget(); failures++) {
        int i = random.nextInt(run.size());
        int j = (i + 1 + random.nextInt(run.size() - 1)) % run.size();
        swap(current, i, j);
        long swapped = run.evaluate(current);
        if (swapped < cost) {
          cost = swapped;
          failures = -1;
        } else {
          swap(current, i, j);
        }
      }
    }
  }

  private static void swap(int[] items, int i, int j) {
    int held = items[i];
    items[i] = items[j];
    items[j] = held;
  }
}
