package org.qaplab.algorithm.hamming;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Parameter;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.population.Eda;
import org.qaplab.algorithm.population.Population;
import org.qaplab.algorithm.published.Quirks;
import org.qaplab.model.Kernel;
import org.qaplab.model.hamming.HammingKernel;

/** The six Hamming algorithms: a choice of centre times a rule for θ. */
public record HammingEda(String name, Centre centre, Spread spread) implements Eda {
  public enum Centre {
    KERNELS,
    CONSENSUS
  }

  public enum Spread {
    EXPONENTIAL,
    LINEAR,
    ESTIMATED
  }

  /**
   * What the distance decides. The schedule starts at {@code scale} times {@code start-distance}.
   */
  record Sampling(Kernel kernel, double scale, int smallestChargedDistance) {}

  private static final Parameter POPULATION = Population.sizeParameter("972");
  private static final Parameter GAMMA =
      Parameter.real("gamma", "5.14", 0, 500, "how early the expected distance falls");
  private static final Parameter START =
      Parameter.real("start-distance", "n/2", 0.01, 1e6, "expected distance E[K] at the start");
  private static final Parameter END =
      Parameter.real("end-distance", "0.25", 0.01, 1e6, "E[K] at the end; least E[K] if estimated");

  /** The paper's own. */
  public static final HammingEda KMM =
      new HammingEda("hamming-kmm", Centre.KERNELS, Spread.EXPONENTIAL);

  @Override
  public boolean reservesName() {
    return true;
  }

  @Override
  public boolean hasOneForm() {
    return !hasFreeSwaps();
  }

  @Override
  public String description() {
    return (centre == Centre.KERNELS ? "Hamming Mallows kernels" : "One Hamming Mallows model")
        + switch (spread) {
          case EXPONENTIAL -> ", exponential schedule";
          case LINEAR -> ", linear schedule";
          case ESTIMATED -> ", estimated theta";
        };
  }

  @Override
  public List<Parameter> parameters() {
    return switch (spread) {
      case EXPONENTIAL -> List.of(POPULATION, GAMMA, START, END, purgePeriod());
      case LINEAR -> List.of(POPULATION, START, END, purgePeriod());
      case ESTIMATED -> List.of(POPULATION, END, purgePeriod());
    };
  }

  private boolean hasFreeSwaps() {
    return centre == Centre.KERNELS && spread != Spread.ESTIMATED;
  }

  private Parameter purgePeriod() {
    return Parameter.integer(
        "purge-period",
        centre == Centre.KERNELS ? "100" : "0",
        0,
        Integer.MAX_VALUE,
        "generations between purges of duplicates; 0 for never");
  }

  @Override
  public void search(Run run, Settings settings, UniformRandomProvider random) {
    search(run, settings, random, PhaseClock.NONE);
  }

  void search(Run run, Settings settings, UniformRandomProvider random, PhaseClock clock) {
    HammingSearch search = start(run, settings, random, clock);
    while (run.hasBudget()) {
      search.nextGeneration();
    }
  }

  HammingSearch start(Run run, Settings settings, UniformRandomProvider random, PhaseClock clock) {
    int leastCharged = hasFreeSwaps() ? Quirks.of(settings).smallestChargedDistance(run.size()) : 2;
    return start(
        run, settings, new Sampling(new HammingKernel(run.size()), 1, leastCharged), random, clock);
  }

  HammingSearch start(
      Run run,
      Settings settings,
      Sampling sampling,
      UniformRandomProvider random,
      PhaseClock clock) {
    int size = Population.sizeIn(settings);
    Population population = new Population(run.size(), size / 2, size - size / 2);
    population.addUniform(size, run, random);
    Centres centres =
        centre == Centre.KERNELS
            ? new KernelCentres(population, run.size())
            : new ConsensusCentre(population, run);
    return new HammingSearch(
        run,
        population,
        centres,
        sampling.kernel(),
        expectedDistance(run, settings, sampling.scale(), centres, random),
        new HammingSearch.Rules(
            size - size / 2, settings.integer(purgePeriod()), sampling.smallestChargedDistance()),
        random,
        clock);
  }

  private DoubleSupplier expectedDistance(
      Run run, Settings settings, double scale, Centres centres, UniformRandomProvider random) {
    double end = settings.real(END);
    if (spread == Spread.ESTIMATED) {
      return () -> Math.max(end, centres.observedDistance(random));
    }
    double gamma = spread == Spread.EXPONENTIAL ? settings.real(GAMMA) : 0;
    Schedule schedule = new Schedule(scale * settings.real(START), end, gamma);
    return () -> schedule.expectedDistance(run.progress());
  }
}
