package org.qaplab.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.qaplab.algorithm.Algorithm;
import org.qaplab.algorithm.Algorithms;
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

  /** Has the name, revision and parameters of a built-in algorithm, and searches at random. */
  public static class Namesake extends Mine {
    @Override
    public String name() {
      return "simulated-annealing";
    }

    @Override
    public int revision() {
      return original().revision();
    }

    @Override
    public List<Parameter> parameters() {
      return original().parameters();
    }

    private Algorithm original() {
      return Algorithms.standard().get(name());
    }
  }

  public static final class TunableNamesake extends Namesake {
    @Override
    public String name() {
      return "breakout-local-search";
    }
  }

  public static final class OtherNamesake extends Namesake {}

  public static final class SlowStarter extends Mine {
    @Override
    public Optional<String> slowStart(Settings settings) {
      return Optional.of("first thinks for a while");
    }
  }

  public static final class Yours extends Mine {
    @Override
    public String name() {
      return "yours";
    }
  }
}
