package org.qaplab.model.mallows;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.hipparchus.util.FastMath;
import org.qaplab.io.system.Checkpoint;
import org.qaplab.model.DistanceTable;
import org.qaplab.model.Sums;
import org.qaplab.model.ThetaEstimator;
import org.qaplab.permutation.DistanceMeter;
import org.qaplab.permutation.Permutations;

/** A mixture of two generalized Mallows models, fitted by EM from a random start. */
public final class MallowsMixture {
  public static final int CLUSTERS = 2;

  private static final int MAX_ITERATIONS = 100;
  private static final double TOLERANCE = 0.01;
  private static final double START_THETA = 0.01;
  private static final int NO_MEMBER = -1;

  /** Past this difference of log densities, the smaller share is 0 to double precision. */
  private static final double DECISIVE = 40;

  private final Stages stages;
  private final int n;
  private final DistanceMeter meter;
  private final int[] terms;
  private final double[] meanTerms;
  private final Cluster first;
  private final Cluster second;

  public MallowsMixture(Stages stages, int n, int capacity) {
    this.stages = stages;
    this.n = n;
    meter = new DistanceMeter(n);
    terms = new int[n];
    meanTerms = new double[n - 1];
    first = new Cluster(capacity);
    second = new Cluster(capacity);
  }

  public StagewiseMallows component(int cluster) {
    return cluster(cluster).model;
  }

  public double weight(int cluster) {
    return cluster(cluster).weight;
  }

  /** The distinct member at a cluster's centre, or the fittest if it has kept its random start. */
  public int centreIndex(int cluster) {
    return Math.max(0, cluster(cluster).centre);
  }

  private Cluster cluster(int index) {
    return index == 0 ? first : second;
  }

  public void fit(DistanceTable selected, ThetaEstimator estimator, UniformRandomProvider random) {
    first.start(selected, random);
    second.start(selected, random);
    for (int i = 0; i < selected.distinct(); i++) {
      first.shares[i] = 0;
      for (int copy = 0; copy < selected.copies(i); copy++) {
        first.shares[i] += random.nextBoolean() ? 1 : 0;
      }
      second.shares[i] = selected.copies(i) - first.shares[i];
    }
    double previous = expectedLogLikelihood(selected);
    for (int iteration = 0; iteration < MAX_ITERATIONS && assignShares(selected); iteration++) {
      Checkpoint.before((long) selected.distinct() * n);
      first.maximise(selected, estimator, NO_MEMBER);
      second.maximise(selected, estimator, first.centre);
      double current = expectedLogLikelihood(selected);
      if (Math.abs(current - previous) <= TOLERANCE) {
        return;
      }
      previous = current;
    }
  }

  /** The E-step. False if a cluster is left with nothing. */
  private boolean assignShares(DistanceTable selected) {
    first.mass = 0;
    second.mass = 0;
    for (int i = 0; i < selected.distinct(); i++) {
      double lead = first.logJoint[i] - second.logJoint[i];
      double odds = Math.abs(lead) > DECISIVE ? 0 : FastMath.exp(-Math.abs(lead));
      double major = selected.copies(i) / (1 + odds);
      first.shares[i] = lead >= 0 ? major : major * odds;
      second.shares[i] = lead >= 0 ? major * odds : major;
      first.mass += first.shares[i];
      second.mass += second.shares[i];
    }
    return first.mass > 0 && second.mass > 0;
  }

  private double expectedLogLikelihood(DistanceTable selected) {
    double sum = 0;
    for (int i = 0; i < selected.distinct(); i++) {
      sum += first.shares[i] * first.logJoint[i] + second.shares[i] * second.logJoint[i];
    }
    return sum;
  }

  private final class Cluster {
    final StagewiseMallows model = new StagewiseMallows(stages, n, true);

    /** The members' terms S_j, in both layouts so that the E-step and the M-step vectorise. */
    final double[][] termsByMember;

    final double[][] termsByStage;

    /** The copies of each distinct member that belong to this cluster. */
    final double[] shares;

    /** ln(weight · p(member)). */
    final double[] logJoint;

    double mass;
    double weight;
    int centre;

    Cluster(int capacity) {
      termsByMember = new double[capacity][n - 1];
      termsByStage = new double[n - 1][capacity];
      shares = new double[capacity];
      logJoint = new double[capacity];
    }

    void start(DistanceTable selected, UniformRandomProvider random) {
      weight = 1.0 / CLUSTERS;
      centre = NO_MEMBER;
      model.setTheta(START_THETA);
      moveTo(Permutations.uniform(n, random), selected);
      score(selected);
    }

    void maximise(DistanceTable selected, ThetaEstimator estimator, int taken) {
      weight = mass / selected.total();
      int median = selected.weightedMedian(shares, taken);
      if (median != centre) {
        centre = median;
        moveTo(selected.member(median), selected);
      }
      Arrays.fill(meanTerms, 0);
      for (int i = 0; i < selected.distinct(); i++) {
        Sums.addScaled(meanTerms, termsByMember[i], shares[i] / mass, n - 1);
      }
      model.fitThetas(meanTerms, estimator);
      score(selected);
    }

    private void moveTo(int[] permutation, DistanceTable selected) {
      model.setCentre(permutation);
      for (int i = 0; i < selected.distinct(); i++) {
        stages.terms(meter, selected.member(i), permutation, terms);
        for (int j = 0; j < n - 1; j++) {
          termsByMember[i][j] = terms[j];
          termsByStage[j][i] = terms[j];
        }
      }
    }

    private void score(DistanceTable selected) {
      Arrays.fill(logJoint, 0, selected.distinct(), FastMath.log(weight) - model.logNormaliser());
      for (int j = 0; j < n - 1; j++) {
        Sums.addScaled(logJoint, termsByStage[j], -model.theta(j), selected.distinct());
      }
    }
  }
}
