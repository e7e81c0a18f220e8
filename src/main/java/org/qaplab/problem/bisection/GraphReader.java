package org.qaplab.problem.bisection;

import java.util.List;
import org.qaplab.problem.InstanceFile;
import org.qaplab.problem.Matrix;

/** Reads METIS files with edge weights. */
final class GraphReader {
  private GraphReader() {}

  static Graph read(InstanceFile file) {
    List<String> lines = file.text().lines().toList();
    if (lines.isEmpty() || !lines.get(0).endsWith(" 001")) {
      throw file.refusal("expected a METIS file with edge weights");
    }
    long[][] rows = new long[lines.size() - 1][lines.size() - 1];
    for (int u = 0; u < rows.length; u++) {
      String[] words = lines.get(u + 1).split(" ", -1);
      for (int at = 0; at + 1 < words.length; at += 2) {
        rows[u][Integer.parseInt(words[at]) - 1] = Long.parseLong(words[at + 1]);
      }
    }
    return new Graph(new Matrix(rows, 0), List.of());
  }
}
