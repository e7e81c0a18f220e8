package org.qaplab.study;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.qaplab.analysis.Results;
import org.qaplab.experiment.AlgorithmEntry;
import org.qaplab.experiment.store.ResultFolder;
import org.qaplab.io.BadInputException;

/** The mean ARDP of each Hamming variant in a result folder, by its number of free parameters. */
public final class Ablation {
  /** The mean is over the instances on which every variant has runs. */
  public record Row(
      String algorithm, boolean kernels, int freeParameters, int instances, double meanArdp) {}

  private Ablation() {}

  public static List<Row> of(ResultFolder folder) {
    List<AlgorithmEntry> entries = folder.manifest().algorithms();
    Results results = new Results(folder.manifest(), folder.runs().values());
    int[] columns =
        IntStream.range(0, entries.size())
            .filter(c -> entries.get(c).use().startsWith("hamming-"))
            .toArray();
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

  /** The paper's four: the population size, the two ends of a schedule, and γ. */
  private static int freeParameters(Map<String, String> parameters) {
    return 1
        + (parameters.containsKey("start-distance") ? 2 : 0)
        + (parameters.containsKey("gamma") ? 1 : 0);
  }
}
