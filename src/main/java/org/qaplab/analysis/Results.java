package org.qaplab.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qaplab.analysis.reproduction.ColumnVerdict;
import org.qaplab.analysis.reproduction.PublishedCell;
import org.qaplab.analysis.reproduction.Verdict;
import org.qaplab.experiment.AlgorithmEntry;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.experiment.Manifest;
import org.qaplab.experiment.Published;
import org.qaplab.experiment.store.StoredRun;
import org.qaplab.io.table.ScoreTable;

/** An experiment's stored runs as a table of cells: instances by algorithms. */
public final class Results {
  /** Scores are compared at the precision of ardp.csv, so that the file gives the same ranks. */
  public static final int DECIMALS = 6;

  private final Manifest manifest;
  private final List<Deviation> deviations = new ArrayList<>();
  private final Cell[][] cells;
  private final List<String> news = new ArrayList<>();
  private final List<String> errors = new ArrayList<>();

  public Results(Manifest manifest, Collection<StoredRun> runs) {
    this.manifest = manifest;
    cells = new Cell[manifest.instances().size()][];
    Map<String, List<StoredRun>> byInstance =
        runs.stream().collect(Collectors.groupingBy(run -> run.key().instance()));
    for (int row = 0; row < cells.length; row++) {
      InstanceEntry instance = manifest.instances().get(row);
      cells[row] = row(instance, byInstance.getOrDefault(instance.name(), List.of()));
    }
  }

  private Cell[] row(InstanceEntry instance, List<StoredRun> runs) {
    OptionalLong best = runs.stream().mapToLong(StoredRun::cost).min();
    best.ifPresent(
        cost -> instance.beatenReference(cost).ifPresent((instance.proven() ? errors : news)::add));
    Deviation deviation =
        new Deviation(
            Objects.requireNonNullElse(instance.reference(), instance.inUserUnits(best.orElse(0))),
            instance);
    deviations.add(deviation);
    Map<String, List<StoredRun>> byAlgorithm =
        runs.stream().collect(Collectors.groupingBy(run -> run.key().algorithm()));
    Map<String, Published> published = manifest.published().getOrDefault(instance.name(), Map.of());
    return algorithms().stream()
        .map(
            label ->
                new Cell(
                    byAlgorithm.getOrDefault(label, List.of()), deviation, published.get(label)))
        .toArray(Cell[]::new);
  }

  public Manifest manifest() {
    return manifest;
  }

  public List<String> algorithms() {
    return manifest.algorithms().stream().map(AlgorithmEntry::label).toList();
  }

  public List<InstanceEntry> instances() {
    return manifest.instances();
  }

  public Cell cell(int instance, int algorithm) {
    return cells[instance][algorithm];
  }

  public Stream<Cell> cellsOf(int instance) {
    return Arrays.stream(cells[instance]);
  }

  public Deviation deviation(int instance) {
    return deviations.get(instance);
  }

  /** Costs that beat a best known value. */
  public List<String> news() {
    return news;
  }

  /** Costs that beat a proven optimum. */
  public List<String> errors() {
    return errors;
  }

  public ScoreTable ardp() {
    double scale = Math.pow(10, DECIMALS);
    return new ScoreTable(
        instances().stream().map(InstanceEntry::name).toList(),
        algorithms(),
        Arrays.stream(cells)
            .map(
                row ->
                    Arrays.stream(row)
                        .mapToDouble(cell -> Math.rint(cell.ardp() * scale) / scale)
                        .toArray())
            .toArray(double[][]::new),
        Arrays.stream(cells)
            .map(
                row ->
                    Arrays.stream(row)
                        .map(cell -> new ScoreTable.Noise(cell.runs(), cell.standardError()))
                        .toArray(ScoreTable.Noise[]::new))
            .toArray(ScoreTable.Noise[][]::new));
  }

  /** For each algorithm with a published value on one of the instances. */
  public List<ColumnVerdict> columnVerdicts() {
    List<ColumnVerdict> verdicts = new ArrayList<>();
    List<String> algorithms = algorithms();
    for (int column = 0; column < algorithms.size(); column++) {
      List<PublishedCell> published = new ArrayList<>();
      for (Cell[] row : cells) {
        row[column].besidePublished().ifPresent(published::add);
      }
      if (!published.isEmpty()) {
        verdicts.add(ColumnVerdict.of(algorithms.get(column), published));
      }
    }
    return verdicts;
  }

  public long count(Verdict verdict) {
    return Arrays.stream(cells)
        .flatMap(Arrays::stream)
        .filter(cell -> cell.verdict().equals(Optional.of(verdict)))
        .count();
  }

  /** The runs behind a row's cells: one number, or a range if they differ. */
  public String runsOf(int row) {
    int least = cellsOf(row).mapToInt(Cell::runs).min().orElse(0);
    int most = cellsOf(row).mapToInt(Cell::runs).max().orElse(0);
    return least == most ? Integer.toString(most) : least + "-" + most;
  }
}
