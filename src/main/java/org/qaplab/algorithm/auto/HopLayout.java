package org.qaplab.algorithm.auto;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.qaplab.algorithm.annealing.Network;
import org.qaplab.io.system.Checkpoint;
import org.qaplab.permutation.Permutations;
import org.qaplab.permutation.RealAssignment;

/**
 * A coarse layout of a wide network, by triangulation. Links pull only neighbours together, so an
 * annealing of them freezes twists in. Here a few landmarks are placed far apart, and every vertex
 * goes where it is as many hops from their places as it is from them.
 */
final class HopLayout {
  /** With fewer hops between a typical pair, a graph has no coarse shape. */
  private static final double WIDE = 2.5;

  private static final int LANDMARKS = 16;

  /** The first landmark is tried at so many of the remotest places. */
  private static final int ATTEMPTS = 8;

  private final Hops vertices;
  private final Hops places;
  private final int n;
  private final int[] landmarks;

  private HopLayout(Hops vertices, Hops places, int n) {
    this.vertices = vertices;
    this.places = places;
    this.n = n;
    landmarks = new int[Math.min(LANDMARKS, vertices.members().length)];
    for (int count = 0; count < landmarks.length; count++) {
      int[] earlier = Arrays.copyOf(landmarks, count);
      landmarks[count] =
          best(
              vertices.members(),
              vertex ->
                  -vertices.remoteness(vertex)
                      - Arrays.stream(earlier)
                          .mapToDouble(landmark -> vertices.between(landmark, vertex))
                          .min()
                          .orElse(0));
    }
  }

  /** Empty unless both the links and the nearest places form wide graphs. */
  static Optional<HopLayout> of(Network network) {
    int n = network.size();
    // Such a graph reaches everything in about two hops, and would be slow to walk.
    if (network.meanDegree() * network.meanDegree() > n) {
      return Optional.empty();
    }
    Hops vertices = new Hops(n, network::links);
    if (vertices.mean() < WIDE || 2 * vertices.members().length < n) {
      return Optional.empty();
    }
    return nearGraph(network)
        .map(near -> new Hops(n, place -> near[place]))
        .filter(places -> places.mean() >= WIDE)
        .map(places -> new HopLayout(vertices, places, n));
  }

  /** Joins places up to the least distance that connects them all, unless that joins too many. */
  private static Optional<int[][]> nearGraph(Network network) {
    int n = network.size();
    long reach = longestEdgeOfSpanningTree(network);
    int[][] near = new int[n][];
    Arrays.setAll(
        near,
        from ->
            IntStream.range(0, n)
                .filter(to -> to != from && network.distance(from, to) <= reach)
                .toArray());
    double degree = Arrays.stream(near).mapToInt(row -> row.length).average().orElseThrow();
    return degree * degree > n ? Optional.empty() : Optional.of(near);
  }

  /** Prim's algorithm. */
  private static long longestEdgeOfSpanningTree(Network network) {
    int n = network.size();
    int[] outside = Permutations.identity(n);
    long[] toTree = new long[n];
    Arrays.fill(toTree, Long.MAX_VALUE);
    long longest = Long.MIN_VALUE;
    for (int left = n - 1; left > 0; left--) {
      int nearest = 0;
      for (int t = 0; t < left; t++) {
        toTree[outside[t]] =
            Math.min(toTree[outside[t]], network.distance(outside[left], outside[t]));
        nearest = toTree[outside[t]] < toTree[outside[nearest]] ? t : nearest;
      }
      longest = Math.max(longest, toTree[outside[nearest]]);
      Permutations.swap(outside, nearest, left - 1);
    }
    return longest;
  }

  /** The place of each vertex. */
  int[] find() {
    int[] anchors =
        Arrays.stream(places.members())
            .boxed()
            .sorted(Comparator.comparingDouble(place -> -places.remoteness(place)))
            .limit(ATTEMPTS)
            .map(this::anchorsFrom)
            .min(Comparator.comparingDouble(this::strain))
            .orElseThrow();
    double[][] misfits = new double[n][n];
    for (int vertex : vertices.members()) {
      Checkpoint.before((long) n * LANDMARKS);
      Arrays.setAll(misfits[vertex], place -> misfit(vertex, place, anchors, anchors.length));
    }
    return new RealAssignment(n).minimise(misfits);
  }

  /** Each landmark takes the place that best fits those before it. */
  private int[] anchorsFrom(int first) {
    int[] anchors = new int[landmarks.length];
    anchors[0] = first;
    for (int count = 1; count < anchors.length; count++) {
      int placed = count;
      anchors[count] =
          best(places.members(), place -> misfit(landmarks[placed], place, anchors, placed));
    }
    return anchors;
  }

  private double strain(int[] anchors) {
    return IntStream.range(0, anchors.length)
        .mapToDouble(at -> misfit(landmarks[at], anchors[at], anchors, anchors.length))
        .sum();
  }

  private double misfit(int vertex, int place, int[] anchors, int count) {
    double gap = vertices.remoteness(vertex) - places.remoteness(place);
    double sum = gap * gap;
    for (int at = 0; at < count; at++) {
      gap = vertices.between(landmarks[at], vertex) - places.between(anchors[at], place);
      sum += gap * gap;
    }
    return sum;
  }

  private static int best(int[] candidates, IntToDoubleFunction cost) {
    return Arrays.stream(candidates)
        .boxed()
        .min(Comparator.comparingDouble(cost::applyAsDouble))
        .orElseThrow();
  }
}
