package org.qaplab.algorithm.population;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Parameter;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Limits;
import org.qaplab.problem.Solution;

/**
 * The elitist loop of most rivals: learn from the best share of P members, draw P − 1 children, and
 * keep the best P of all.
 */
public final class Generations {
  /** One generation's learning and sampling. */
  @FunctionalInterface
  public interface Breeder {
    void breed(int children, boolean lastImproved);
  }

  private static final String SELECTION = "selection";

  private final Run run;
  private final UniformRandomProvider random;
  private final int size;
  private final int selected;
  private final Population population;

  public Generations(Run run, Settings settings, UniformRandomProvider random) {
    this.run = run;
    this.random = random;
    size = Population.sizeIn(settings);
    selected = selected(settings);
    population = new Population(run.size(), size, offspring());
  }

  public static Parameter selectionParameter(String defaultShare) {
    return Parameter.real(
        SELECTION, defaultShare, 0, 1, "best share of the population to learn from");
  }

  public static int selected(Settings settings) {
    double count = settings.valueOf(SELECTION) * Population.sizeIn(settings);
    return (int) Math.max(2, Math.round(count));
  }

  /** For the algorithms that keep the distances between all selected members. */
  public static void requireDistancesFit(Settings settings) {
    Population.requireFits(settings);
    if (selected(settings) > Limits.DISTANCE_MATRIX_ROWS) {
      throw new BadInputException(
          "selection x population = "
              + selected(settings)
              + " is above the limit of "
              + Limits.DISTANCE_MATRIX_ROWS);
    }
  }

  public void evolve(ChildIntake intake, Breeder breeder) {
    population.addUniform(size, run, random);
    boolean improved = true;
    while (run.hasBudget()) {
      long before = population.get(0).cost();
      breeder.breed((int) Math.min(offspring(), run.remaining()), improved);
      intake.finish();
      population.select();
      improved = population.get(0).cost() < before;
    }
  }

  /** The textbook intake: every child is evaluated and competes. */
  public ChildIntake intake() {
    return (sampler, near, count) -> {
      for (int child = 0; child < count; child++) {
        sampler.sample(population.vacancy().edit(), random);
        enterVacancy(near);
      }
    };
  }

  public void enterVacancy(Solution near) {
    if (population.hasRoomFor(run.evaluateNear(population.vacancy(), near))) {
      population.admit();
    }
  }

  /** Whether the selected set differs from the last generation's. */
  public boolean selectionChanged() {
    return population.changedWithin(selected);
  }

  public List<int[]> selection() {
    return population.best(selected);
  }

  public Run run() {
    return run;
  }

  public UniformRandomProvider random() {
    return random;
  }

  public Population population() {
    return population;
  }

  public int selected() {
    return selected;
  }

  public int offspring() {
    return size - 1;
  }
}
