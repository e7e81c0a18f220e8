package org.qaplab.cli;

import java.nio.file.Path;
import org.qaplab.io.table.ScoreTable;

/** How a table of scores is read. */
final class TableOptions {
  ScoreTable read(Path file, Context context) {
    return ScoreTable.read(file, context::note);
  }
}
