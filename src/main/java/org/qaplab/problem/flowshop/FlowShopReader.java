package org.qaplab.problem.flowshop;

import java.util.Arrays;
import org.qaplab.problem.InstanceFile;
import org.qaplab.problem.text.Entries;
import org.qaplab.problem.text.NumberText;

/** Reads the numbers of jobs and machines, then a row of times for each machine. */
final class FlowShopReader {
  private FlowShopReader() {}

  static Times read(InstanceFile file) {
    Entries entries = new NumberText(file.text(), file.source()).entries();
    int jobs = entries.get(0).intValue();
    int machines = entries.count() > 1 ? entries.get(1).intValue() : 0;
    if (jobs < 1 || machines < 1 || entries.count() != 2 + (long) jobs * machines) {
      throw file.refusal("expected the numbers of jobs and machines, then a time for each pair");
    }
    long[][] byMachine = entries.rows(2, machines, jobs);
    long[][] byJob = new long[jobs][];
    Arrays.setAll(byJob, job -> Arrays.stream(byMachine).mapToLong(row -> row[job]).toArray());
    return new Times(byJob, entries.places(2, entries.count()));
  }
}
