package org.qaplab.problem.catalogue;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.Matrix;

/** Taillard's uniform instances tai*a, from the generator that made them. */
public final class TaillardGenerator {
  private static final Pattern NAME = Pattern.compile("tai([1-9][0-9]{0,17})a");
  private static final long MODULUS = Integer.MAX_VALUE;

  private long state = 123456789;

  private TaillardGenerator() {}

  public static Optional<Instance> named(String name) {
    Matcher matcher = NAME.matcher(name);
    return matcher.matches()
        ? Optional.of(generate(Long.parseLong(matcher.group(1))))
        : Optional.empty();
  }

  public static Instance generate(long n) {
    Matrices.requireSize(n);
    TaillardGenerator generator = new TaillardGenerator();
    Matrix first = generator.nextMatrix((int) n);
    Matrix second = generator.nextMatrix((int) n);
    // QAPLIB lists the matrices of these two in the opposite order to all the others.
    boolean firstIsA = n == 50 || n == 100;
    return (firstIsA ? new Matrices(first, second) : new Matrices(second, first))
        .named("tai" + n + "a");
  }

  private Matrix nextMatrix(int n) {
    long[][] rows = new long[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = i + 1; j < n; j++) {
        state = 16807 * state % MODULUS;
        rows[i][j] = 100 * state / MODULUS;
        rows[j][i] = rows[i][j];
      }
    }
    return new Matrix(rows, 0);
  }
}
