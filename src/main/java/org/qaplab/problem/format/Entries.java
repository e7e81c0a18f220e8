package org.qaplab.problem.format;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Limits;
import org.qaplab.problem.Matrix;

/** The numbers of a file in reading order, exact, with the line each stands on. */
final class Entries {
  private static final int MAX_COUNT = 3 * Limits.SIZE * Limits.SIZE + 16;

  private final BitSet lineStarts = new BitSet();
  private long[] digits = new long[1024];
  private byte[] decimals = new byte[1024];
  private int[] lineNumbers = new int[64];
  private int count;
  private int lines;

  /** The numbers added next stand on this line. */
  void startLine(int lineNumber) {
    if (lines == lineNumbers.length) {
      lineNumbers = Arrays.copyOf(lineNumbers, 2 * lines);
    }
    lineNumbers[lines++] = lineNumber;
    lineStarts.set(count);
  }

  void add(long value) {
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

  void add(BigDecimal value) {
    int places = Math.max(0, value.stripTrailingZeros().scale());
    if (places > Limits.DECIMALS) {
      throw new BadInputException(
          value + " has more than " + Limits.DECIMALS + " decimal places; round the entries");
    }
    try {
      add(value.movePointRight(places).longValueExact());
    } catch (ArithmeticException e) {
      throw new BadInputException(value + " does not fit in 64 bits", e);
    }
    decimals[count - 1] = (byte) places;
  }

  int count() {
    return count;
  }

  int lines() {
    return lines;
  }

  BigDecimal get(int index) {
    return BigDecimal.valueOf(digits[index], decimals[index]);
  }

  /** Whether a line ends just before this index. */
  boolean breaksAt(int index) {
    return index == count || (index >= 0 && lineStarts.get(index));
  }

  int lineOf(int index) {
    return lineNumbers[lineStarts.get(0, Math.min(index, count - 1) + 1).cardinality() - 1];
  }

  int firstLineLength() {
    return lines > 1 ? lineStarts.nextSetBit(1) : count;
  }

  /** The next n² entries, scaled by the least power of ten that makes them all integers. */
  Matrix matrix(int from, int n) {
    int places = 0;
    for (int at = from; at < from + n * n; at++) {
      places = Math.max(places, decimals[at]);
    }
    long[][] rows = new long[n][n];
    for (int at = 0; at < n * n; at++) {
      try {
        rows[at / n][at % n] =
            places == 0
                ? digits[from + at]
                : get(from + at).movePointRight(places).longValueExact();
      } catch (ArithmeticException e) {
        throw new BadInputException(
            get(from + at) + " passes 64 bits once scaled to an integer", e);
      }
    }
    return new Matrix(rows, places);
  }
}
