package org.qaplab.problem;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;

/** A square matrix of integers that stand for entry / 10^decimals. Never changed once made. */
public final class Matrix {
  private final long[][] rows;
  private final int decimals;

  public Matrix(long[][] rows, int decimals) {
    this.rows = rows;
    this.decimals = decimals;
  }

  static Matrix copyOf(long[][] rows) {
    long[][] copy = new long[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      if (rows[i].length != rows.length) {
        throw new BadInputException(
            "row " + (i + 1) + " does not have " + rows.length + " entries");
      }
      copy[i] = rows[i].clone();
    }
    return new Matrix(copy, 0);
  }

  /** 1 in the rows and columns that pass the test, and else 0. */
  public static Matrix ofOnes(int n, BiPredicate<Integer, Integer> isOne) {
    long[][] rows = new long[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        rows[i][j] = isOne.test(i, j) ? 1 : 0;
      }
    }
    return new Matrix(rows, 0);
  }

  public int size() {
    return rows.length;
  }

  public int decimals() {
    return decimals;
  }

  public long[] row(int i) {
    return rows[i];
  }

  public boolean isSymmetric() {
    for (int i = 0; i < size(); i++) {
      for (int j = 0; j < i; j++) {
        if (rows[i][j] != rows[j][i]) {
          return false;
        }
      }
    }
    return true;
  }

  public Matrix transposed() {
    long[][] result = new long[size()][size()];
    for (int i = 0; i < size(); i++) {
      for (int j = 0; j < size(); j++) {
        result[i][j] = rows[j][i];
      }
    }
    return new Matrix(result, decimals);
  }

  /** M + Mᵀ. An entry may wrap round, which exact sums modulo 2^64 do not mind. */
  public Matrix plusTransposed() {
    Matrix result = transposed();
    for (int i = 0; i < size(); i++) {
      for (int j = 0; j < size(); j++) {
        result.rows[i][j] += rows[i][j];
      }
    }
    return result;
  }

  /** The same numbers, scaled for more decimal places. */
  Matrix withDecimals(int places) {
    long[][] result = new long[size()][];
    try {
      long factor = BigDecimal.ONE.movePointRight(places - decimals).longValueExact();
      Arrays.setAll(
          result,
          i -> Arrays.stream(rows[i]).map(entry -> Math.multiplyExact(entry, factor)).toArray());
    } catch (ArithmeticException e) {
      throw new BadInputException(
          "an entry passes 64 bits once decimals are scaled to integers; round the entries", e);
    }
    return new Matrix(result, places);
  }

  Matrix negated() {
    long[][] result = new long[size()][];
    Arrays.setAll(result, i -> Arrays.stream(rows[i]).map(entry -> -entry).toArray());
    return new Matrix(result, decimals);
  }

  public long[] diagonal() {
    long[] diagonal = new long[size()];
    Arrays.setAll(diagonal, i -> rows[i][i]);
    return diagonal;
  }

  Matrix leading(int n) {
    long[][] result = new long[n][];
    Arrays.setAll(result, i -> Arrays.copyOf(rows[i], n));
    return new Matrix(result, decimals);
  }

  public long minimum() {
    long minimum = Long.MAX_VALUE;
    for (long[] row : rows) {
      for (long entry : row) {
        minimum = Math.min(minimum, entry);
      }
    }
    return minimum;
  }

  public long maximum() {
    long maximum = Long.MIN_VALUE;
    for (long[] row : rows) {
      for (long entry : row) {
        maximum = Math.max(maximum, entry);
      }
    }
    return maximum;
  }

  public double largestMagnitude() {
    return Math.max(-(double) minimum(), (double) maximum());
  }

  /** One row a line. */
  public String toText() {
    StringBuilder text = new StringBuilder();
    for (long[] row : rows) {
      for (int j = 0; j < row.length; j++) {
        if (decimals == 0) {
          text.append(row[j]);
        } else {
          text.append(Formats.plain(BigDecimal.valueOf(row[j], decimals)));
        }
        text.append(j + 1 < row.length ? ' ' : '\n');
      }
    }
    return text.toString();
  }

  /** Refuses matrices whose entries, paired largest with largest, sum past 64 bits. */
  static void requireCostsFit(Matrix a, Matrix b, @Nullable Matrix linear) {
    double largestLinear = linear == null ? 0 : linear.largestMagnitude();
    if ((a.largestMagnitude() * b.largestMagnitude() * a.size() + largestLinear) * a.size()
        < 0x1p62) {
      return;
    }
    try {
      long[] first = a.sortedMagnitudes();
      long[] second = b.sortedMagnitudes();
      long bound = Math.multiplyExact((long) largestLinear, (long) a.size());
      for (int i = 0; i < first.length; i++) {
        bound = Math.addExact(bound, Math.multiplyExact(first[i], second[i]));
      }
    } catch (ArithmeticException e) {
      String scaled = a.decimals + b.decimals > 0 ? " once decimals are scaled to integers" : "";
      throw new BadInputException(
          "costs could pass 64 bits" + scaled + "; round the entries or use larger units", e);
    }
  }

  private long[] sortedMagnitudes() {
    return Arrays.stream(rows).flatMapToLong(Arrays::stream).map(Math::absExact).sorted().toArray();
  }
}
