package org.qaplab.experiment.descriptor;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.experiment.Published;
import org.qaplab.io.Formats;
import org.qaplab.io.Limits;
import org.qaplab.io.Spelling;
import org.qaplab.io.table.ScoreReader;
import org.qaplab.io.table.ScoreTable;
import org.qaplab.io.table.TableHints;
import org.qaplab.io.table.TableHints.Flag;
import org.qaplab.io.table.TableHints.Hint;

/** A descriptor's {@code published}: a paper's table, and what its numbers are. */
final class PublishedTable {
  private static final List<String> KEYS =
      List.of("file", "values", "runs", "sd", "score", "algorithm");

  private enum Values {
    ARDP,
    COSTS
  }

  private final DocumentValue node;
  private final Path file;
  private final TableHints hints;
  private final boolean areCosts;
  private final int runs;

  PublishedTable(DocumentValue node, Predicate<String> isInstance) {
    this.node = node;
    if (node.isMapping()) {
      node.allowOnly(KEYS);
    }
    file = (node.isMapping() ? node.get("file") : node).path();
    hints = TableHints.knowing(isInstance);
    areCosts =
        option("values")
            .map(
                given ->
                    given.checked(
                        () -> Spelling.choice("kind of values", given.text(), Values.class)))
            .equals(Optional.of(Values.COSTS));
    if (option("sd").isPresent() && option("runs").isEmpty()) {
      throw node.fault("standard deviations need 'runs', the number of runs behind each cell");
    }
    int leastRuns = option("sd").isPresent() ? 2 : 1;
    runs =
        option("runs")
            .map(given -> (int) given.whole("runs", leastRuns, Limits.RUNS))
            .orElse(Published.USUAL_RUNS);
  }

  /** By instance and label; a cell that the table lacks is left out. */
  Map<String, Map<String, Published>> cells(
      List<InstanceEntry> instances, List<String> labels, Consumer<String> notes) {
    Optional<String> algorithm = option("algorithm").map(DocumentValue::text);
    if (algorithm.isPresent() && labels.stream().noneMatch(algorithm.get()::equalsIgnoreCase)) {
      throw node.fault(
          Objects.toString(Spelling.unknown("label", algorithm.get(), labels).getMessage()));
    }
    Optional<String> score =
        option("score").map(DocumentValue::text).or(() -> algorithm.map(any -> "mean"));
    Figure means = figure(score, List.of(), notes);
    Optional<Figure> deviations =
        option("sd")
            .map(DocumentValue::text)
            .map(
                where ->
                    figure(
                        where.equalsIgnoreCase(TableHints.IN_CELL) ? score : Optional.of(where),
                        Flag.SPREADS.of(List.of(where)),
                        note -> {}));
    Map<String, Map<String, Published>> cells = new LinkedHashMap<>();
    for (InstanceEntry instance : instances) {
      for (String label : labels) {
        double mean = means.at(instance.name(), label);
        if (Double.isFinite(mean)) {
          Double sd =
              deviations
                  .map(figure -> figure.at(instance.name(), label))
                  .filter(Double::isFinite)
                  .orElse(null);
          cells
              .computeIfAbsent(instance.name(), name -> new LinkedHashMap<>())
              .put(label, checked(instance, label, mean, sd));
        }
      }
    }
    if (cells.isEmpty()) {
      notes.accept(file + " has no cell for these instances and algorithm labels");
    } else if (deviations.isPresent()
        && cells.values().stream()
            .flatMap(row -> row.values().stream())
            .allMatch(cell -> cell.sd() == null)) {
      throw node.fault(file + " has no standard deviations where 'sd' says");
    }
    return cells;
  }

  private Published checked(
      InstanceEntry instance, String label, double mean, @Nullable Double sd) {
    String cell =
        "%s has %s for %s on %s".formatted(file, Formats.significant(mean), label, instance.name());
    BigDecimal reference = instance.reference();
    if (areCosts && reference != null && Math.abs(mean) < Math.abs(reference.doubleValue()) / 10) {
      throw node.fault(cell + ", which is no cost: the best known is " + Formats.plain(reference));
    }
    if (sd != null && sd < 0) {
      throw node.fault(cell + ", with a negative standard deviation");
    }
    return new Published(mean, areCosts, sd, runs);
  }

  /** One number of each cell, or NaN. */
  private interface Figure {
    double at(String instance, String label);
  }

  /** In the table of one algorithm, a heading is a column of its own. */
  private Figure figure(Optional<String> heading, List<Hint> more, Consumer<String> notes) {
    Optional<String> only = option("algorithm").map(DocumentValue::text);
    TableHints all =
        hints
            .and((only.isPresent() ? Flag.KEEP : Flag.SCORE).of(heading.stream().toList()))
            .and(more);
    ScoreTable table = node.checked(() -> ScoreReader.read(file, all).toldIfUnusual(notes));
    List<String> rows = table.instances().stream().map(Spelling::fold).toList();
    List<String> columns = table.algorithms().stream().map(Spelling::fold).toList();
    return (instance, label) -> {
      int row = rows.indexOf(Spelling.fold(instance));
      int column = columns.indexOf(Spelling.fold(only.isPresent() ? heading.orElseThrow() : label));
      return row >= 0 && column >= 0 && only.orElse(label).equalsIgnoreCase(label)
          ? table.score(row, column)
          : Double.NaN;
    };
  }

  private Optional<DocumentValue> option(String key) {
    return node.isMapping() ? node.find(key) : Optional.empty();
  }
}
