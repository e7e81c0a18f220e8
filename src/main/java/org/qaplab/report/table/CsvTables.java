package org.qaplab.report.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.qaplab.analysis.Cell;
import org.qaplab.analysis.Results;
import org.qaplab.analysis.Standing;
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
    Csv.write(folder.resolve("summary.csv"), summary(results.ardp()));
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
    }
  }

  private static List<List<?>> ardp(ScoreTable table) {
    List<List<?>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of("instance"), table.algorithms().stream()).toList());
    for (int row = 0; row < table.instances().size(); row++) {
      List<String> cells = new ArrayList<>(List.of(table.instances().get(row)));
      for (int column = 0; column < table.algorithms().size(); column++) {
        cells.add(Formats.fixed(table.score(row, column), Results.DECIMALS));
      }
      rows.add(cells);
    }
    return rows;
  }

  private static List<List<?>> summary(ScoreTable table) {
    List<List<?>> rows =
        table(
            "algorithm",
            "instances",
            "mean_ardp",
            "worst_ardp",
            "wins",
            "shared_wins",
            "mean_rank");
    for (Standing standing : Standing.of(table)) {
      rows.add(
          List.of(
              standing.algorithm(),
              standing.instances(),
              Formats.fixed(standing.mean(), 3),
              Formats.fixed(standing.worst(), 3),
              standing.wins(),
              standing.sharedWins(),
              Formats.fixed(standing.meanRank(), 2)));
    }
    return rows;
  }

  private static List<List<?>> table(String... columns) {
    return new ArrayList<>(List.of(List.of(columns)));
  }
}
