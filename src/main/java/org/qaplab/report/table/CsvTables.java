package org.qaplab.report.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.qaplab.analysis.Cell;
import org.qaplab.analysis.Results;
import org.qaplab.analysis.curves.CurvePoint;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.experiment.store.StoredRun;
import org.qaplab.io.Csv;
import org.qaplab.io.Formats;
import org.qaplab.io.table.ScoreTable;

/** The tables of a result folder as CSV. A cell that was not run is empty. */
public final class CsvTables {
  private CsvTables() {}

  public static void write(Results results, Path folder) {
    Csv.write(folder.resolve("ardp.csv"), ardp(results.ardp()));
    List<List<?>> cells =
        table(
            "instance",
            "algorithm",
            "runs",
            "ardp",
            "standard_error",
            "best",
            "worst",
            "mean_seconds",
            "mean_evaluations",
            "mean_charged_evaluations",
            "reference",
            "reference_kind");
    List<List<?>> reproduction =
        table("instance", "algorithm", "published", "ours", "standard_error", "runs", "verdict");
    List<String> algorithms = results.algorithms();
    for (int row = 0; row < results.instances().size(); row++) {
      InstanceEntry instance = results.instances().get(row);
      for (int column = 0; column < algorithms.size(); column++) {
        Cell cell = results.cell(row, column);
        String algorithm = algorithms.get(column);
        cells.add(
            List.of(
                instance.name(),
                algorithm,
                cell.runs(),
                Formats.fixed(cell.ardp(), 4),
                Formats.fixed(cell.standardError(), 4),
                Formats.fixed(cell.quantile(0), 4),
                Formats.fixed(cell.quantile(1), 4),
                Formats.fixed(cell.mean(StoredRun::seconds), 3),
                Formats.fixed(cell.mean(StoredRun::evaluations), 0),
                Formats.fixed(cell.mean(StoredRun::chargedEvaluations), 0),
                Formats.plain(results.deviation(row).reference()),
                instance.reference() == null
                    ? "best in experiment"
                    : instance.proven() ? "optimum" : "best known"));
        cell.verdict()
            .ifPresent(
                verdict ->
                    reproduction.add(
                        List.of(
                            instance.name(),
                            algorithm,
                            Formats.fixed(cell.published(), 3),
                            Formats.fixed(cell.ardp(), 3),
                            Formats.fixed(cell.standardError(), 3),
                            cell.runs(),
                            verdict.label())));
      }
    }
    Csv.write(folder.resolve("cells.csv"), cells);
    if (!results.manifest().published().isEmpty()) {
      Csv.write(folder.resolve("reproduction.csv"), reproduction);
      Csv.write(folder.resolve("reproduction-columns.csv"), columns(results));
    }
  }

  public static List<List<?>> anytime(Map<String, List<CurvePoint>> curves) {
    List<List<?>> rows = table("algorithm", "budget_spent", "targets_reached");
    curves.forEach(
        (algorithm, curve) ->
            curve.forEach(
                point ->
                    rows.add(
                        List.of(
                            algorithm,
                            Formats.significant(point.spent()),
                            Formats.fixed(point.value(), 4)))));
    return rows;
  }

  private static List<List<?>> ardp(ScoreTable table) {
    return ComparisonCsv.grid(
        table,
        row ->
            IntStream.range(0, table.algorithms().size())
                .mapToObj(column -> Formats.fixed(table.score(row, column), Results.DECIMALS)));
  }

  private static List<List<?>> columns(Results results) {
    return ComparisonCsv.table(
        "algorithm,cells,scatter_p,shift_p,verdict",
        results.columnVerdicts(),
        column ->
            List.of(
                column.algorithm(),
                column.cells(),
                Numbers.p(column.scatterP()),
                Numbers.p(column.shiftP()),
                column.label()));
  }

  private static List<List<?>> table(String... columns) {
    return new ArrayList<>(List.of(List.of(columns)));
  }
}
