package org.qaplab.algorithm.auto;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.qaplab.io.system.Checkpoint;

/** How many links apart the vertices of a graph are, within its largest connected part. */
final class Hops {
  private static final int UNREACHED = -1;

  private final short[][] between;
  private final int[] members;
  private final double[] means;
  private final double mean;

  /** By a breadth-first search from each vertex. */
  Hops(int n, IntFunction<int[]> neighbours) {
    between = new short[n][n];
    means = new double[n];
    int[] queue = new int[n];
    int[] largest = {};
    for (int source = 0; source < n; source++) {
      Checkpoint.before(10L * n);
      short[] row = between[source];
      Arrays.fill(row, (short) UNREACHED);
      row[source] = 0;
      queue[0] = source;
      int tail = 1;
      long sum = 0;
      for (int head = 0; head < tail; head++) {
        for (int next : neighbours.apply(queue[head])) {
          if (row[next] == UNREACHED) {
            row[next] = (short) (row[queue[head]] + 1);
            queue[tail++] = next;
            sum += row[next];
          }
        }
      }
      means[source] = (double) sum / tail;
      largest = tail > largest.length ? Arrays.copyOf(queue, tail) : largest;
    }
    members = largest;
    mean = Arrays.stream(members).mapToDouble(vertex -> means[vertex]).sum() / members.length;
  }

  /** The vertices of that part. */
  int[] members() {
    return members;
  }

  double mean() {
    return mean;
  }

  /** In units of the mean, so that graphs of other scales compare. */
  double between(int one, int other) {
    return between[one][other] / mean;
  }

  /** The mean distance to the others, in the same units. It is highest in the corners. */
  double remoteness(int vertex) {
    return means[vertex] / mean;
  }
}
