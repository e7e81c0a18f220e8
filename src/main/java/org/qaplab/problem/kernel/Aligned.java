package org.qaplab.problem.kernel;

/**
 * A table that begins on a cache line, within a slightly longer array. A vector that straddles two
 * lines takes twice as long to load. The garbage collector may move the array at any time, so
 * {@link #start} moves the table back onto a line when it has to. It serves one thread.
 *
 * @param <A> the type of the array
 */
public final class Aligned<A> {
  private static final int LINE = 64;
  private static final int HEADER = Addresses.firstElement(int[].class);

  private final A array;
  private final Object holder;
  private final int length;
  private final int elementShift;
  private int start;

  private Aligned(A array, int length, int elementBytes) {
    this.array = array;
    this.length = length;
    holder = Addresses.holderOf(array);
    elementShift = Integer.numberOfTrailingZeros(elementBytes);
  }

  public static Aligned<byte[]> bytes(int length) {
    return new Aligned<>(new byte[length + LINE], length, Byte.BYTES);
  }

  public static Aligned<short[]> shorts(int length) {
    return new Aligned<>(new short[length + LINE / Short.BYTES], length, Short.BYTES);
  }

  public static Aligned<int[]> ints(int length) {
    return new Aligned<>(new int[length + LINE / Integer.BYTES], length, Integer.BYTES);
  }

  public A array() {
    return array;
  }

  /** The index of the table's first entry. It holds until the next call. */
  public int start() {
    int onLine = (-(Addresses.of(holder) + HEADER) & (LINE - 1)) >> elementShift;
    if (onLine != start) {
      System.arraycopy(array, start, array, onLine, length);
      start = onLine;
    }
    return start;
  }
}
