package org.qaplab.algorithm.orders;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Parameter;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.Tour;
import org.qaplab.algorithm.builtin.BuiltInAlgorithm;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Feature;

/** The TSP's yardstick: descents by 2-opt and Or-opt, with a double bridge between them. */
public final class TwoOpt implements BuiltInAlgorithm {
  private static final Parameter NEIGHBOURS =
      Parameter.integer("neighbours", "10", 1, 1_000_000, "near cities that a new edge may join");
  private static final Parameter BRIDGE =
      Parameter.integer("bridge", "50", 1, 1_000_000, "most cities in a path that a kick moves");
  private static final Parameter PATIENCE =
      Parameter.real("patience", "50*n", 1, 1e15, "kicks without a gain until a new start");

  @Override
  public String name() {
    return "two-opt";
  }

  @Override
  public Feature needs() {
    return Feature.TOUR;
  }

  @Override
  public String description() {
    return "2-opt and Or-opt with double-bridge kicks, for the TSP";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(NEIGHBOURS, BRIDGE, PATIENCE);
  }

  @Override
  public double nanosPerEvaluation(int n) {
    return 20;
  }

  @Override
  public void search(Run run, Settings settings, UniformRandomProvider random) {
    int n = run.size();
    int longest = Math.min(settings.integer(BRIDGE), (n - 1) / 3);
    // Fewer than four cities have no double bridge.
    long patience = longest == 0 ? 0 : (long) settings.real(PATIENCE);
    Tour tour = run.tour(Permutations.uniform(n, random), settings.integer(NEIGHBOURS));
    TourDescent descent = new TourDescent(tour, n);
    tour.jumpTo(nearestNeighbours(tour, n, Draws.below(n, random)));
    while (run.hasBudget()) {
      descent.wake(tour.permutation());
      descent.toLocalOptimum();
      tour.mark();
      for (long failures = 0; failures < patience; ) {
        long before = tour.cost();
        descent.wake(doubleBridge(tour, n, longest, random));
        descent.toLocalOptimum();
        failures = tour.cost() < before ? 0 : failures + 1;
        if (tour.cost() <= before) {
          tour.mark();
        } else {
          tour.returnToMark();
        }
      }
      tour.jumpTo(Permutations.uniform(n, random));
    }
  }

  /** Always on to the nearest city not yet visited, and to the lowest among equals. */
  private static int[] nearestNeighbours(Tour tour, int n, int start) {
    int[] cities = new int[n];
    boolean[] visited = new boolean[n];
    cities[0] = start;
    for (int i = 1; i < n; i++) {
      int from = cities[i - 1];
      visited[from] = true;
      int nearest = -1;
      for (int to = 0; to < n; to++) {
        if (!visited[to]
            && (nearest < 0 || tour.distance(from, to) < tour.distance(from, nearest))) {
          nearest = to;
        }
      }
      cities[i] = nearest;
    }
    return cities;
  }

  /** Turns three paths in a row, B C D, into D C B. Returns the ends of the edges that changed. */
  private static int[] doubleBridge(Tour tour, int n, int longest, UniformRandomProvider random) {
    int[] ends = new int[8];
    ends[0] = Draws.below(n, random);
    for (int first = 1; first < 7; first += 2) {
      ends[first] = tour.next(ends[first - 1]);
      ends[first + 1] = ends[first];
      for (int more = Draws.below(longest, random); more > 0; more--) {
        ends[first + 1] = tour.next(ends[first + 1]);
      }
    }
    ends[7] = tour.next(ends[6]);
    tour.shift(ends[1], ends[2], ends[6], false);
    tour.shift(ends[3], ends[4], ends[6], false);
    return ends;
  }
}
