package org.qaplab.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Outcome;
import org.qaplab.algorithm.PrivateDoor;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Settings;
import org.qaplab.algorithm.Solver;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Move;
import org.qaplab.problem.Instance;
import org.qaplab.problem.Solution;
import org.qaplab.problem.evaluation.Evaluator;

/** Evaluates by the plain sum, and keeps what it was asked. */
public final class RecordingEvaluator implements Evaluator {
  /** A solution given whole has distance 0, and is its own parent. */
  public record Request(List<Integer> parent, int distance, List<Integer> solution, long cost) {}

  private final Instance instance;
  private final List<Request> requests = new ArrayList<>();

  public RecordingEvaluator(Instance instance) {
    this.instance = instance;
  }

  public Outcome run(String algorithm, Map<String, ?> parameters, long evaluations) {
    Solver solver = Algorithms.standard().solver(algorithm, parameters);
    Settings settings = solver.settings(instance.size());
    Run run = PrivateDoor.open(instance, this, Budget.ofEvaluations(evaluations));
    return PrivateDoor.complete(
        run, () -> solver.algorithm().search(run, settings, Draws.generator(1)));
  }

  public List<Request> requests() {
    return requests;
  }

  @Override
  public String name() {
    return "recording";
  }

  @Override
  public long cost(Solution solution) {
    return costInFull(solution, new Move(instance.size()));
  }

  @Override
  public long costByDelta(Solution parent, Move move) {
    return costInFull(parent, move);
  }

  @Override
  public long costInFull(Solution parent, Move move) {
    int[] solution = parent.items().clone();
    move.applyTo(solution);
    long cost = instance.cost(solution);
    requests.add(
        new Request(
            BruteForce.asList(parent.items()), move.size(), BruteForce.asList(solution), cost));
    return cost;
  }

  @Override
  public int deltaLimit() {
    return 0;
  }
}
