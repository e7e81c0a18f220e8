package org.qaplab.permutation;

/**
 * A generation's samples, each a rearrangement of one of several centres: some positions take the
 * items that the centre has at their sources. All lie in two flat arrays, so that one loop can fill
 * in or read many. Reused, not shared.
 */
public final class Samples {
  /** A sample may leave so many entries of the flat arrays unused before it. */
  public static final int GAP = 2;

  private final int[] centres;
  private final int[] starts;
  private final int[] sizes;
  private final short[] positions;
  private final short[] sources;

  public Samples(int count, int n) {
    centres = new int[count];
    starts = new int[count];
    sizes = new int[count];
    // The spare entry lets a loop read one past the last sample.
    positions = new short[count * (n + GAP) + 1];
    sources = new short[positions.length];
  }

  public int count() {
    return centres.length;
  }

  /** The number of the centre that a sample rearranges. */
  public int centre(int sample) {
    return centres[sample];
  }

  /** Where in the flat arrays a sample begins. */
  public int start(int sample) {
    return starts[sample];
  }

  /** How many positions it changes. */
  public int size(int sample) {
    return sizes[sample];
  }

  public short[] positions() {
    return positions;
  }

  public short[] sources() {
    return sources;
  }

  /** The first entry of the flat arrays that the earlier samples leave free. */
  public int endBefore(int sample) {
    return sample == 0 ? 0 : starts[sample - 1] + sizes[sample - 1];
  }

  /** For a caller that fills in the flat arrays itself. */
  public void place(int sample, int centre, int start, int size) {
    centres[sample] = centre;
    starts[sample] = start;
    sizes[sample] = size;
  }

  /** Stores a move of the identity, whose items are the sources. The earlier samples come first. */
  public void set(int sample, int centre, Move ofIdentity) {
    int start = endBefore(sample);
    place(sample, centre, start, ofIdentity.size());
    for (int t = 0; t < ofIdentity.size(); t++) {
      positions[start + t] = (short) ofIdentity.positions()[t];
      sources[start + t] = (short) ofIdentity.items()[t];
    }
  }

  /** Fills in and returns the move that leads from a sample's centre to the sample. */
  public Move asMove(int sample, int[] centre, Move move) {
    int start = starts[sample];
    int size = sizes[sample];
    for (int t = 0; t < size; t++) {
      move.positions()[t] = positions[start + t];
      move.items()[t] = centre[sources[start + t]];
    }
    move.setSize(size);
    return move;
  }
}
