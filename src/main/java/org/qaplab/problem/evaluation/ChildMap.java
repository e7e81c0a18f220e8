package org.qaplab.problem.evaluation;

import org.qaplab.permutation.Move;
import org.qaplab.permutation.Samples;
import org.qaplab.problem.Lanes;
import org.qaplab.problem.Solution;
import org.qaplab.problem.kernel.LaneKernel;
import org.qaplab.problem.kernel.Steps;

/**
 * A child as a map from the rows of one matrix to those of the other: σ, or σ⁻¹ if B's rows come
 * first.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ChildMap(short[] values, int n, boolean inverse) {
  ChildMap(int n, boolean inverse) {
    this(new short[Lanes.padded(n) + LaneKernel.MOST_LANES], n, inverse);
  }

  /** The same view of a solution, to be read only. */
  short[] of(Solution solution) {
    return Lanes.of(solution, inverse);
  }

  /** Becomes a copy of the parent, and returns its own values. */
  short[] startAt(Solution parent) {
    System.arraycopy(of(parent), 0, values, 0, n);
    return values;
  }

  short[] setTo(Solution parent, Move move) {
    startAt(parent);
    int[] rows = rows(move);
    int[] targets = targets(move);
    for (int t = 0; t < move.size(); t++) {
      values[rows[t]] = (short) targets[t];
    }
    return values;
  }

  short[] setTo(Solution centre, Samples samples, int sample) {
    short[] old = of(centre);
    System.arraycopy(old, 0, values, 0, n);
    short[] positions = samples.positions();
    short[] sources = samples.sources();
    int from = samples.start(sample);
    int to = from + samples.size(sample);
    if (inverse) {
      int[] items = centre.items();
      for (int at = from; at < to; at++) {
        values[items[sources[at]]] = positions[at];
      }
    } else {
      for (int at = from; at < to; at++) {
        values[positions[at]] = old[sources[at]];
      }
    }
    return values;
  }

  /** Stores the {@link Steps} from a centre to its sample. */
  void listSteps(Solution centre, Samples samples, int sample, int[] steps) {
    short[] positions = samples.positions();
    short[] sources = samples.sources();
    int from = samples.start(sample);
    int size = samples.size(sample);
    if (inverse) {
      int[] items = centre.items();
      for (int t = 0; t < size; t++) {
        steps[t] = Steps.of(items[sources[from + t]], positions[from + t], sources[from + t]);
      }
    } else {
      short[] old = of(centre);
      for (int t = 0; t < size; t++) {
        steps[t] = Steps.of(positions[from + t], old[sources[from + t]], old[positions[from + t]]);
      }
    }
  }

  int[] rows(Move move) {
    return inverse ? move.items() : move.positions();
  }

  int[] targets(Move move) {
    return inverse ? move.positions() : move.items();
  }
}
