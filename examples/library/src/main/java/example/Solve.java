package example;

import java.util.Map;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Outcome;
import org.qaplab.algorithm.Solver;
import org.qaplab.problem.Instance;
import org.qaplab.problem.InstanceLibrary;

public final class Solve {
  public static void main(String[] arguments) {
    Instance instance = InstanceLibrary.standard().load("tai12a");
    Solver solver = Algorithms.standard().solver("hamming-kmm", Map.of("population", 500));
    Outcome outcome = solver.solve(instance, Budget.ofEvaluations(200_000), 1);
    System.out.println(outcome.cost() + " " + outcome.permutation());
  }

  private Solve() {}
}
