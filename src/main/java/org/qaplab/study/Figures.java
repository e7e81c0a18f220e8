package org.qaplab.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.knowm.xchart.AnnotationText;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.qaplab.io.Formats;
import org.qaplab.io.OutputFiles;
import org.qaplab.report.chart.ChartStyle;
import org.qaplab.report.chart.LinePlot;
import org.qaplab.report.chart.Picture;
import org.qaplab.report.table.RecordCsv;

/** Writes each study as NAME.csv, NAME.png and NAME.svg. The CSV comes first: it needs no fonts. */
public final class Figures {
  private static final String SIZE = "Instance size n";
  private static final String DISTANCE = "Distance k";
  private static final String THETA = "Concentration \u03B8";
  private static final String CHANGE = "Normalised change in cost";

  private final Path folder;
  private final Consumer<String> notes;

  public Figures(Path folder, Consumer<String> notes) {
    OutputFiles.requireWritable(folder);
    this.folder = folder;
    this.notes = notes;
  }

  private void write(
      String name, List<? extends Record> rows, int columns, Supplier<List<XYChart>> charts) {
    RecordCsv.write(folder.resolve(name + ".csv"), rows);
    Picture.save(folder, name, () -> Picture.of(columns, charts.get()), notes);
    notes.accept("Wrote " + folder.resolve(name + ".csv"));
  }

  public void timeShare(List<TimeShare.Row> rows) {
    Function<TimeShare.Row, String> way =
        row -> row.way() == TimeShare.Way.PAPER ? "The paper's way" : "Our way";
    Function<String, LinePlot<TimeShare.Row>> plot =
        title ->
            new LinePlot<TimeShare.Row>(title, SIZE, "Share of the run (%)", TimeShare.Row::n)
                .percentScale();
    write(
        "time-share",
        rows,
        2,
        () -> {
          List<XYChart> charts = new ArrayList<>();
          charts.add(
              plot.apply("Time spent evaluating (median and range)")
                  .lines(
                      rows,
                      way,
                      TimeShare.Row::evaluation,
                      TimeShare.Row::evaluationMin,
                      TimeShare.Row::evaluationMax)
                  .chart());
          charts.add(
              new LinePlot<TimeShare.Row>("Time of a run", SIZE, "Seconds", TimeShare.Row::n)
                  .lines(rows, way, TimeShare.Row::seconds)
                  .chart());
          LinePlot.grouped(rows, way)
              .forEach(
                  (name, members) ->
                      charts.add(
                          plot.apply(name + ": all phases")
                              .line("Evaluation", members, TimeShare.Row::evaluation)
                              .line("Sampling", members, TimeShare.Row::sampling)
                              .line("Selection", members, TimeShare.Row::selection)
                              .line("\u03B8", members, TimeShare.Row::theta)
                              .chart()));
          return charts;
        });
  }

  public void scaling(List<Scaling.Row> rows) {
    write(
        "scaling",
        rows,
        1,
        () ->
            List.of(
                new LinePlot<Scaling.Row>(
                        "Submatrices of " + rows.get(0).instance(),
                        SIZE,
                        "Runtime / (evaluations \u00B7 n\u00B2), ns",
                        Scaling.Row::n)
                    .lines(rows, Scaling.Row::evaluator, Scaling.Row::nanosPerTerm)
                    .fromZero()
                    .chart()));
  }

  public void differingTerms(List<DifferingTerms.Row> rows) {
    write(
        "differing-terms",
        rows,
        2,
        () ->
            panels(
                rows,
                DifferingTerms.Row::n,
                (n, members) ->
                    Stream.of(
                        new LinePlot<DifferingTerms.Row>(
                                "Median and quartiles, n = " + n,
                                DISTANCE,
                                "Objective terms that differ",
                                DifferingTerms.Row::k)
                            .lines(
                                members,
                                row -> row.distance().label(),
                                DifferingTerms.Row::median,
                                DifferingTerms.Row::q25,
                                DifferingTerms.Row::q75)
                            .fromZero())));
  }

  public void smoothness(List<Smoothness.Row> rows, List<Smoothness.Ranking> rankings) {
    RecordCsv.write(folder.resolve("smoothness-ranking.csv"), rankings);
    write(
        "smoothness",
        rows,
        2,
        () -> smoothnessPanels(rows, "Mean change in cost", Smoothness.Row::mean));
    Picture.save(
        folder,
        "smoothness-variance",
        () ->
            Picture.of(
                2, smoothnessPanels(rows, "Variance of the change", Smoothness.Row::variance)),
        notes);
  }

