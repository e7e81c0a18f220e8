package org.qaplab.benchmarks;

import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.qaplab.algorithm.Algorithms;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Outcome;
import org.qaplab.algorithm.Solver;
import org.qaplab.problem.Instance;
import org.qaplab.problem.catalogue.TaillardGenerator;

/** A whole run of {@code hamming-kmm} at the paper's budget. */
@State(Scope.Thread)
public class RunBenchmark {
  private final Solver solver = Algorithms.standard().solver("hamming-kmm", Map.of());
  private final Instance instance = TaillardGenerator.generate(20);
  private long seed;

  @Benchmark
  public Outcome run() {
    return solver.solve(instance, Budget.of(null, null, instance.size()), ++seed);
  }
}
