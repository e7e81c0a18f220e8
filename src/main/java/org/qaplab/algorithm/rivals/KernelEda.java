package org.qaplab.algorithm.rivals;

import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.PrivateDoor;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.population.ChildIntake;
import org.qaplab.algorithm.population.Eda;
import org.qaplab.algorithm.population.Generations;
import org.qaplab.algorithm.published.Quirks;
import org.qaplab.model.ThetaRange;
import org.qaplab.model.mallows.Stages;
import org.qaplab.model.mallows.StagewiseMallows;
import org.qaplab.problem.Solution;

/** An EDA with a Kendall or Cayley Mallows kernel on each selected member, and a scheduled θ. */
public record KernelEda(String name, Stages stages) implements Eda {
  private static final double THETA_STEP = 0.05;

  @Override
  public boolean reservesName() {
    return true;
  }

  @Override
  public boolean hasOneForm() {
    return false;
  }

  @Override
  public String description() {
    return stages.distance().label() + " Mallows kernels";
  }

  @Override
  public void search(Run run, Settings settings, UniformRandomProvider random) {
    PrivateDoor.scoreInverses(run);
    Quirks quirks = Quirks.of(settings);
    Generations generations = new Generations(run, settings, random);
    StagewiseMallows model = new StagewiseMallows(stages, run.size(), false);
    ThetaRange bounds = quirks.thetaBounds(model, run.size());
    StagnationRamp theta = new StagnationRamp(bounds.floor(), bounds.ceiling(), THETA_STEP);
    ChildIntake intake = quirks.kernelIntake(generations, stages.distance());
    int[] shares = new int[generations.selected()];
    generations.evolve(
        intake,
        (children, improved) -> {
          model.setTheta(theta.next(improved));
          quirks.shareChildren(children, generations.population(), shares, random);
          for (int rank = 0; rank < shares.length; rank++) {
            Solution kernel = generations.population().get(rank);
            model.setCentre(kernel.items());
            intake.sample(model, kernel, shares[rank]);
          }
        });
  }
}
