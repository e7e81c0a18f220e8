package org.qaplab.report.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.qaplab.analysis.Results;
import org.qaplab.experiment.AlgorithmEntry;
import org.qaplab.experiment.InstanceEntry;
import org.qaplab.experiment.Manifest;
import org.qaplab.experiment.RunKey;
import org.qaplab.experiment.store.StoredRun;

/** Results of any shape, without running anything. */
final class MadeUpResults {
  private MadeUpResults() {}

  static List<String> names(String stem, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> stem + i).toList();
  }

  /**
   * The ARDP of a cell is 100 times its row plus its column. If ragged, every third instance has no
   * reference, and the first algorithm has more runs than the others.
   */
  static Results of(List<String> instances, List<String> algorithms, boolean ragged) {
    List<InstanceEntry> rows = new ArrayList<>();
    List<StoredRun> runs = new ArrayList<>();
    for (int row = 0; row < instances.size(); row++) {
      BigDecimal reference = ragged && row % 3 == 0 ? null : BigDecimal.valueOf(100);
      rows.add(new InstanceEntry(instances.get(row), 2, "", 0, reference, false));
      for (int column = 0; column < algorithms.size(); column++) {
        for (int run = ragged && column == 0 ? 12 : 1; run > 0; run--) {
          RunKey key = new RunKey(algorithms.get(column), instances.get(row), run);
          runs.add(new StoredRun(key, 0, 100L + 100L * row + column, 1, 1, 0, "1 2"));
        }
      }
    }
    List<AlgorithmEntry> columns =
        algorithms.stream()
            .map(label -> new AlgorithmEntry(label, "umda", 1, Map.of(), null))
            .toList();
    return new Results(
        new Manifest(
            1, "x", 1, "1", null, columns, rows, List.of(), List.of(), Map.of(), List.of()),
        runs);
  }
}
