package org.qaplab.analysis;

import java.util.function.IntFunction;

/** Contests counted over instances. */
public record Tally(int wins, int ties, int losses, int unjudged) {
  public static Tally of(int instances, IntFunction<Contest> contestOn) {
    int[] counts = new int[Contest.values().length];
    for (int row = 0; row < instances; row++) {
      counts[indexOf(contestOn.apply(row))]++;
    }
    return new Tally(counts[0], counts[1], counts[2], counts[3]);
  }

  /** The same contests as the rival saw them. */
  public Tally reversed() {
    return new Tally(losses, ties, wins, unjudged);
  }

  private static int indexOf(Contest contest) {
    return switch (contest) {
      case WIN -> 0;
      case TIE -> 1;
      case LOSS -> 2;
      case UNJUDGED -> 3;
      case UNCONTESTED -> 4;
    };
  }
}
