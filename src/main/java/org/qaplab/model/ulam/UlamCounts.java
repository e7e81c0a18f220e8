package org.qaplab.model.ulam;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.qaplab.io.BadInputException;
import org.qaplab.io.system.Checkpoint;

/**
 * How many permutations of n items lie at each Ulam distance, exactly.
 *
 * <p>Let u_ℓ(m) count the permutations of m items without an increasing subsequence longer than ℓ.
 * Gessel (1990) showed that D_ℓ(s) = Σ u_ℓ(m)·s^m/m!² is a Toeplitz determinant. Such determinants
 * obey the Toda equation s·D_{ℓ+1}·D_{ℓ−1} = D_ℓ·δ²D_ℓ − (δD_ℓ)², with δ = s·d/ds. Comparing
 * coefficients gives each u_{ℓ+1} in O(n²) products, where summing over Young diagrams would take
 * 190 million of them at n = 100.
 */
public final class UlamCounts {
  private static final Map<Integer, List<BigInteger>> BY_SIZE = new ConcurrentHashMap<>();

  /** The work grows as about n⁵: from minutes at this size to hours at twice it. */
  private static final int LARGEST_SIZE = 500;

  private static final int LARGEST_QUICK_SIZE = 200;

  private UlamCounts() {}

  public static void requireCountable(int n) {
    if (n > LARGEST_SIZE) {
      throw new BadInputException(
          "the Ulam model is limited to n = "
              + LARGEST_SIZE
              + ", because counting its permutations would take hours at n = "
              + n
              + "; kendall-mm and cayley-mm have no such limit");
    }
  }

  /** What to tell someone who will have to wait for the counts. */
  public static Optional<String> slowness(int n) {
    return n > LARGEST_QUICK_SIZE
        ? Optional.of(
            "first counts the permutations at each Ulam distance, which can take minutes at n = "
                + n)
        : Optional.empty();
  }

  /** N_d for d = 0..n−1. */
  public static List<BigInteger> of(int n) {
    return BY_SIZE.computeIfAbsent(n, UlamCounts::count);
  }

  static List<BigInteger> count(int n) {
    // Each step loses the highest coefficient, and the last must still have coefficient n.
    int length = 2 * n + 1;
    BigInteger[][] binomials = squaredBinomials(length);
    BigInteger[] below = new BigInteger[length];
    BigInteger[] current = new BigInteger[length];
    Arrays.fill(below, BigInteger.ZERO);
    below[0] = BigInteger.ONE;
    Arrays.fill(current, BigInteger.ONE);
    BigInteger[] counts = new BigInteger[n];
    for (int longest = 1; longest <= n; longest++) {
      Checkpoint.before((long) n * n * n);
      counts[n - longest] = current[n].subtract(below[n]);
      BigInteger[] above = next(below, current, longest, binomials);
      below = current;
      current = above;
    }
    return List.of(counts);
  }

  private static BigInteger[] next(
      BigInteger[] below, BigInteger[] current, int longest, BigInteger[][] binomials) {
    BigInteger[] above = Arrays.copyOf(current, current.length - 1);
    for (int m = longest + 2; m < current.length; m++) {
      BigInteger sum = BigInteger.ZERO;
      for (int j = 0; 2 * j < m; j++) {
        BigInteger factor =
            binomials[m][j].multiply(BigInteger.valueOf((m - 2L * j) * (m - 2 * j)));
        sum = sum.add(factor.multiply(current[j]).multiply(current[m - j]));
      }
      sum = sum.divide(BigInteger.valueOf((long) m * m));
      for (int j = 0; j < m - 1; j++) {
        sum = sum.subtract(binomials[m - 1][j].multiply(above[j]).multiply(below[m - 1 - j]));
      }
      above[m - 1] = sum;
    }
    return above;
  }

  private static BigInteger[][] squaredBinomials(int rows) {
    BigInteger[][] squares = new BigInteger[rows][];
    for (int m = 0; m < rows; m++) {
      squares[m] = new BigInteger[m + 1];
      BigInteger binomial = BigInteger.ONE;
      for (int j = 0; 2 * j <= m; j++) {
        squares[m][j] = binomial.multiply(binomial);
        squares[m][m - j] = squares[m][j];
        binomial = binomial.multiply(BigInteger.valueOf(m - j)).divide(BigInteger.valueOf(j + 1));
      }
    }
    return squares;
  }
}
