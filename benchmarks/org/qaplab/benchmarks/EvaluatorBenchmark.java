package org.qaplab.benchmarks;

import org.apache.commons.rng.UniformRandomProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.qaplab.model.hamming.HammingSampler;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Move;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.problem.InstanceLibrary;
import org.qaplab.problem.Solution;
import org.qaplab.problem.evaluation.Evaluator;
import org.qaplab.problem.evaluation.Evaluators;

/** One evaluation of a move: by the delta at several sizes, and by the full sum. */
@State(Scope.Thread)
public class EvaluatorBenchmark {
  private static final int MOVES = 256;

  @Param({"tai40a", "tai100a", "tai40b", "tai100b", "bur26a"})
  public String instance;

  /** {@code vector} is the scalar one too where the machine or the instance rules it out. */
  @Param({"scalar", "vector"})
  public String evaluator;

  /** The moved positions in percent of n, but at least 2; or {@code full} for the full sum. */
  @Param({"0", "10", "25", "50", "full"})
  public String moved;

  private final Move[] moves = new Move[MOVES];
  private Evaluator chosen;
  private Solution parent;
  private boolean full;
  private int next;

  static int distance(String moved, int n) {
    return moved.equals("full") ? n / 2 : Math.max(2, n * Integer.parseInt(moved) / 100);
  }

  @Setup
  public void setUp() {
    Instance problem = InstanceLibrary.standard().load(instance);
    int n = problem.size();
    chosen = evaluator.equals("scalar") ? Evaluators.scalar(problem) : Evaluators.fastest(problem);
    full = moved.equals("full");
    UniformRandomProvider random = Draws.generator(1);
    parent = new Solution(n);
    Permutations.setUniform(parent.edit(), random);
    parent.setCost(chosen.cost(parent));
    HammingSampler sampler = new HammingSampler(n);
    for (int i = 0; i < MOVES; i++) {
      moves[i] = new Move(n);
      sampler.sample(parent.items(), distance(moved, n), moves[i], random);
    }
  }

  @Benchmark
  public long evaluate() {
    Move move = moves[next++ & (MOVES - 1)];
    return full ? chosen.costInFull(parent, move) : chosen.costByDelta(parent, move);
  }
}
