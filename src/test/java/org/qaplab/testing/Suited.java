package org.qaplab.testing;

import java.util.List;
import java.util.stream.Stream;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.problem.Feature;
import org.qaplab.problem.Instance;

/** Instances that have what an algorithm needs, for the tests that cover every algorithm. */
public final class Suited {
  private static final Algorithms ALGORITHMS = Algorithms.standard();

  private Suited() {}

  /** The QAP if the algorithm can run on it, and else the first of its problems, of that size. */
  public static Instance to(String algorithm, Instance qap) {
    return all(algorithm, qap).get(0);
  }

  /** The QAP alone if it can run on that, and else an instance of each of its problems. */
  public static List<Instance> all(String algorithm, Instance qap) {
    Feature need = ALGORITHMS.get(algorithm).needs();
    return qap.has(need)
        ? List.of(qap)
        : Stream.of("tsp", "linear-ordering", "makespan", "flow-time")
            .map(problem -> AnyProblem.random(problem, qap.size(), qap.size()))
            .filter(instance -> instance.has(need))
            .toList();
  }
}
