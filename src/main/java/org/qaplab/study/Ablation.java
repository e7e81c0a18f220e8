package org.qaplab.study;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.AnnotationText;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.qaplab.analysis.Results;
import org.qaplab.experiment.AlgorithmEntry;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.io.BadInputException;
import org.qaplab.io.Formats;
import org.qaplab.report.chart.ChartStyle;
import org.qaplab.report.chart.LinePlot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The mean ARDP of each Hamming variant in a result folder, by its number of free parameters. */
@Command(
    name = "ablation",
    description = "Mean ARDP of each Hamming variant by its number of free parameters.")
final class Ablation implements Study {
  /** The mean is over the instances on which every variant has runs. */
  public record Row(
      String algorithm, boolean kernels, int freeParameters, int instances, double meanArdp) {}

  @Option(
      names = "--results",
      paramLabel = "DIR",
      description = "A result folder (default: results/experiment-1, else the reference one).")
  private @Nullable Path chosen;

  @Override
  public void make(StudyContext context) {
    Optional<Path> folder =
        Optional.ofNullable(chosen).or(() -> context.storedResults("experiment-1"));
    if (folder.isEmpty()) {
      context
          .notes()
          .accept("Skipped: the figure ablation needs stored results; run experiment-1 first");
      return;
    }
    context.notes().accept("The ablation diagram is of " + folder.get());
    FigureFolder figures = context.figures();
    List<Row> rows = of(new ResultFolder(folder.get()));
    figures.write("ablation", rows, 1, () -> List.of(chart(rows)));
  }

  static List<Row> of(ResultFolder folder) {
    List<AlgorithmEntry> entries = folder.manifest().algorithms();
    Results results = new Results(folder.manifest(), folder.runs().values());
    int[] columns =
        IntStream.range(0, entries.size()).filter(c -> isVariant(entries.get(c))).toArray();
    int[] complete =
        IntStream.range(0, results.instances().size())
            .filter(row -> Arrays.stream(columns).allMatch(c -> results.cell(row, c).runs() > 0))
            .toArray();
    if (columns.length == 0 || complete.length == 0) {
      throw new BadInputException(
          folder.path() + " has no instance with runs of all its Hamming variants");
    }
    return Arrays.stream(columns)
        .mapToObj(
            c ->
                new Row(
                    entries.get(c).label(),
                    entries.get(c).use().startsWith("hamming-kmm"),
                    freeParameters(entries.get(c).parameters()),
                    complete.length,
                    Arrays.stream(complete)
                        .mapToDouble(row -> results.cell(row, c).ardp())
                        .average()
                        .orElseThrow()))
        .toList();
  }

  /** The hybrid with tabu search borrows the name, but is no ablation. */
  private static boolean isVariant(AlgorithmEntry entry) {
    return entry.use().startsWith("hamming-") && !entry.use().equals("hamming-kmm-tabu");
  }

  /** The paper's four: the population size, the two ends of a schedule, and γ. */
  private static int freeParameters(Map<String, String> parameters) {
    return 1
        + (parameters.containsKey("start-distance") ? 2 : 0)
        + (parameters.containsKey("gamma") ? 1 : 0);
  }

  /** As in the paper: complexity rises upward, and each variant carries its mean ARDP. */
  private static XYChart chart(List<Row> rows) {
    double worst = Math.max(1, rows.stream().mapToDouble(Row::meanArdp).max().orElseThrow());
    XYChart chart =
        new LinePlot<Row>(
                "Ablations, " + Formats.count(rows.get(0).instances(), "instance"),
                "Mean ARDP (%)",
                "Free parameters",
                Row::meanArdp)
            .lines(rows, row -> row.kernels() ? "Kernels" : "One consensus", Row::freeParameters)
            .chart();
    chart
        .getStyler()
        .setDefaultSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter)
        .setMarkerSize(13);
    chart.getStyler().setXAxisMin(0.0).setXAxisMax(1.4 * worst).setYAxisMin(0.5).setYAxisMax(4.7);
    chart
        .getStyler()
        .setyAxisTickLabelsFormattingFunction(
            ChartStyle.ticks(y -> y % 1 == 0 ? Formats.significant(y) : " "));
    chart.getStyler().setAnnotationTextFont(ChartStyle.font(15));
    for (Row row : rows) {
      String label =
          row.algorithm().replace("hamming-", "") + ": " + Formats.fixed(row.meanArdp(), 2);
      chart.addAnnotation(
          new AnnotationText(
              label, Math.max(0.2 * worst, row.meanArdp()), row.freeParameters() + 0.3, false));
    }
    return chart;
  }
}
