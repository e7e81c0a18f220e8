package org.qaplab.problem.kernel;

/**
 * Loops over contiguous 32-bit lanes. A lane is an item for the makespan and linear ordering, and a
 * place for the flow time. Each call serves one block of lanes. Sums wrap. The tables of the
 * makespan lie in one scratch array, and are named by where they begin.
 */
public interface OrderKernel {
  /** The machines that one pass over the jobs keeps in registers. */
  int MACHINES_PER_PASS = 5;

  /** The rows of lanes that a gap carries from pass to pass: makespan, end and head. */
  int CARRIED = 3;

  int lanes();

  /**
   * Stores the tails of one pass at each gap of the order, machine by machine, given those of the
   * next pass. The bits of {@code others} from {@code own − job} on say which lanes run that job.
   */
  void tailsOfBlock(
      int[] times,
      int[] order,
      int length,
      int[] others,
      int own,
      int[] scratch,
      int next,
      int tails);

  /**
   * Puts each lane's own job into each gap, on the machines of one pass, and carries on what the
   * earlier pass left.
   */
  void spansOfBlock(
      int[] times,
      int[] order,
      int length,
      int[] others,
      int own,
      int[] ownTimes,
      int machine,
      int[] scratch,
      int tails,
      int earlier,
      int carried);

  /** Stores each lane's least makespan over the gaps. */
  void leastOfBlock(int[] scratch, int carried, int length, int[] least);

  /**
   * Stores when a job of these times leaves each machine k, if it waits for heads[k + 1][place +
   * lane]: one machine's lanes after another's.
   */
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
