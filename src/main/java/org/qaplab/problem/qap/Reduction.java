package org.qaplab.problem.qap;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.BadInputException;
import org.qaplab.permutation.Constraints;
import org.qaplab.permutation.Demands;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Definition;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.Matrix;
import org.qaplab.problem.trial.SparseRows;

/**
 * Turns a QAP with constraints, or one to be maximised, into the plain QAP that an algorithm sees.
 * So every algorithm can serve, without knowing. Any other instance is its own reduction.
 *
 * <ul>
 *   <li>Fixed facilities leave, and their flows become linear costs of the others.
 *   <li>To maximise, the denser matrix is taken from its largest entry, which keeps the other
 *       sparse.
 *   <li>A forbidden placement costs so much that no permutation with one is as cheap as {@link
 *       #opening}, which a run evaluates first.
 * </ul>
 */
public final class Reduction {
  private static final int LEAST_SIZE = 2;

  private final Instance original;
  private final Instance searched;
  private final int[] facilities;
  private final int[] locations;

  /** A solution of the original that keeps all constraints. */
  private final int[] feasible;

  private final boolean hasPenalties;
  private final long offset;

  public Reduction(Instance original) {
    this.original = original;
    Demands demands = Definition.of(original).demands();
    Constraints constraints = demands.constraints();
    feasible =
        constraints == null ? Permutations.identity(original.size()) : constraints.anySolution();
    facilities = searchedFacilities(original);
    locations = Arrays.stream(facilities).map(facility -> feasible[facility]).sorted().toArray();
    hasPenalties =
        constraints != null
            && Arrays.stream(facilities)
                .anyMatch(
                    facility ->
                        Arrays.stream(locations)
                            .anyMatch(location -> !constraints.allows(facility, location)));
    if (demands.isNone()) {
      searched = original;
      offset = 0;
      return;
    }
    Matrices free = withoutFixed(Matrices.of(original));
    Matrices minimised = demands.maximised() ? reversed(free) : free;
    searched =
        (constraints != null && hasPenalties ? penalised(minimised, constraints) : minimised)
            .named(original.name());
    offset = original.cost(feasible) - searched.cost(reduce(feasible));
  }

  /** The n that an algorithm sees. */
  public static int sizeOf(Instance original) {
    return searchedFacilities(original).length;
  }

  /** Those that are not fixed. Fixed ones make up the least size, and are held by penalties. */
  private static int[] searchedFacilities(Instance original) {
    Constraints constraints = Definition.of(original).demands().constraints();
    IntPredicate isFree =
        facility -> constraints == null || constraints.fixedLocation(facility).isEmpty();
    int[] free = IntStream.range(0, original.size()).filter(isFree).toArray();
    IntStream filling =
        IntStream.range(0, original.size())
            .filter(isFree.negate())
            .limit(Math.max(0, LEAST_SIZE - free.length));
    return IntStream.concat(Arrays.stream(free), filling).sorted().toArray();
  }

  private Matrices withoutFixed(Matrices all) {
    if (facilities.length == all.size()) {
      return all;
    }
    int[] fixed =
        IntStream.range(0, all.size())
            .filter(facility -> Arrays.binarySearch(facilities, facility) < 0)
            .toArray();
    long[][] linear = new long[facilities.length][locations.length];
    Matrix given = all.linear();
    for (int i = 0; i < facilities.length; i++) {
      int facility = facilities[i];
      long[] row = linear[i];
      Arrays.setAll(row, v -> given == null ? 0 : given.row(facility)[locations[v]]);
      for (int other : fixed) {
        long out = all.a().row(facility)[other];
        long in = all.a().row(other)[facility];
        for (int v = 0; (out != 0 || in != 0) && v < row.length; v++) {
          row[v] +=
              out * all.b().row(locations[v])[feasible[other]]
                  + in * all.b().row(feasible[other])[locations[v]];
        }
      }
    }
    return new Matrices(
        part(all.a(), facilities), part(all.b(), locations), new Matrix(linear, all.decimals()));
  }

  private static Matrix part(Matrix whole, int[] kept) {
    return mapped(kept.length, whole.decimals(), (i, j) -> whole.row(kept[i])[kept[j]]);
  }

  private static Matrices reversed(Matrices matrices) {
    Matrix linear = matrices.linear();
    boolean reverseA = SparseRows.density(matrices.a()) > SparseRows.density(matrices.b());
    return new Matrices(
        reverseA ? reversed(matrices.a()) : matrices.a(),
        reverseA ? matrices.b() : reversed(matrices.b()),
        linear == null ? null : reversed(linear));
  }

  /** Entries that were not negative stay so, as the fastest evaluators need. */
  private static Matrix reversed(Matrix matrix) {
    long top = matrix.minimum() < 0 ? 0 : matrix.maximum();
    return mapped(matrix.size(), matrix.decimals(), (i, j) -> top - matrix.row(i)[j]);
  }

  private Matrices penalised(Matrices matrices, Constraints constraints) {
    Matrix linear = matrices.linear();
    try {
      long penalty =
          Math.addExact(
              Math.subtractExact(matrices.value(reduce(feasible)), lowerBound(matrices)), 1);
      return new Matrices(
          matrices.a(),
          matrices.b(),
          mapped(
              matrices.size(),
              matrices.decimals(),
              (i, v) ->
                  Math.addExact(
                      linear == null ? 0 : linear.row(i)[v],
                      constraints.allows(facilities[i], locations[v]) ? 0 : penalty)));
    } catch (ArithmeticException e) {
      throw new BadInputException(
          "with forbidden placements, costs could pass 64 bits; round the entries or use larger units",
          e);
    }
  }

  private static long lowerBound(Matrices matrices) {
    long least = matrices.b().minimum();
    long most = matrices.b().maximum();
    Matrix linear = matrices.linear();
    long bound = linear == null ? 0 : Math.multiplyExact(linear.minimum(), matrices.size());
    for (int i = 0; i < matrices.size(); i++) {
      for (long weight : matrices.a().row(i)) {
        bound = Math.addExact(bound, Math.multiplyExact(weight, weight < 0 ? most : least));
      }
    }
    return bound;
  }

  private static Matrix mapped(int n, int decimals, ToLongBiFunction<Integer, Integer> entry) {
    long[][] rows = new long[n][n];
    for (int i = 0; i < n; i++) {
      int row = i;
      Arrays.setAll(rows[i], j -> entry.applyAsLong(row, j));
    }
    return new Matrix(rows, decimals);
  }

  /** What an algorithm is given. */
  public Instance instance() {
    return searched;
  }

  /**
   * What a run must evaluate first, so that it ends with a solution that is allowed and no worse
   * than the user's start. Refuses a start that is not allowed.
   */
  public Optional<int[]> opening(int @Nullable [] start) {
    if (start == null) {
      return hasPenalties ? Optional.of(reduce(feasible)) : Optional.empty();
    }
    long cost = original.cost(start);
    original
        .violation(start)
        .ifPresent(
            violation -> {
              throw new BadInputException("the start breaks a constraint: " + violation);
            });
    return Optional.of(reduce(hasPenalties && original.cost(feasible) < cost ? feasible : start));
  }

  private int[] reduce(int[] solution) {
    return Arrays.stream(facilities)
        .map(facility -> Arrays.binarySearch(locations, solution[facility]))
        .toArray();
  }

  public int[] restore(int[] found) {
    int[] solution = feasible.clone();
    for (int i = 0; i < found.length; i++) {
      solution[facilities[i]] = locations[found[i]];
    }
    return solution;
  }

  /** For the cost of a solution that is allowed. */
  public long restore(long cost) {
    return cost + offset;
  }
}
