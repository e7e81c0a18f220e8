package org.qaplab.algorithm.hamming;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Parameter;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.population.Eda;
import org.qaplab.model.StepKernel;
import org.qaplab.model.mallows.Stages;
import org.qaplab.model.mallows.StagewiseMallows;
import org.qaplab.model.ulam.UlamCounts;
import org.qaplab.model.ulam.UlamSteps;
import org.qaplab.permutation.Distance;

/**
 * The paper's EDA with only its distance changed: the control that tells the distance from the
 * loop.
 *
 * <p>One rule scales the schedule. It starts at the same share of a uniform permutation's mean
 * distance as under Hamming, where that mean is n − 1. It ends at the same E[K], at which most
 * samples are one smallest step away under every distance.
 */
public record OtherDistanceEda(
    String name, Distance distance, IntFunction<StepKernel.Steps> stepsOfSize) implements Eda {

  public static OtherDistanceEda stagewise(String name, Stages stages) {
    return new OtherDistanceEda(
        name, stages.distance(), n -> new StagewiseMallows(stages, n, false));
  }

  public static OtherDistanceEda ulam(String name) {
    return new OtherDistanceEda(name, Distance.ULAM, UlamSteps::new);
  }

  @Override
  public String description() {
    return "hamming-kmm under the "
        + distance.label()
        + " distance, to which start-distance is scaled";
  }

  @Override
  public List<Parameter> parameters() {
    return HammingEda.KMM.parameters();
  }

  @Override
  public void check(Settings settings) {
    Eda.super.check(settings);
    if (distance == Distance.ULAM) {
      UlamCounts.requireCountable(settings.size());
    }
  }

  @Override
  public Optional<String> slowStart(Settings settings) {
    return distance == Distance.ULAM ? UlamCounts.slowness(settings.size()) : Optional.empty();
  }

  @Override
  public void prepare(Settings settings) {
    StepKernel.Steps unused = stepsOfSize.apply(settings.size());
  }

  @Override
  public void search(Run run, Settings settings, UniformRandomProvider random) {
    StepKernel kernel = new StepKernel(stepsOfSize.apply(run.size()), run.size());
    HammingEda.Sampling sampling =
        new HammingEda.Sampling(kernel, kernel.uniformDistance() / (run.size() - 1), 2);
    HammingSearch search = HammingEda.KMM.start(run, settings, sampling, random, PhaseClock.NONE);
    while (run.hasBudget()) {
      search.nextGeneration();
    }
  }
}
