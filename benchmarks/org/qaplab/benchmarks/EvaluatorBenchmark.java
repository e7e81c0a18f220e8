package org.qaplab.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.knowm.xchart.XYChart;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.qaplab.io.Formula;
import org.qaplab.problem.Instance;
import org.qaplab.problem.InstanceLibrary;
import org.qaplab.problem.Problems;
import org.qaplab.problem.catalogue.Catalogue;
import org.qaplab.problem.evaluation.Evaluators;
import org.qaplab.report.chart.LinePlot;

/** One evaluation of a move: by the delta at several sizes, and by the full sum. */
@State(Scope.Thread)
public class EvaluatorBenchmark {
  @Param({"bur26a", "tai100a", "tai100b"})
  public String instance;

  /** The moved positions, or {@code full} for the full sum. */
  @Param({"2", "n/8", "n/4", "n/2", "full"})
  public String moved;

  /** Named to sort last, which makes JMH run its values side by side. */
  @Param({"scalar", "vector"})
  public String variant;

  private Moves moves;
  private boolean full;

  private static int distance(String moved, int n) {
    return moved.equals("full") ? n / 2 : (int) Formula.parse(moved).at(n);
  }

  @Setup
  public void setUp() {
    Instance problem = InstanceLibrary.standard().load(instance);
    full = moved.equals("full");
    moves =
        new Moves(
            problem,
            variant.equals("scalar") ? Evaluators.scalar(problem) : Evaluators.fastest(problem),
            distance(moved, problem.size()));
  }

  @Benchmark
  public long evaluate() {
    return full ? moves.inFull() : moves.byDelta();
  }

  /**
   * A row with {@code full} does not depend on k. Where no vector kernel fits, {@code vector} is
   * the best of the others.
   */
  public record Row(
      String instance,
      String evaluator,
      boolean full,
      int k,
      double nanos,
      double error,
      double bytes) {}

  static void report(Bench bench) {
    List<Row> rows =
        bench.measure(EvaluatorBenchmark.class).stream()
            .map(
                p ->
                    new Row(
                        p.text("instance"),
                        p.text("variant"),
                        p.text("moved").equals("full"),
                        distance(
                            p.text("moved"),
                            Catalogue.named(Problems.QAP, p.text("instance")).orElseThrow().n()),
                        p.nanos(),
                        p.error(),
                        p.bytes()))
            .toList();
    bench.write(
        rows,
        () ->
            LinePlot.grouped(rows, Row::instance).values().stream()
                .map(EvaluatorBenchmark::chart)
                .toList());
  }

  private static XYChart chart(List<Row> measured) {
    List<Row> rows = new ArrayList<>(measured);
    // The full sum is drawn as a level line.
    measured.stream()
        .filter(Row::full)
        .forEach(
            row ->
                rows.add(
                    new Row(
                        row.instance(), row.evaluator(), true, 2, row.nanos(), row.error(), 0)));
    return Bench.chart(
        new LinePlot<Row>(rows.get(0).instance(), "Moved positions k", "Nanoseconds", Row::k)
            .fromZero(),
        rows,
        row -> row.evaluator() + (row.full() ? " sum" : " delta"),
        Row::nanos,
        Row::error);
  }
}
