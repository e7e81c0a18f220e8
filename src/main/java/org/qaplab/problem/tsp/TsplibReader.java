package org.qaplab.problem.tsp;

import org.qaplab.problem.InstanceFile;
import org.qaplab.problem.Matrix;
import org.qaplab.problem.text.Entries;
import org.qaplab.problem.text.NumberText;

/** Reads TSPLIB's full matrices. */
final class TsplibReader {
  private static final String SECTION = "EDGE_WEIGHT_SECTION";

  private TsplibReader() {}

  static Matrix read(InstanceFile file) {
    if (!file.text().contains("FULL_MATRIX") || !file.text().contains(SECTION)) {
      throw file.refusal("expected a FULL_MATRIX");
    }
    Entries entries =
        new NumberText(file.text().substring(file.text().indexOf(SECTION)), file.source())
            .entries();
    int n = (int) Math.sqrt(entries.count());
    return new Matrix(entries.rows(0, n, n), entries.places(0, entries.count()));
  }
}
