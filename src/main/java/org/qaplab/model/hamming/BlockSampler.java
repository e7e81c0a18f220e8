package org.qaplab.model.hamming;

import org.qaplab.permutation.Generator;
import org.qaplab.permutation.Samples;

/**
 * Draws the samples that {@link HammingSampler} would, from the same random numbers, a block of
 * many at a time. Read that class first.
 *
 * <p>A loop over one sample ends after a random number of steps, which the processor mispredicts.
 * So each step of the work is here one flat loop over all the numbers of a block. A sample has two
 * numbers for its centre and its distance k, and then one for each of its k positions.
 *
 * <p>Only the upper bits of each number are used. They place it in a narrow interval, and every
 * decision is monotonic in the number. So where both ends of the interval decide alike, the whole
 * number does too. Where they do not, which is in about one block of a hundred, the block is in
 * doubt. It is then undone, and left to the plain sampler.
 */
final class BlockSampler {
  /** A count of positions must fit the 8 bits that a number's upper 24 leave of an int. */
  static final int LARGEST_SIZE = 255;

  private static final int BLOCK = 1024;
  private static final int FRACTION = 0xFFFFFF;

  /** Marks a number at which a cycle may end, or which is in doubt. */
  private static final int FLAGGED = 1 << 31;

  private static final int IN_DOUBT = 1 << 24;

  private final int n;
  private final HammingDistanceLaw distances;
  private final HammingSampler plain;

  /**
   * By distance, the entries for the numbers of one sample. Each is made when it is first needed.
   */
  private final int[][] templates;

  /** The upper halves of the numbers drawn ahead. */
  private final int[] numbers = new int[BLOCK];

  /** For each number, first its entry of a template and then what {@link #decide} made of it. */
  private final int[] steps = new int[BLOCK];

  private final int[] flagged = new int[BLOCK];

  /** A copy of the plain sampler's, which gets it back after each block that is not in doubt. */
  private final int[] pool = new int[LARGEST_SIZE + 1];

  private int drawn;
  private int used;
  private int plannedEnd;
  private boolean inDoubt;

  BlockSampler(int n, HammingDistanceLaw distances, HammingSampler plain) {
    this.n = n;
    this.distances = distances;
    this.plain = plain;
    templates = new int[n + 1][0];
  }

  /** Fills in the samples from the first on, up to a block in doubt. Returns where it stopped. */
  int sample(Samples samples, int first, int centres, Generator random) {
    int next = first;
    drawn = 0;
    System.arraycopy(plain.pool(), 0, pool, 0, n);
    while (next < samples.count()) {
      drawAhead(samples.count() - next, random);
      int offset = samples.endBefore(next);
      plannedEnd = plan(samples, next, centres, offset);
      copyTemplates(samples, next, plannedEnd);
      decide(numbers, steps, used, n);
      closeCycles(
          samples, offset, shuffle(steps, used, pool, samples.positions(), offset, flagged));
      if (inDoubt) {
        break;
      }
      System.arraycopy(pool, 0, plain.pool(), 0, n);
      drawn -= used;
      System.arraycopy(numbers, used, numbers, 0, drawn);
      next = plannedEnd;
    }
    random.stepBack(drawn);
    return next;
  }

  /** The sample after the last block, whether that was in doubt or not. */
  int plannedEnd() {
    return plannedEnd;
  }

  /** About as many numbers as the remaining samples need, and enough for any one of them. */
  private void drawAhead(int remaining, Generator random) {
    double needed = remaining * (distances.expectedDistance() + Samples.GAP) + n + Samples.GAP;
    int wanted = Math.max(drawn, (int) Math.min(BLOCK, needed));
    random.nextUpperHalves(numbers, drawn, wanted);
    drawn = wanted;
  }

