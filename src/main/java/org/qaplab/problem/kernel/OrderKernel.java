package org.qaplab.problem.kernel;

/**
 * Loops over contiguous 32-bit lanes for the flow shop, where a lane is a place, and for linear
 * ordering, where it is an item. Each call serves one block of lanes. Sums wrap.
 */
public interface OrderKernel {
  /** The machines that one pass over the jobs keeps in registers. */
  int MACHINES_PER_PASS = 5;

  int lanes();

  /**
   * Stores from {@code spans[place]} on the makespans with a job of these times at each place. A
   * place has heads[k + 1][place] before it on machine k, and tails[k][place + shift] after it.
   */
  void spansOfBlock(int[][] heads, int[][] tails, int shift, int[] times, int place, int[] spans);

  /** Stores when the same job leaves each machine, one machine's lanes after another's. */
  void endsOfBlock(int[][] heads, int[] times, int place, int[] ends);

  /**
   * Lets the jobs from {@code place} to {@code count} pass the machines from {@code machine} on,
   * which fall free at those ends. Lane l skips the first l jobs, which come before its place. A
   * job's lanes in {@code done} say when it arrives, and afterwards when it leaves.
   */
  void passOfBlock(
      int[] ends, int machine, int[] times, int[] jobs, int place, int count, int[] done);

  /** Stores from {@code sums[place]} on the sum of the jobs that each lane did not skip. */
  void sumsOfBlock(int[] done, int place, int count, int[] sums);

  /**
   * Adds up, in the given order, rows that lie side by side from {@code at} on. Stores the sums
   * after 1, 2, … rows from the second row of {@code sums} on, and the highest of them and 0.
   */
  void runningSumsOfBlock(int[] rows, int at, int[] order, int[] sums, int[] highest);

  /**
   * Stores the sum of such rows, {@code from} to before {@code to}, where row u counts in a lane if
   * keys[u] is below keys[column + lane].
   */
  void earlierOfBlock(int[] rows, int at, int from, int to, int[] keys, int column, int[] sums);

  /**
   * How the sum of a row's entries whose keys are above its own changes with its key. Its blocks
   * lie a stride apart from {@code at} on.
   */
  int changeOfRow(int[] rows, int at, int stride, int[] keys, int oldKey, int newKey);
}
