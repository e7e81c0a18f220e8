package org.qaplab.algorithm.annealing;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.SwapWalk;
import org.qaplab.permutation.Draws;

/**
 * Proposes swaps. In a sparse network a uniform swap tears two vertices from their neighbours, and
 * is nearly always refused. So there most proposals move a vertex near to one of its neighbours.
 */
public final class Swaps implements Walk {
  /** Above this share of links, a vertex has neighbours everywhere. */
  public static final double SPARSE = 0.15;

  /** One proposal in so many is uniform all the same, so that every swap can be made. */
  private static final int UNIFORM_EVERY = 16;

  private final SwapWalk walk;
  private final int n;
  private final UniformRandomProvider random;
  private final int[][] links;
  private final int[][] nearPlaces;
  private final boolean verticesAreItems;
  private int vertex;
  private int proposals;

  public Swaps(SwapWalk walk, int n, Optional<Network> network, UniformRandomProvider random) {
    this.walk = walk;
    this.n = n;
    this.random = random;
    nearPlaces = network.flatMap(Network::nearPlaces).orElse(new int[0][]);
    verticesAreItems = network.map(Network::verticesAreItems).orElse(false);
    links = new int[n][0];
    if (nearPlaces.length > 0) {
      Arrays.setAll(links, network.orElseThrow()::links);
    }
  }

  @Override
  public double propose() {
    // In turn, which keeps the rows of one vertex in the cache and spares a draw.
    vertex = (++proposals & 3) != 0 ? vertex : vertex + 1 == n ? 0 : vertex + 1;
    int first = verticesAreItems ? walk.position(vertex) : vertex;
    int[] neighbours = links[vertex];
    long bits = random.nextLong();
    int second = first;
    if (neighbours.length > 0 && (bits & (2 * UNIFORM_EVERY - 2)) != 0) {
      int neighbour = neighbours[Draws.scale(bits, neighbours.length)];
      int[] near = nearPlaces[verticesAreItems ? walk.position(neighbour) : walk.item(neighbour)];
      int place = near[Draws.scale(Draws.fraction(bits, neighbours.length) << 1, near.length)];
      second = verticesAreItems ? place : walk.position(place);
    }
    if (second == first) {
      second = Draws.otherThan(first, n, random);
    }
    return (double) walk.look(first, second) - (double) walk.cost();
  }

  @Override
  public void accept() {
    walk.accept();
  }
}