  private static List<XYChart> smoothnessPanels(
      List<Smoothness.Row> rows, String label, ToDoubleFunction<Smoothness.Row> y) {
    return panels(
        rows,
        Smoothness.Row::instance,
        (instance, members) ->
            Stream.of(
                new LinePlot<Smoothness.Row>(
                        instance, DISTANCE, label + " (normalised)", Smoothness.Row::k)
                    .lines(members, row -> row.distance().label(), y)
                    .fromZero()));
  }

  public void model(List<ModelCurves.Law> laws, List<ModelCurves.Progression> schedule) {
    Function<ModelCurves.Law, String> theta = law -> "\u03B8 = " + Formats.significant(law.theta());
    write(
        "model",
        laws,
        2,
        () ->
            panels(
                laws,
                ModelCurves.Law::n,
                (n, members) ->
                    Stream.of(
                        new LinePlot<ModelCurves.Law>(
                                "One permutation, n = " + n,
                                DISTANCE,
                                "log\u2081\u2080 p(\u03C3)",
                                ModelCurves.Law::k)
                            .lines(members, theta, ModelCurves.Law::log10PermutationProbability),
                        new LinePlot<ModelCurves.Law>(
                                "The distance, n = " + n, DISTANCE, "p(K = k)", ModelCurves.Law::k)
                            .lines(members, theta, ModelCurves.Law::distanceProbability))));
    write(
        "schedule",
        schedule,
        1,
        () ->
            List.of(
                new LinePlot<ModelCurves.Progression>(
                        "The schedule",
                        "Progress p",
                        "\u03B4(p)",
                        ModelCurves.Progression::progress)
                    .line(
                        "\u03B3 = " + Formats.significant(schedule.get(0).gamma()),
                        schedule,
                        ModelCurves.Progression::delta)
                    .line("Linear", schedule, ModelCurves.Progression::progress)
                    .chart()));
  }

  public void thetaResponse(List<ThetaResponse.Row> rows) {
    write(
        "theta-response",
        rows,
        2,
        () ->
            panels(
                rows,
                ThetaResponse.Row::instance,
                (instance, members) ->
                    Stream.of(
                            new LinePlot<ThetaResponse.Row>(
                                    instance, THETA, CHANGE, ThetaResponse.Row::theta)
                                .line(instance, members, ThetaResponse.Row::costChange),
                            new LinePlot<ThetaResponse.Row>(
                                    instance,
                                    THETA,
                                    "Expected distance E[K]",
                                    ThetaResponse.Row::theta)
                                .line(instance, members, ThetaResponse.Row::expectedDistance),
                            new LinePlot<ThetaResponse.Row>(
                                    instance,
                                    "Expected distance E[K]",
                                    CHANGE,
                                    ThetaResponse.Row::expectedDistance)
                                .line(instance, members, ThetaResponse.Row::costChange))
                        .map(LinePlot::withoutLegend)));
  }

  public void ablation(List<Ablation.Row> rows) {
    write("ablation", rows, 1, () -> List.of(ablationChart(rows)));
  }

  /** As in the paper: complexity rises upward, and each variant carries its mean ARDP. */
  private static XYChart ablationChart(List<Ablation.Row> rows) {
    double worst =
        Math.max(1, rows.stream().mapToDouble(Ablation.Row::meanArdp).max().orElseThrow());
    XYChart chart =
        new LinePlot<Ablation.Row>(
                "Ablations, " + Formats.count(rows.get(0).instances(), "instance"),
                "Mean ARDP (%)",
                "Free parameters",
                Ablation.Row::meanArdp)
            .lines(
                rows,
                row -> row.kernels() ? "Kernels" : "One consensus",
                Ablation.Row::freeParameters)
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
    for (Ablation.Row row : rows) {
      String label =
          row.algorithm().replace("hamming-", "") + ": " + Formats.fixed(row.meanArdp(), 2);
      chart.addAnnotation(
          new AnnotationText(
              label, Math.max(0.2 * worst, row.meanArdp()), row.freeParameters() + 0.3, false));
    }
    return chart;
  }

  private static <R, K> List<XYChart> panels(
      List<R> rows, Function<R, K> group, BiFunction<K, List<R>, Stream<LinePlot<R>>> plots) {
    return LinePlot.grouped(rows, group).entrySet().stream()
        .flatMap(members -> plots.apply(members.getKey(), members.getValue()))
        .map(LinePlot::chart)
        .toList();
  }
}
