package example;

import org.qaplab.permutation.Move;
import org.qaplab.problem.InstanceFile;
import org.qaplab.problem.Objective;
import org.qaplab.problem.Problem;

/** Jobs on one machine. Each pays its weight for every unit of time that it ends late. */
public final class Tardiness implements Problem {
  @Override
  public String name() {
    return "tardiness";
  }

  @Override
  public String description() {
    return "Order jobs on one machine for the least weighted lateness";
  }

  @Override
  public Objective read(InstanceFile file) {
    long[] numbers = file.wholeNumbers();
    if (numbers.length % 3 != 0) {
      throw file.refusal("each job needs three numbers: its time, its due date and its weight");
    }
    return new Objective() {
      @Override
      public int size() {
        return numbers.length / 3;
      }

      @Override
      public long value(int[] order) {
        return penalties(order, 0, order.length - 1);
      }

      /** Optional: only the jobs from the first moved place to the last end at other times. */
      @Override
      public long valueAfter(int[] order, long value, Move move) {
        int first = order.length;
        int last = -1;
        for (int t = 0; t < move.size(); t++) {
          first = Math.min(first, move.positions()[t]);
          last = Math.max(last, move.positions()[t]);
        }
        int[] moved = order.clone();
        move.applyTo(moved);
        return value - penalties(order, first, last) + penalties(moved, first, last);
      }

      private long penalties(int[] order, int first, int last) {
        long now = 0;
        long sum = 0;
        for (int place = 0; place <= last; place++) {
          int job = 3 * order[place];
          now += numbers[job];
          sum += place < first ? 0 : numbers[job + 2] * Math.max(0, now - numbers[job + 1]);
        }
        return sum;
      }
    };
  }
}
