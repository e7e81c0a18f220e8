package org.qaplab.experiment.execution;

import java.util.List;
import java.util.Map;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Solver;
import org.qaplab.io.system.Parallel;
import org.qaplab.problem.Instance;
import org.qaplab.problem.catalogue.TaillardGenerator;

/**
 * Times this machine against the stored paces, with short runs of the paper's algorithms. That
 * takes in its processor, its vector width, its other load, and what its cores take from each
 * other.
 */
final class MachineSpeed {
  private static final List<String> ALGORITHMS =
      List.of("hamming-kmm", "hamming-kmm-linear", "hamming-mm-exponential", "hamming-mm-linear");

  /** The paces were measured at this size, and large instances take most of an experiment. */
  private static final int SIZE = 100;

  /** A quarter of the paper's budget keeps nearly the same pace. Shorter runs are slower. */
  private static final long EVALUATIONS = 250L * SIZE * SIZE;

  private static final int ROUNDS = 2;

  private MachineSpeed() {}

  /** How many times as long as its stored pace a run takes here, with so many at once. */
  static double slowdown(int atOnce) {
    Instance instance = TaillardGenerator.generate(SIZE);
    Algorithms algorithms = Algorithms.standard();
    List<Solver> solvers =
        ALGORITHMS.stream()
            .map(name -> algorithms.solver(name, Map.of("as-published", true)))
            .toList();
    solvers.get(0).warmUp(instance);
    // These runs compile what only the other algorithms need, and are not counted.
    solvers.forEach(solver -> solver.solve(instance, Budget.ofEvaluations(EVALUATIONS / 2), 0));
    double seconds =
        Parallel.map(atOnce * ROUNDS, atOnce, seed -> round(solvers, instance, seed)).stream()
            .mapToDouble(Double::doubleValue)
            .average()
            .orElseThrow();
    double nanos =
        solvers.stream().mapToDouble(solver -> solver.algorithm().nanosPerEvaluation(SIZE)).sum();
    return seconds / (1e-9 * nanos * EVALUATIONS);
  }

  private static double round(List<Solver> solvers, Instance instance, long seed) {
    return solvers.stream()
        .mapToDouble(
            solver -> solver.solve(instance, Budget.ofEvaluations(EVALUATIONS), seed).seconds())
        .sum();
  }
}
