package org.qaplab.algorithm.annealing;

import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.algorithm.Run;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Move;
import org.qaplab.problem.Solution;

/** Proposes swaps, insertions and reversals through plain evaluations, on any problem. */
public final class Shifts implements Walk {
  private final Run run;
  private final UniformRandomProvider random;
  private final Solution current;
  private final Move move;
  private long proposed;

  public Shifts(Run run, int[] start, UniformRandomProvider random) {
    this.run = run;
    this.random = random;
    current = new Solution(run.size());
    current.set(start, 0);
    run.evaluateInFull(current);
    move = new Move(run.size());
  }

  @Override
  public double propose() {
    int n = run.size();
    int[] items = current.items();
    int from = Draws.below(n, random);
    int to = Draws.otherThan(from, n, random);
    int kind = run.instance().problem().isOrder() ? Draws.below(5, random) : 0;
    if (kind < 2) {
      move.setSwap(items, from, to);
    } else {
      int step = from < to ? 1 : -1;
      move.setSize(Math.abs(to - from) + 1);
      for (int t = 0, at = from; t < move.size(); t++, at += step) {
        move.positions()[t] = at;
        move.items()[t] = items[kind == 4 ? from + to - at : at == to ? from : at + step];
      }
    }
    proposed = run.evaluateMove(current, move);
    return (double) proposed - (double) current.cost();
  }

  @Override
  public void accept() {
    move.applyTo(current.edit());
    current.setCost(proposed);
  }
}
