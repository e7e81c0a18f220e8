package org.qaplab.problem.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.qaplab.io.Account;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.io.Limits;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Matrices;
import org.qaplab.problem.Matrix;

/** The numbers of a file in reading order, exact to nine decimals, with the line each stands on. */
public final class Entries {
  private static final int MAX_COUNT = 3 * Limits.SIZE * Limits.SIZE + 16;

  /** Rounding must leave the largest entry of a matrix six digits. */
  private static final long LEAST_AFTER_ROUNDING = 100_000;

  /** Leaves room for the difference of two costs. */
  private static final double LARGEST_SUM = 0x1p62;

  private final BitSet lineStarts = new BitSet();
  private final BitSet rounded = new BitSet();
  private long[] digits = new long[1024];
  private byte[] decimals = new byte[1024];
  private int[] lineNumbers = new int[64];
  private int count;
  private int lines;

  /** The numbers added next stand on this line. */
  public void startLine(int lineNumber) {
    if (lines == lineNumbers.length) {
      lineNumbers = Arrays.copyOf(lineNumbers, 2 * lines);
    }
    lineNumbers[lines++] = lineNumber;
    lineStarts.set(count);
  }

  public void add(long value) {
    if (count == MAX_COUNT) {
      throw new BadInputException(
          "more numbers than any instance up to n = " + Limits.SIZE + " has");
    }
    if (count == digits.length) {
      digits = Arrays.copyOf(digits, Math.min(MAX_COUNT, count + count / 2));
      decimals = Arrays.copyOf(decimals, digits.length);
    }
    digits[count++] = value;
  }

  public void add(BigDecimal exact) {
    BigDecimal value = exact.stripTrailingZeros();
    if (value.scale() > Limits.DECIMALS) {
      value = value.setScale(Limits.DECIMALS, RoundingMode.HALF_EVEN).stripTrailingZeros();
      rounded.set(count);
    }
    int places = Math.max(0, value.scale());
    try {
      add(value.movePointRight(places).longValueExact());
    } catch (ArithmeticException e) {
      throw new BadInputException(value + " does not fit in 64 bits", e);
    }
    decimals[count - 1] = (byte) places;
  }

  public int count() {
    return count;
  }

  public int lines() {
    return lines;
  }

  public BigDecimal get(int index) {
    return BigDecimal.valueOf(digits[index], decimals[index]);
  }

  /** Whether a line ends just before this index. */
  public boolean breaksAt(int index) {
    return index == count || (index >= 0 && lineStarts.get(index));
  }

  public int lineOf(int index) {
    return lineNumbers[lineStarts.get(0, Math.min(index, count - 1) + 1).cardinality() - 1];
  }

  /** The number in the file of one of the {@link #lines()}. */
  public int lineNumber(int line) {
    return lineNumbers[line];
  }

  public int firstLineLength() {
    return restOfLine(0);
  }

  /** How many entries stand from this one to the end of its line. */
  public int restOfLine(int index) {
    int next = lineStarts.nextSetBit(index + 1);
    return (next < 0 ? count : next) - index;
  }

  /** Whether the entry exists, and is a whole number within the bounds. */
  public boolean isWhole(int index, long least, long most) {
    return index < count && decimals[index] == 0 && digits[index] >= least && digits[index] <= most;
  }

  /** Whether the entries from here on are so many lines of this length. */
  public boolean hasRows(int from, int rows, int length) {
    return from + (long) rows * length <= count
        && IntStream.range(0, rows).allMatch(row -> restOfLine(from + row * length) == length);
  }

  /** Two or three matrices from the index on, with as many decimals as 64-bit costs can hold. */
  public Instance instance(String name, int from, int n, boolean hasLinear, Account account) {
    int area = n * n;
    int to = from + (hasLinear ? 3 : 2) * area;
    int written = places(from, to);
    for (int most = Limits.DECIMALS; ; most = Math.min(most, written) - 1) {
      Matrices matrices = new Matrices(matrix(from, n, most), matrix(from + area, n, most));
      Optional<Matrix> linear =
          hasLinear ? Optional.of(matrix(from + 2 * area, n, most)) : Optional.empty();
      try {
        Instance instance = linear.map(matrices::withLinear).orElse(matrices).named(name);
        if (most < written || !rounded.get(from, to).isEmpty()) {
          account.remark("entries are rounded to " + Formats.count(most, "decimal place"));
        }
        return instance;
      } catch (BadInputException tooLarge) {
        if (Math.min(most, written) == 0) {
          throw tooLarge;
        }
      }
    }
  }

  /**
   * The chosen entries, with as many decimals as let a sum of that many terms fit in 64 bits.
   *
   * @param index where each of the {@code size} entries stands
   */
  public Scaled scaled(int size, IntUnaryOperator index, long terms, Account account) {
    int written = 0;
    double largest = 0;
    boolean wasRounded = false;
    for (int i = 0; i < size; i++) {
      int at = index.applyAsInt(i);
      written = Math.max(written, decimals[at]);
      largest = Math.max(largest, Math.abs(digits[at] / Math.pow(10, decimals[at])));
      wasRounded |= rounded.get(at);
    }
    int places = written;
    while (places >= 0 && largest * Math.pow(10, places) * terms >= LARGEST_SUM) {
      places--;
    }
    if (places < 0) {
      throw new BadInputException("costs could pass 64 bits; use larger units");
    }
    if (wasRounded || places < written) {
      int kept = places < written ? places : Limits.DECIMALS;
      if (largest * Math.pow(10, kept) < LEAST_AFTER_ROUNDING) {
        throw tooCoarse(kept);
      }
      account.remark("entries are rounded to " + Formats.count(kept, "decimal place"));
    }
    long[] values = new long[size];
    for (int i = 0; i < size; i++) {
      int at = index.applyAsInt(i);
      values[i] = written == 0 ? digits[at] : scaled(at, places);
    }
    return new Scaled(values, places);
  }

  private long scaled(int index, int places) {
    return get(index).setScale(places, RoundingMode.HALF_EVEN).unscaledValue().longValueExact();
  }

  private static BadInputException tooCoarse(int places) {
    return new BadInputException(
        places == Limits.DECIMALS
            ? "the entries are too small for " + places + " decimal places; use smaller units"
            : "costs could pass 64 bits once decimals are scaled to integers; round the entries");
  }

  private int places(int from, int to) {
    return IntStream.range(from, to).map(at -> decimals[at]).max().orElse(0);
  }

  /** The next n² entries, scaled by the least power of ten that makes them all integers. */
  private Matrix matrix(int from, int n, int mostPlaces) {
    int written = places(from, from + n * n);
    int places = Math.min(written, mostPlaces);
    long[][] rows = new long[n][n];
    for (int at = 0; at < n * n; at++) {
      try {
        rows[at / n][at % n] = written == 0 ? digits[from + at] : scaled(from + at, places);
      } catch (ArithmeticException e) {
        throw new BadInputException(
            get(from + at) + " passes 64 bits once scaled to an integer", e);
      }
    }
    Matrix matrix = new Matrix(rows, places);
    boolean isRounded = places < written || !rounded.get(from, from + n * n).isEmpty();
    double largest = matrix.largestMagnitude() * Math.pow(10, mostPlaces - places);
    if (isRounded && largest < LEAST_AFTER_ROUNDING) {
      throw tooCoarse(mostPlaces);
    }
    return matrix;
  }
}
