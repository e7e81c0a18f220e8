package org.qaplab.model.mallows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.qaplab.model.DistanceTable;
import org.qaplab.model.ThetaRange;
import org.qaplab.permutation.Distance;
import org.qaplab.permutation.DistanceMeter;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.testing.Fixtures;

/** The vectorised EM against one that takes each member and each cluster in turn. */
class MallowsMixtureTest {
  private static final int N = 6;
  private static final ThetaRange RANGE = new ThetaRange(0.001, 8);

  @ParameterizedTest
  @EnumSource(Stages.class)
  void theFitIsThatOfAPlainEm(Stages stages) {
    StagewiseMallows source = new StagewiseMallows(stages, N, false);
    source.setTheta(1.5);
    MallowsMixture mixture = new MallowsMixture(stages, N, 30);
    for (int seed = 0; seed < 6; seed++) {
      DistanceTable table = new DistanceTable(stages.distance(), N, 30);
      table.update(Fixtures.draw(source, N, 30, seed));
      mixture.fit(table, RANGE, Draws.generator(seed));
      PlainEm plain = new PlainEm(stages, table, Draws.generator(seed));
      plain.converge();
      for (int c = 0; c < 2; c++) {
        assertThat(mixture.weight(c)).isCloseTo(plain.weights[c], within(1e-6));
        assertThat(mixture.centreIndex(c)).isEqualTo(plain.centres[c]);
        assertThat(mixture.component(c).logProbability(table.member(0)))
            .isCloseTo(plain.models[c].logProbability(table.member(0)), within(1e-3));
        for (int stage = 0; stage < N - 1; stage++) {
          assertThat(mixture.component(c).theta(stage))
              .isCloseTo(plain.models[c].theta(stage), within(1e-4));
        }
      }
    }
  }

  /** At this size one random start explains the lone member so much better that it takes it all. */
  @Test
  void aClusterThatIsLeftWithNothingEndsTheFit() {
    DistanceTable table = new DistanceTable(Distance.KENDALL, 600, 1);
    table.update(List.of(Permutations.identity(600)));
    MallowsMixture mixture = new MallowsMixture(Stages.KENDALL, 600, 1);
    List<Double> thetas = new ArrayList<>();
    for (int seed = 0; seed < 8; seed++) {
      mixture.fit(table, RANGE, Draws.generator(seed));
      assertThat(mixture.weight(0) + mixture.weight(1)).isCloseTo(1, within(1e-9));
      thetas.add(mixture.component(0).theta(0));
      thetas.add(mixture.component(1).theta(0));
    }
    assertThat(thetas).as("the starting θ, or the ceiling").containsOnly(0.01, 8.0);
  }

  private static final class PlainEm {
    final Stages stages;
    final DistanceTable table;
    final StagewiseMallows[] models = new StagewiseMallows[2];
    final double[] weights = {0.5, 0.5};
    final int[] centres = new int[2];
    final double[][] shares;

    PlainEm(Stages stages, DistanceTable table, UniformRandomProvider random) {
      this.stages = stages;
      this.table = table;
      for (int c = 0; c < 2; c++) {
        models[c] = new StagewiseMallows(stages, N, true);
        models[c].setTheta(0.01);
        models[c].setCentre(Permutations.uniform(N, random));
      }
      shares = new double[2][table.distinct()];
      for (int i = 0; i < table.distinct(); i++) {
        for (int copy = 0; copy < table.copies(i); copy++) {
          shares[random.nextBoolean() ? 0 : 1][i]++;
        }
      }
    }

    void converge() {
      double before = Double.NEGATIVE_INFINITY;
      for (int step = 0; step < 100 && Math.abs(expectation() - before) > 0.01; step++) {
        before = expectation();
        for (int i = 0; i < table.distinct(); i++) {
          for (int c = 0; c < 2; c++) {
            shares[c][i] = table.copies(i) * joint(c, i) / (joint(0, i) + joint(1, i));
          }
        }
        maximise(0, -1);
        maximise(1, centres[0]);
      }
    }

    void maximise(int c, int taken) {
      double mass = Arrays.stream(shares[c]).sum();
      weights[c] = mass / table.total();
      centres[c] = table.weightedMedian(shares[c], taken);
      models[c].setCentre(table.member(centres[c]));
      double[] means = new double[N - 1];
      int[] terms = new int[N];
      for (int i = 0; i < table.distinct(); i++) {
        stages.terms(new DistanceMeter(N), table.member(i), table.member(centres[c]), terms);
        for (int stage = 0; stage < N - 1; stage++) {
          means[stage] += terms[stage] * shares[c][i] / mass;
        }
      }
      models[c].fitThetas(means, RANGE);
    }

    double joint(int c, int i) {
      return weights[c] * Math.exp(models[c].logProbability(table.member(i)));
    }

    double expectation() {
      return IntStream.range(0, table.distinct())
          .mapToDouble(
              i -> shares[0][i] * Math.log(joint(0, i)) + shares[1][i] * Math.log(joint(1, i)))
          .sum();
    }
  }
}
