package org.qaplab.problem.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files of a layout, and what the user says about them.
 *
 * @param linear the cost of each facility at each location
 * @param metric given if the distance file holds coordinates, or the links of a network
 * @param mirror which charts hold just one direction of each pair
 */
public record LayoutFiles(
    Path flow,
    Path distance,
    @Nullable Path linear,
    @Nullable Metric metric,
    @Nullable Mirror mirror) {

  /** The charts in which an entry that is zero or blank takes the value of its opposite. */
  public enum Mirror {
    FLOW,
    DISTANCE,
    BOTH,
    NONE
  }

  /** How far apart two points are. */
  public enum Metric {
    RECTILINEAR,
    EUCLIDEAN,
    SQUARED_EUCLIDEAN,
    CHEBYSHEV,
    /** Along the links of a network. */
    SHORTEST_PATH;

    BigDecimal between(List<BigDecimal> p, List<BigDecimal> q) {
      Stream<BigDecimal> steps =
          IntStream.range(0, p.size()).mapToObj(i -> p.get(i).subtract(q.get(i)).abs());
      return switch (this) {
        case RECTILINEAR -> steps.reduce(BigDecimal.ZERO, BigDecimal::add);
        case CHEBYSHEV -> steps.reduce(BigDecimal.ZERO, BigDecimal::max);
        case SQUARED_EUCLIDEAN -> steps.map(d -> d.pow(2)).reduce(BigDecimal.ZERO, BigDecimal::add);
        case EUCLIDEAN -> root(SQUARED_EUCLIDEAN.between(p, q));
        case SHORTEST_PATH -> throw new IllegalStateException("a network has no coordinates");
      };
    }

    /** The exact value of the double, since its shortest spelling differs between JDKs. */
    private static BigDecimal root(BigDecimal square) {
      double root = Math.sqrt(Math.min(square.doubleValue(), Double.MAX_VALUE));
      return new BigDecimal(root, MathContext.DECIMAL64);
    }
  }
}
