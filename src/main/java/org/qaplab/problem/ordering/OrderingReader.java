package org.qaplab.problem.ordering;

import org.qaplab.problem.InstanceFile;
import org.qaplab.problem.Matrix;
import org.qaplab.problem.text.Entries;
import org.qaplab.problem.text.NumberText;

/** Reads n, then n rows. */
final class OrderingReader {
  private OrderingReader() {}

  static Matrix read(InstanceFile file) {
    Entries entries = new NumberText(file.text(), file.source()).entries();
    int n = entries.get(0).intValue();
    if (entries.count() != 1 + (long) n * n) {
      throw file.refusal("expected n, then n rows of n numbers");
    }
    return new Matrix(entries.rows(1, n, n), entries.places(1, entries.count()));
  }
}
