package org.qaplab.benchmarks;

import org.apache.commons.rng.UniformRandomProvider;
import org.qaplab.model.hamming.HammingSampler;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Move;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Solution;
import org.qaplab.problem.evaluation.Evaluator;

/** An evaluator, an evaluated parent, and a round of moves of one size to evaluate from it. */
final class Moves {
  private static final int COUNT = 256;

  private final Move[] moves = new Move[COUNT];
  private final Evaluator evaluator;
  private final Solution parent;
  private int next;

  Moves(Instance instance, Evaluator evaluator, int k) {
    this.evaluator = evaluator;
    int n = instance.size();
    UniformRandomProvider random = Draws.generator(1);
    parent = new Solution(n);
    Permutations.setUniform(parent.edit(), random);
    parent.setCost(evaluator.cost(parent));
    HammingSampler sampler = new HammingSampler(n);
    for (int i = 0; i < COUNT; i++) {
      moves[i] = new Move(n);
      sampler.sample(parent.items(), k, moves[i], random);
    }
  }

  long byDelta() {
    return evaluator.costByDelta(parent, moves[next++ & (COUNT - 1)]);
  }

  long inFull() {
    return evaluator.costInFull(parent, moves[next++ & (COUNT - 1)]);
  }
}
