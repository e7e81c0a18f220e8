package org.qaplab.benchmarks;

import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.qaplab.algorithm.Budget;
import org.qaplab.algorithm.Insertions;
import org.qaplab.algorithm.PrivateDoor;
import org.qaplab.algorithm.Run;
import org.qaplab.algorithm.Tour;
import org.qaplab.permutation.Draws;
import org.qaplab.permutation.Permutations;
import org.qaplab.problem.Instance;
import org.qaplab.problem.evaluation.Evaluators;
import org.qaplab.report.chart.LinePlot;

/**
 * The evaluators and neighbourhoods of the problems other than the QAP: a whole cost, the delta of
 * five positions, all places of one item, and one 2-opt move. Only the last two are charged to a
 * run, as part of their work.
 */
@State(Scope.Thread)
public class ProblemsBenchmark {
  private static final int MOVED = 5;

  /** The makespan's whole cost takes the same code as the flow time's. */
  @Param({
    "whole: flow-time 50x20",
    "whole: flow-time 500x20",
    "whole: linear-ordering 100",
    "whole: linear-ordering 1000",
    "whole: tsp 100",
    "whole: tsp 1000",
    "whole: bisection 100",
    "whole: bisection 1000",
    "delta: linear-ordering 100",
    "delta: linear-ordering 1000",
    "delta: tsp 100",
    "delta: tsp 1000",
    "delta: bisection 100",
    "delta: bisection 1000",
    "places: makespan 50x20",
    "places: makespan 500x20",
    "places: flow-time 50x20",
    "places: flow-time 500x20",
    "places: linear-ordering 100",
    "places: linear-ordering 1000",
    "reversal: tsp 100",
    "reversal: tsp 1000"
  })
  public String task;

  private LongSupplier work;
  private int size;
  private int turn;

  @Setup
  public void setUp() {
    String[] parts = task.split(": ", -1);
    Instance instance = Shapes.instance(parts[1]);
    int n = instance.size();
    UniformRandomProvider random = Draws.generator(1);
    int[] start = Permutations.uniform(n, random);
    Run run =
        PrivateDoor.open(
            instance, Evaluators.fastest(instance), Budget.ofEvaluations(Long.MAX_VALUE / 2));
    Moves moves = new Moves(instance, Evaluators.fastest(instance), MOVED);
    work =
        switch (parts[0]) {
          case "whole" -> moves::inFull;
          case "delta" -> moves::byDelta;
          case "places" -> {
            Insertions order = run.insertions(start);
            yield () -> order.cheapestPlace(turn);
          }
          default -> {
            Tour tour = run.tour(start, 10);
            yield () -> tour.costAfterReversal(tour.next(turn), tour.nearestFrom(turn, 0));
          }
        };
    size = n;
  }

  @Benchmark
  public long once() {
    turn = turn + 1 == size ? 0 : turn + 1;
    return work.getAsLong();
  }

  public record Row(
      String work, String problem, String size, double nanos, double error, double bytes) {
    int n() {
      return Integer.parseInt(size.split("x", -1)[0]);
    }
  }

  static void report(Bench bench) {
    List<Row> rows =
        bench.measure(ProblemsBenchmark.class).stream()
            .map(
                p -> {
                  String[] words = p.text("task").split(":? ", -1);
                  return new Row(words[0], words[1], words[2], p.nanos(), p.error(), p.bytes());
                })
            .toList();
    bench.write(
        rows,
        () ->
            Stream.of("whole", "delta", "places", "reversal")
                .map(
                    work ->
                        Bench.chart(
                            new LinePlot<Row>(
                                    "One call: " + work, "Instance size n", "Nanoseconds", Row::n)
                                .fromZero(),
                            rows.stream().filter(row -> row.work.equals(work)).toList(),
                            Row::problem,
                            Row::nanos,
                            Row::error))
                .toList());
  }
}