  /** Reads each sample's centre and distance, and returns the first sample that found no room. */
  private int plan(Samples samples, int first, int centres, int offset) {
    int at = 0;
    int sample = first;
    inDoubt = false;
    for (; sample < samples.count() && at + Samples.GAP + n <= drawn; sample++) {
      long scaled = Integer.toUnsignedLong(numbers[at]) * centres;
      long lowest = (long) numbers[at + 1] << 32;
      int k = distances.distanceOf(lowest);
      if (((scaled + centres) ^ scaled) >>> 32 != 0
          || !distances.isAtMost(lowest | 0xFFFFFFFFL, k)) {
        inDoubt = true;
      }
      samples.place(sample, (int) (scaled >>> 32), offset + at + Samples.GAP, k);
      at += Samples.GAP + k;
    }
    used = at;
    return sample;
  }

  /** A copy of steady length is predicted well, and the next sample overwrites what is too much. */
  private void copyTemplates(Samples samples, int from, int to) {
    int copied = 0;
    int at = 0;
    for (int sample = from; sample < to; sample++) {
      int k = samples.size(sample);
      copied = Math.max(copied, Samples.GAP + k);
      System.arraycopy(template(k), 0, steps, at, copied);
      at += Samples.GAP + k;
    }
  }

  /**
   * For each position, in 8 bits how many are left to choose from, and in 24 bits a limit just
   * above the fraction that ends a cycle. Both are 0 for the two numbers before the positions.
   */
  private int[] template(int k) {
    if (templates[k].length == 0) {
      templates[k] = new int[Samples.GAP + n];
      for (int t = 0; t < k; t++) {
        long limit = Math.min(FRACTION, (plain.endCycleBelow(k - 1 - t) >>> 39) + 1);
        templates[k][Samples.GAP + t] = (int) limit << 8 | (n - t);
      }
    }
    return templates[k];
  }

  /**
   * Turns each entry into the two places of the pool to swap, and two flags. The lower bits of the
   * number would add less than {@code left} to the fraction. The JIT vectorises this loop.
   */
  private static void decide(int[] numbers, int[] steps, int count, int n) {
    for (int i = 0; i < count; i++) {
      int left = steps[i] & 0xFF;
      int limit = steps[i] >>> 8;
      int scaled = (numbers[i] >>> 8) * left;
      int lowest = scaled & FRACTION;
      int highest = lowest + left;
      int doubt = (highest | ((lowest - limit) ^ (highest - limit))) & IN_DOUBT;
      int t = n - left;
      steps[i] =
          ((highest - limit) & FLAGGED) | doubt << 7 | doubt | (t + (scaled >>> 24)) << 8 | t;
    }
  }

  /**
   * Makes the swaps, lists the flagged numbers, and returns how many there are. The length of the
   * pool is a power of two, so masks replace its range checks.
   */
  private static int shuffle(
      int[] steps, int count, int[] pool, short[] positions, int offset, int[] flagged) {
    int listed = 0;
    for (int i = 0; i < count; i++) {
      int step = steps[i];
      int t = step & (pool.length - 1);
      int chosen = (step >>> 8) & (pool.length - 1);
      int position = pool[chosen];
      pool[chosen] = pool[t];
      pool[t] = position;
      positions[offset + i] = (short) position;
      flagged[listed] = i;
      listed += step >>> 31;
    }
    return listed;
  }

  /** Each position takes the next one's item, but the last of a cycle takes the first one's. */
  private void closeCycles(Samples samples, int offset, int ends) {
    short[] positions = samples.positions();
    short[] sources = samples.sources();
    System.arraycopy(positions, offset + 1, sources, offset, used - 1);
    int cycleStart = 0;
    int flags = 0;
    for (int end = 0; end < ends; end++) {
      int i = flagged[end];
      flags |= steps[i];
      cycleStart = Math.max(cycleStart, i - (steps[i] & 0xFF));
      // A cycle cannot end where it starts. The mask is all ones where it does end.
      int closes = (cycleStart - i) >> 31;
      int exchange = (cycleStart ^ (i + 1)) & closes;
      sources[offset + i] = positions[offset + ((i + 1) ^ exchange)];
      cycleStart ^= exchange;
    }
    inDoubt |= (flags & IN_DOUBT) != 0;
  }
}
