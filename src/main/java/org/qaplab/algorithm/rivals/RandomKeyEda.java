package org.qaplab.algorithm.rivals;

import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.population.Eda;
import org.qaplab.algorithm.population.Generations;
import org.qaplab.algorithm.population.Population;
import org.qaplab.model.ordering.RandomKeys;

/** RK-EDA (Ayodele, McCall and Regnier-Coudert, 2016): normal random keys that cool; no elitism. */
public final class RandomKeyEda implements Eda {
  @Override
  public String name() {
    return "rk-eda";
  }

  @Override
  public boolean reservesName() {
    return true;
  }

  @Override
  public String description() {
    return "Random keys with a cooling normal model";
  }

  @Override
  public void search(Run run, Settings settings, UniformRandomProvider random) {
    int n = run.size();
    int size = Population.sizeIn(settings);
    int selected = Generations.selected(settings);
    Population population = new Population(n, selected, size);
    population.addUniform(size, run, random);
    RandomKeys model = new RandomKeys(n);
    double startDeviation = 1 / (3.14 * StrictMath.log10(n));
    double generations = Math.max(1, Math.rint((double) run.budget().evaluations() / size));
    for (long generation = 1; run.hasBudget(); generation++) {
      double cooled =
          run.budget().isTimed() ? run.progress() : Math.max(0, generation - 2) / generations;
      model.fit(population.best(selected), startDeviation * (1 - cooled));
      population.clear();
      for (int child = 1; child <= size; child++) {
        model.sample(population.vacancy().edit(), random);
        if (population.hasRoomFor(run.evaluateInFull(population.vacancy()))) {
          population.admit();
        }
        // Selecting early and often turns most children away before they are sorted.
        if (child % selected == 0 || child == size) {
          population.select();
        }
      }
    }
  }
}
