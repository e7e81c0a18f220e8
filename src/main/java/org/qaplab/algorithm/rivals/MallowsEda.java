package org.qaplab.algorithm.rivals;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Parameter;
import org.qaplab.algorithm.PrivateDoor;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.population.ChildIntake;
import org.qaplab.algorithm.population.Eda;
import org.qaplab.algorithm.population.Generations;
import org.qaplab.algorithm.population.Population;
import org.qaplab.algorithm.published.Quirks;
import org.qaplab.model.DistanceTable;
import org.qaplab.model.MallowsModel;
import org.qaplab.model.ThetaRange;
import org.qaplab.model.mallows.Stages;
import org.qaplab.model.mallows.StagewiseMallows;
import org.qaplab.model.ulam.UlamCounts;
import org.qaplab.model.ulam.UlamMallows;
import org.qaplab.permutation.Distance;

/** An EDA with one Mallows or generalized Mallows model around the set median. */
public record MallowsEda(
    String name, Distance distance, boolean generalized, IntFunction<MallowsModel> modelOfSize)
    implements Eda {

  private static final Parameter MAX_THETA =
      Parameter.real("max-theta", "-1", -1, 40, "upper bound of theta; negative for the usual one");

  public static MallowsEda ulam(String name) {
    return new MallowsEda(name, Distance.ULAM, false, UlamMallows::new);
  }

  public static MallowsEda plain(String name, Stages stages) {
    return new MallowsEda(
        name, stages.distance(), false, n -> new StagewiseMallows(stages, n, false));
  }

  public static MallowsEda generalized(String name, Stages stages) {
    return new MallowsEda(
        name, stages.distance(), true, n -> new StagewiseMallows(stages, n, true));
  }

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
    return distance.label() + (generalized ? " generalized" : "") + " Mallows model";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Population.sizeParameter("10*n"), Generations.selectionParameter("0.1"), MAX_THETA);
  }

  @Override
  public void check(Settings settings) {
    Generations.requireDistancesFit(settings);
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
    if (distance == Distance.ULAM) {
      UlamMallows.prepare(settings.size());
    }
  }

  @Override
  public void search(Run run, Settings settings, UniformRandomProvider random) {
    PrivateDoor.scoreInverses(run);
    Quirks quirks = Quirks.of(settings);
    Generations generations = new Generations(run, settings, random);
    MallowsModel model = modelOfSize.apply(run.size());
    DistanceTable selected = new DistanceTable(distance, run.size(), generations.selected());
    double given = settings.real(MAX_THETA);
    double ceiling = given >= 0 ? given : quirks.thetaBounds(model, run.size()).ceiling();
    StagnationRamp floor = StagnationRamp.floor(ceiling);
    ChildIntake intake = quirks.mallowsIntake(generations, distance, generalized);
    generations.evolve(
        intake,
        (children, improved) -> {
          if (generations.selectionChanged()) {
            selected.update(generations.selection());
          }
          ThetaRange range = new ThetaRange(floor.next(improved), ceiling);
          int centre = model.fit(selected, quirks.estimator(range));
          intake.sample(model, generations.population().get(selected.placeOf(centre)), children);
        });
  }
}
