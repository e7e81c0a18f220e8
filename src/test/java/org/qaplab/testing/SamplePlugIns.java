package org.qaplab.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.qaplab.algorithm.Algorithm;
import org.qaplab.algorithm.Parameter;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;

/** Users' algorithms, for descriptors to load. */
public final class SamplePlugIns {
  private SamplePlugIns() {}

  /** Makes {@code folder/name} a plug-in that offers the class, in place of what it offered. */
  public static void install(Path folder, String name, Class<? extends Algorithm> type) {
    Fixtures.write(
        folder, name + "/META-INF/services/" + Algorithm.class.getName(), type.getName());
  }

  /** Random search, named {@code mine}. */
  public static class Mine implements Algorithm {
    @Override
    public String name() {
      return "mine";
    }

    @Override
    public String description() {
      return "Random search";
    }

    @Override
    public void search(Run run, Settings settings, UniformRandomProvider random) {
      int[] permutation = IntStream.range(0, run.size()).toArray();
      while (run.hasBudget()) {
        run.evaluate(ArraySampler.shuffle(random, permutation));
      }
    }
  }

  public static final class MineWithParameter extends Mine {
    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.integer("depth", "3", 1, 10, "Unused"));
    }
  }

  public static final class MineBroken extends Mine {
    @Override
    public void search(Run run, Settings settings, UniformRandomProvider random) {
      throw new UnsupportedOperationException("not written yet");
    }
  }

  public static final class Yours extends Mine {
    @Override
    public String name() {
      return "yours";
    }
  }
}
